// Events in the shapes that AWS documents, made from a request as its client would describe it.
const SOURCE_IP = '192.0.2.10'

function group(pairs) {
  const groups = {}
  for (const [name, value] of pairs) groups[name] = [...(groups[name] ?? []), value]
  return groups
}
const collapse = (groups, pick) => Object.fromEntries(Object.entries(groups).map(([name, all]) => [name, pick(all)]))

function partsOf(target, { method = 'GET', headers = [], body }, domainName) {
  const [path, query = ''] = target.split(/\?(.*)/)
  const claimed = headers.filter(([name]) => name === 'X-Forwarded-For').map(([, value]) => value)
  const added = [
    ['Host', domainName],
    ['X-Forwarded-For', [...claimed, SOURCE_IP].join(', ')],
    ['X-Forwarded-Proto', 'https'],
  ]
  const isBase64Encoded = Buffer.isBuffer(body)
  return {
    method,
    path,
    query,
    parameters: query ? group(new URLSearchParams(query)) : null,
    headers: [...headers.filter(([name]) => name !== 'X-Forwarded-For'), ...added],
    content: { body: isBase64Encoded ? body.toString('base64') : body, isBase64Encoded },
  }
}

/** Payload format 1.0. Its single-value maps hold the last of several values, and what is absent is `null`. */
function restApi(target, init = {}) {
  const domainName = 'abc123.execute-api.eu-west-1.amazonaws.com'
  const { method, path, parameters, headers, content } = partsOf(target, init, domainName)
  const last = (all) => all.at(-1)
  return {
    resource: '/{proxy+}',
    path,
    httpMethod: method,
    headers: collapse(group(headers), last),
    multiValueHeaders: group(headers),
    queryStringParameters: parameters && collapse(parameters, last),
    multiValueQueryStringParameters: parameters,
    pathParameters: { proxy: path.slice(1) },
    stageVariables: null,
    requestContext: {
      domainName,
      httpMethod: method,
      path: `/prod${path}`,
      stage: 'prod',
      identity: { sourceIp: SOURCE_IP },
    },
    ...content,
    body: content.body ?? null,
  }
}

/** Payload format 2.0. It joins repeats with commas, lists cookies apart, and leaves out what is absent. */
function version2(domainName, routeKey, writePath) {
  return (target, init = {}) => {
    const { method, path, query, parameters, headers, content } = partsOf(target, init, domainName)
    const { cookie, ...others } = group(headers.map(([name, value]) => [name.toLowerCase(), value]))
    const rawPath = writePath(path)
    const event = {
      version: '2.0',
      routeKey,
      rawPath,
      rawQueryString: query,
      cookies: cookie?.flatMap((line) => line.split('; ')),
      headers: collapse(others, String),
      queryStringParameters: parameters ? collapse(parameters, String) : undefined,
      requestContext: { domainName, routeKey, stage: '$default', http: { method, path: rawPath, sourceIp: SOURCE_IP } },
      ...content,
    }
    return JSON.parse(JSON.stringify(event))
  }
}

export const SOURCES = {
  'a REST API (1.0)': restApi,
  // An HTTP API decodes the path, whatever its name says.
  'an HTTP API (2.0)': version2('abc123.execute-api.eu-west-1.amazonaws.com', 'ANY /{proxy+}', decodeURIComponent),
  'a function URL': version2('abc123.lambda-url.eu-west-1.on.aws', '$default', String),
}
