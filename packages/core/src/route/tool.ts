/** How a route is shown to agents by `mountMcp`. What is left out follows from the route. */
export interface ToolSpec {
  /** Default: the route's `op`. */
  name?: string
  title?: string
  description?: string
  /** Laid over the hints that follow from the route's method. */
  annotations?: {
    title?: string
    readOnlyHint?: boolean
    destructiveHint?: boolean
    idempotentHint?: boolean
    openWorldHint?: boolean
  }
}
