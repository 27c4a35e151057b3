import { isAny, type Shape } from './shape.ts'
import { UNREADABLE } from './walk.ts'

/**
 * valibot's object and record schemas take an array, so in a union with a list they could win it and lose its items.
 * This view of the array is the same to a list. To them it has one unreadable member, which also keeps them from
 * descending into it. A record of anything cannot be made to fail, so its reading is reported to `onMisread`.
 */
export function onlyList(array: unknown[], shapes: Shape[], onMisread: () => void): unknown[] {
  return new Proxy(array, {
    has: () => true,
    get: (target, key) => (key in target || /^\d/.test(String(key)) ? Reflect.get(target, key) : UNREADABLE),
    ownKeys() {
      if (shapes.some(({ value }) => value && isAny(value))) onMisread()
      return ['length', '']
    },
    getOwnPropertyDescriptor: (target, key) =>
      key ? Reflect.getOwnPropertyDescriptor(target, key) : { enumerable: true, configurable: true },
  })
}
