import type { OpenApiDocument, Operation, Parameter, Security, SecurityScheme } from './document.ts'

type Schemes = Record<string, SecurityScheme>

const isAuthorization = ({ name = '', in: place }: { name?: string; in?: string }): boolean =>
  place === 'header' && name.toLowerCase() === 'authorization'

/** Every type of scheme but these two puts its credential in `Authorization`. */
function sendsAuthorization(scheme: SecurityScheme | undefined): boolean {
  if (!scheme || scheme.type === 'mutualTLS') return false
  return scheme.type !== 'apiKey' || isAuthorization(scheme)
}

/** A client adds the word `Bearer` or `Basic` itself, so only a schema that demands the word gets such a scheme. */
function schemeFor({ schema }: Parameter): [name: string, scheme: SecurityScheme] {
  const word = /^\^(Bearer|Basic)(?: |\\s|\\x20)/.exec(`${schema.pattern}`)?.[1]?.toLowerCase()
  if (word) return [word, { type: 'http', scheme: word }]
  return ['authorization', { type: 'apiKey', in: 'header', name: 'Authorization' }]
}

/** Gives the name of a scheme like this one, which it adds if there is none. */
function place(schemes: Schemes, [wanted, scheme]: [string, SecurityScheme]): string {
  const isAlike = (other: SecurityScheme): boolean =>
    other.type === scheme.type &&
    (scheme.scheme ? other.scheme?.toLowerCase() === scheme.scheme : isAuthorization(other))
  const known = Object.entries(schemes).find(([, other]) => isAlike(other))
  if (known) return known[0]
  let name = wanted
  for (let count = 2; name in schemes; count++) name = `${wanted}${count}`
  schemes[name] = scheme
  return name
}

function replaceParameter(operation: Operation, inherited: Security, schemes: Schemes): void {
  const parameter = operation.parameters?.find(isAuthorization)
  if (!parameter) return
  const others = operation.parameters?.filter((other) => other !== parameter) ?? []
  if (others.length) operation.parameters = others
  else delete operation.parameters

  const given = operation.security ?? inherited
  operation.security = (given.length ? given : [{}]).flatMap((way) => {
    if (Object.keys(way).some((name) => sendsAuthorization(schemes[name]))) return [way]
    const withHeader = { ...way, [place(schemes, schemeFor(parameter))]: [] }
    return parameter.required ? [withHeader] : [withHeader, way]
  })
}

/** OpenAPI tells tools to ignore a header parameter called `Authorization`, so each becomes a security requirement. */
export function moveAuthorization({ paths, security, components }: OpenApiDocument): void {
  const schemes = { ...components.securitySchemes }
  for (const operation of Object.values(paths).flatMap(Object.values)) replaceParameter(operation, security, schemes)
  if (Object.keys(schemes).length) components.securitySchemes = schemes
}
