/** A row with forty fields, so that two bytes of `{}` break forty rules. */
export const wide = <TField>(field: TField): Record<string, TField> =>
  Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`field${index}`, field]))
