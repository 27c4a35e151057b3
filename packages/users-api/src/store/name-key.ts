const ACCENTS = /[\u0300-\u036f]/g

/**
 * What a name is sorted by: the name without case and accents. D1 and Deno KV have no collation for languages, but
 * every store can order this key by its bytes, and so all give the same order. Stores keep the key, so a change here
 * needs a migration.
 *
 * @example
 * nameKey('Émile') // 'emile', which comes after 'Ada' and before 'Zoe'
 */
export function nameKey(name: string): string {
  return name.trim().toLowerCase().normalize('NFD').replace(ACCENTS, '')
}
