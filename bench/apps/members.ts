/** What a query gives for the list: eight fields to send, one of them an object, and three that must stay behind. */
export const rows = Array.from({ length: 100 }, (_, index) => ({
  id: index + 1,
  name: `Example User ${index}`,
  email: `example.user${index}@example.com`,
  passwordHash: `scrypt$16384$${'0123456789abcdef'.repeat(4)}`,
  age: 18 + (index % 60),
  role: index % 10 ? ('user' as const) : ('admin' as const),
  active: index % 3 > 0,
  createdAt: new Date(Date.UTC(2025, 0, 1 + index)).toISOString(),
  address: { city: 'Example City', zip: `${10_000 + index}` },
  failedLogins: index % 4,
  internalNote: 'Imported from the old system',
}))

export const rowsByTeam = new Map([['core', rows]])

/** The rows as they may be sent. */
export const withoutSecrets = (all: typeof rows): object[] =>
  all.map(({ id, name, email, age, role, active, createdAt, address }) => ({
    id,
    name,
    email,
    age,
    role,
    active,
    createdAt,
    address,
  }))
