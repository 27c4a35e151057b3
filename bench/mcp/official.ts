import { createMcpHandler, McpServer } from '@modelcontextprotocol/server'
import { z } from 'zod'
import { app, info } from './users.ts'

// The SDK depends on zod, and needs a JSON Schema that valibot alone does not give.
const User = z.object({
  name: z.string().min(1).max(100),
  email: z.email(),
  age: z.int().min(0),
  role: z.enum(['admin', 'user']),
  active: z.boolean(),
})
const schemas = { inputSchema: z.object({ json: User }), outputSchema: z.object({ data: User }) }

/** The same tool, written a second time. The SDK's stateless handler makes a server for each request. */
const handler = createMcpHandler(() => {
  const server = new McpServer(info)
  server.registerTool('createUser', schemas, ({ json: data }) => ({
    content: [{ type: 'text', text: JSON.stringify({ data }) }],
    structuredContent: { data },
  }))
  return server
})

app.all('/mcp', (c) => handler.fetch(c.req.raw))

export default app
