/** Unions that are not nested in themselves come back to a value less often than this. */
const FREE_READS = 16
/** How many values may be checked again beyond that. */
const SPARE_VALUES = 50_000
/** A library keeps the issues of each failed try, so a value that surely fails gets only this many. */
const SPARE_IF_HOPELESS = 3000

/** Takes the place of a member once too much was checked again. No object or list takes it. */
const WITHHELD = /* @__PURE__ */ Symbol('withheld')

type Members = Record<string, unknown>

/**
 * A library checks a member once for each option of a union, so a recursive union doubles its work at each level, and
 * no library has a limit for that. This counts how often the nested members of a value are read, and withholds them when
 * that gets out of hand. The function that it returns ends the counting, and says whether anything was withheld.
 */
export function limitRevisits(whole: unknown, isHopeless: () => boolean): () => boolean {
  const undo: (() => void)[] = []
  let spare = SPARE_IF_HOPELESS
  let isJudged = false

  function spend(size: number): void {
    spare -= size
    if (spare >= 0 || isJudged) return
    isJudged = true
    // The judge reads the members too.
    const left = spare + SPARE_VALUES
    spare = Infinity
    spare = isHopeless() ? -1 : left
  }

  /** Gives how many values this one holds, and whether any of them has members. */
  function watch(value: object, outer: { reads: number }): [size: number, isNested: boolean] {
    const isList = Array.isArray(value)
    const members = (value instanceof Set || value instanceof Map ? [...value.values()] : value) as Members
    let total = 1
    let isNested = false
    for (const key of isList ? value.keys() : Object.keys(members)) {
      let member = members[key]
      total++
      if (typeof member !== 'object' || member === null || member instanceof Uint8Array) continue
      isNested = true
      // An accessor makes a whole list slow, so the members of its rows count for them.
      const isRow = isList && !Array.isArray(member)
      const own = isRow ? outer : { reads: 0 }
      const [size, hasNested] = watch(member, own)
      total += size
      if (isRow || !hasNested) continue
      Object.defineProperty(members, key, {
        get() {
          // An author's loop may read a member often as well, but then no more often than what holds it.
          if (++own.reads > outer.reads * 1.5 && outer.reads > FREE_READS) spend(size)
          return spare < 0 ? WITHHELD : member
        },
        set(next) {
          member = next
        },
      })
      undo.push(() => key in members && Reflect.defineProperty(members, key, { value: member, writable: true }))
    }
    return [total, isNested]
  }

  watch(Object(whole), { reads: 1 })
  return () => {
    for (const step of undo) step()
    const isSpent = spare < 0
    // A member that an author has frozen keeps its accessor.
    spare = Infinity
    return isSpent
  }
}
