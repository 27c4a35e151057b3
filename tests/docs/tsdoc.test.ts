import { expect, test } from 'vitest'
import { readPublicApi } from '../packaging/public-api.ts'

test.each(readPublicApi())('every export of $specifier has TSDoc', ({ exports }) => {
  expect(exports).not.toEqual([])
  expect(exports.filter(({ summary }) => !summary.trim()).map(({ name }) => name)).toEqual([])
})
