import type { ProblemKind } from '@fetchsuite/core'
import { html } from 'hono/html'

export const PROBLEM_STYLE = `:root { color-scheme: light dark }
body { font: 1rem/1.5 system-ui, sans-serif; max-width: 40rem; margin: 3rem auto; padding: 0 1rem }
p { white-space: pre-line }
`

/** Says what a kind of problem means. `statuses` has two where routes differ in their `validationStatus`. */
export function problemPage(
  kind: ProblemKind,
  statuses: number[],
  apiTitle: string,
  links: { style: string; reference: string },
): ReturnType<typeof html> {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${kind.title} · ${apiTitle}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${links.style}">
<h1>${kind.title}</h1>
<p><code>${kind.slug}</code>, with HTTP status ${statuses.join(' or ')}</p>
<p>${kind.description ?? 'The detail of each such problem says what went wrong in that request.'}</p>
<p><a href="${links.reference}">${apiTitle}: API reference</a></p>
</html>`
}
