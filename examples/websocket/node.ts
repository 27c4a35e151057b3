// Routes beside a WebSocket on Node, under @hono/node-server's own `serve`: node examples/websocket/node.ts
import { serve, upgradeWebSocket } from '@hono/node-server'
import { WebSocketServer } from 'ws'
import { app } from './app.ts'

app.get(
  '/echo',
  upgradeWebSocket(() => ({ onMessage: ({ data }, socket) => socket.send(String(data)) })),
)

serve({
  fetch: app.fetch,
  hostname: '127.0.0.1',
  port: Number(process.env.PORT ?? 8787),
  websocket: { server: new WebSocketServer({ noServer: true }) },
})
