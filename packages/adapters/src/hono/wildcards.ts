import { type Segment, segmentsOf } from './path-segments.ts'

const literal = (text: string): string => text.replace(/[^\w-]/g, '\\$&')

function sourceOf(segment: Segment, index: number, segments: Segment[]): string {
  if (segment.kind === 'text') return `/${literal(segment.text)}`
  if (segment.kind === 'value') {
    return `(?:/${segment.pattern?.slice(1, -1) ?? '[^/]+'})${segment.isOptional ? '?' : ''}`
  }
  const isLast = index === segments.length - 1
  // `/files/*` matches `/files` too.
  return `(?:/${literal(segment.prefix)}(?<${segment.name}>${isLast ? '[^]*' : '[^/]*'}))${isLast ? '?' : ''}`
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    // The route refuses a value that has an invalid escape.
    return text
  }
}

/** What each `*` of the route's path has matched, under the name that it has in the OpenAPI document. */
export function wildcardsOf(path: string, pattern = ''): Record<string, string> {
  const { groups = {} } = new RegExp(`^${segmentsOf(pattern).map(sourceOf).join('')}$`).exec(path) ?? {}
  return Object.fromEntries(Object.entries(groups).map(([name, text = '']) => [name, decoded(text)]))
}
