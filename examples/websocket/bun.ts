// Routes beside a WebSocket on Bun, under Bun's own server: bun examples/websocket/bun.ts
import { app } from './app.ts'

Bun.serve({
  hostname: '127.0.0.1',
  port: process.env.PORT ?? 8787,
  // Bun's default of 10 s would close a stalled upload before its 408.
  idleTimeout: 60,
  fetch(request, server) {
    if (new URL(request.url).pathname === '/echo' && server.upgrade(request)) return undefined
    return app.fetch(request)
  },
  websocket: { message: (socket, message) => void socket.send(message) },
})
