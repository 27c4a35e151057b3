/** A value that no schema takes, but for `any` and `unknown`. */
const WRONG = /* @__PURE__ */ Symbol()

/**
 * valibot's object and record schemas take an array, so in a union with a list they could win it and lose its items.
 * This view of the array is the same to a list. To them it has one wrong member, which also keeps them from descending
 * into it. A record of anything cannot be made to fail, so its reading is reported to `onKeysRead`.
 */
export function shieldArray(array: unknown[], onKeysRead?: () => void): unknown[] {
  return new Proxy(array, {
    has: () => true,
    get: (target, key) => (key in target || /^\d/.test(String(key)) ? Reflect.get(target, key) : WRONG),
    ownKeys() {
      onKeysRead?.()
      return ['length', '']
    },
    getOwnPropertyDescriptor: (target, key) =>
      key ? Reflect.getOwnPropertyDescriptor(target, key) : { enumerable: true, configurable: true },
  })
}
