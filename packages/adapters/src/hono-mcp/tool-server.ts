import { callTool } from './call/call-tool.ts'
import type { McpOptions } from './options.ts'
import type { Placement } from './placement.ts'
import type { ToolServer } from './protocol/methods.ts'
import { findTools } from './tools/find-tools.ts'
import { describeInput, type ToolInput } from './tools/input.ts'
import { listingOf } from './tools/listing.ts'
import type { Tool } from './tools/tool.ts'

/** The tools of an endpoint. It throws for one that cannot work. Their schemas wait until they are listed or called. */
export function toolServer({ app, endpoint, routes }: Placement, options: McpOptions): ToolServer {
  const { info, instructions, metadata, maxResultBytes = 2 ** 20 } = options
  const tools = findTools(routes)
  const inputs = new Map<Tool, ToolInput>()
  let listings: object[] | undefined

  function inputOf(tool: Tool): ToolInput {
    const input = inputs.get(tool) ?? describeInput(tool, endpoint.path, metadata)
    inputs.set(tool, input)
    return input
  }

  return {
    info,
    instructions,
    list() {
      listings ??= Array.from(tools.values(), (tool) => listingOf(tool, inputOf(tool).schema, metadata))
      return listings
    },
    call(name, args, c) {
      const tool = tools.get(name)
      return tool && callTool(app, { tool, input: inputOf(tool), args, c }, maxResultBytes)
    },
  }
}
