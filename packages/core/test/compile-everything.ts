import { vi } from 'vitest'
import { compile } from '../src/compile.ts'

// Makes `compile` a default of every route and parse helper, so that each test also shows that it changes no answer.
vi.doMock('../src/route/options.ts', async (importOriginal) => {
  const options = await importOriginal()
  return { ...options, toSettings: (given) => options.toSettings({ compile, ...given }) }
})
