import type { GroupSpec } from '@fetchsuite/core'

type Guard = NonNullable<GroupSpec['guards']>[string]

function unfold(guard: Guard): Guard[] {
  return [guard, ...[...Object.values(guard.spec.guards ?? {}), ...(guard.choices ?? [])].flatMap(unfold)]
}

/** The names under which a route's guards look for a key in this part of a request. */
export function keyNames({ guards = {} }: GroupSpec, place: 'header' | 'query' | 'cookie'): string[] {
  return Object.values(guards)
    .flatMap(unfold)
    .flatMap(({ credential }) => (credential?.scheme.in === place && credential.scheme.name) || [])
}
