import { rows, withoutSecrets } from './members.ts'

// The least that a Fetch handler can do: no router, no limit and no validation.
function fetch(request: Request): Response | Promise<Response> {
  const { method, url } = request
  if (url.endsWith('/members')) return Response.json({ data: withoutSecrets(rows) })
  if (method === 'GET') {
    const query = new URLSearchParams(url.slice(url.indexOf('?')))
    const data = {
      page: Number(query.get('page')),
      size: Number(query.get('size')),
      order: query.get('order'),
      active: query.get('active') === 'true',
    }
    return Response.json({ data })
  }
  return url.endsWith('/batch')
    ? request.json().then(({ users }) => Response.json({ data: { count: users.length } }))
    : request.json().then((data) => Response.json({ data }, { status: 201 }))
}

export default { fetch }
