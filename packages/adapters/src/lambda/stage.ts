import type { LambdaEvent } from './event.ts'

/** A target in angle brackets, or a quoted parameter, whose text may look like one. */
const LINK_PARTS = /<([^>]*)>|"(?:[^"\\]|\\.)*"/g

const depthOf = (path: string): number => path.split('/').filter(Boolean).length
const isUnder = (prefix: string, path: string): boolean =>
  path.startsWith(prefix) && /^(?:$|[/?#])/.test(path.slice(prefix.length))

/** The stage that a REST API has taken off the client's path, as `/prod`. It takes none under a custom domain. */
export function hiddenStage({ path, requestContext }: LambdaEvent): string {
  const { stage, path: sent } = requestContext ?? {}
  return path && sent && isUnder(`/${stage}`, sent) && depthOf(sent) > depthOf(path) ? `/${stage}` : ''
}

/** Puts a prefix before each of the app's own paths in `Link`, `Location` and `Content-Location`. */
export function prefixLinks(headers: Headers, prefix: string, requestUrl: string): void {
  const { origin, pathname } = new URL(requestUrl)

  function prefixed(target: string): string {
    const start = target.startsWith(`${origin}/`) ? origin : ''
    const path = target.slice(start.length)
    if (!/^\/(?![/\\])/.test(path)) return target
    // An app may write the stage itself, unless its own routes begin with that name.
    return isUnder(prefix, path) && !isUnder(prefix, pathname) ? target : start + prefix + path
  }

  for (const name of ['location', 'content-location']) {
    const target = headers.get(name)
    if (target) headers.set(name, prefixed(target))
  }
  const links = headers.get('link')?.replace(LINK_PARTS, (part, target) => (target ? `<${prefixed(target)}>` : part))
  if (links) headers.set('link', links)
}
