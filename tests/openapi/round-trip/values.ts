// What both generated clients are given. The compiler holds these to each client's types.

export const at = '2025-03-04T12:00:00.000Z'

export const owner = {
  id: '9007199254740993',
  nickname: null,
  pets: [
    { kind: 'cat' as const, lives: 9 },
    { kind: 'dog' as const, walkedAt: at },
    { kind: 'dog' as const, walkedAt: null },
  ],
  folder: { name: 'a', folders: [{ name: 'b', folders: [] }] },
  visits: { Köln: at },
}

export const tags = ['Köln', 'a b']

export const query = {
  text: 'a&b, c',
  since: at,
  parent: '' as const,
  ids: ['1', '9007199254740993'],
  range: { from: at, limit: 5 },
  labels: { 'a.b': '1', é: 'x,y' },
  filter: JSON.stringify({ age: { min: 18 }, names: ['a,b'] }),
  sort: JSON.stringify([{ by: 'age', descending: true }]),
}

export const upload = {
  photo: new File(['png'], 'cat.png', { type: 'image/png' }),
  meta: { takenAt: at, place: null },
  pet: { kind: 'cat' as const, lives: 9 },
  crops: [{ x: 1, y: 2 }],
  tags: [],
  isPublic: false,
}

export const settings = {
  age: '' as const,
  grid: [[1, 2], [3]],
  scores: { 'a[0]': 1 },
  view: { type: 'grid' as const, columns: 3 },
}

export const scans = ['1', '2'].map((page) => new File([page], `${page}.tif`, { type: 'image/tiff' }))
