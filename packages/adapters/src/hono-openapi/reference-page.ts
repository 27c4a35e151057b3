import { html } from 'hono/html'

/** The hashes are those of this version's files, so a CDN that served anything else would not be run. */
const CDN = {
  url: 'https://cdn.jsdelivr.net/npm/swagger-ui-dist@5.36.0',
  script: 'sha384-fUpRgC19yPykTqzdrUbdAg8NTiu16NEKf9U12J+IJWCg8/1mEI8f2+PEIz60Wyd+',
  style: 'sha384-z/AtSaOHGn5MJ5auAHXUypohywlIWLBZo1jeGmhdpVIbCnFhxAH92cwdV41oyINc',
}

/** Swagger UI's validator is off, because it sends the document's URL to another host. */
export const START_SCRIPT = `SwaggerUIBundle({
  dom_id: '#reference',
  url: document.querySelector('#reference a').href,
  validatorUrl: null,
  deepLinking: true,
  tryItOutEnabled: true,
})
`

/** Swagger UI for a document. The script takes its address from the link that stands in for the reference. */
export function referencePage(
  title: string,
  assetsUrl: string | undefined,
  links: { document: string; script: string },
): ReturnType<typeof html> {
  const folder = assetsUrl?.replace(/\/$/, '') ?? CDN.url
  const checked = (hash: string): unknown =>
    assetsUrl === undefined && html` integrity="${hash}" crossorigin="anonymous"`
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${folder}/swagger-ui.css"${checked(CDN.style)}>
<div id="reference"><p>The reference needs its script. Without it, read <a href="${links.document}">${links.document}</a>.</p></div>
<script src="${folder}/swagger-ui-bundle.js"${checked(CDN.script)}></script>
<script src="${links.script}"></script>
</html>`
}
