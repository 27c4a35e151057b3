export { mountMcp } from './hono-mcp/mount-mcp.ts'
export type { McpOptions } from './hono-mcp/options.ts'
