import type { JsonSchema, Metadata } from './operation.ts'
import { describeOutput } from './output.ts'
import type { Tool } from './tool.ts'

/** RFC 9110 section 9.2. A POST may delete as well as add, so only its author can say that it destroys nothing. */
function hintsOf(method: string): Tool['given']['annotations'] {
  const isSafe = ['GET', 'QUERY', 'OPTIONS'].includes(method)
  return {
    readOnlyHint: isSafe,
    destructiveHint: !isSafe,
    idempotentHint: isSafe || ['PUT', 'DELETE'].includes(method),
  }
}

/** A tool as `tools/list` shows it. */
export function listingOf(
  { name, method, record, spec, given }: Tool,
  inputSchema: JsonSchema,
  metadata: Metadata,
): object {
  const paragraphs = [spec.summary, spec.description].filter(Boolean)
  const description = given.description ?? (paragraphs.join('\n\n') || `${method} ${record.path}`)
  return {
    name,
    title: given.title ?? spec.summary,
    description: spec.deprecated ? `Deprecated. ${description}` : description,
    inputSchema,
    outputSchema: describeOutput(spec, metadata),
    annotations: { ...hintsOf(given.annotations?.readOnlyHint ? 'GET' : method), ...given.annotations },
  }
}
