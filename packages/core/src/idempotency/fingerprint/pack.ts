import type { Part } from './digest.ts'

const KIND = { string: 0, integer: 1, double: 2, constant: 3, list: 4, object: 5, objectAsBefore: 6 }

/** A word has three bits for a value's kind, and the rest for its size or its number. */
const WORD_RANGE = 2 ** 29

export interface Packed {
  parts: Part[]
  /** Parsing may have rounded a number, so that two texts gave this value. */
  hasInexactNumber: boolean
}

/** A place in a value, which the items of a list share. Its objects are mostly alike, so their keys are written once. */
interface Place {
  /** The keys of its latest object, as they were sent and in order. */
  sent: string[]
  sorted: string[]
  members: Place[]
}

const newPlace = (): Place => ({ sent: [], sorted: [], members: [] })

const areSame = (left: string[], right: string[]): boolean =>
  left.length === right.length && left.every((key, index) => key === right[index])

/** Writes the structure and numbers of a value as 32-bit words, and gathers its strings. */
class Packer {
  readonly #strings: string[] = []
  #bytes = new Uint8Array(4096)
  #words = new DataView(this.#bytes.buffer)
  #size = 0
  hasInexactNumber = false

  add(value: unknown, place: Place): void {
    if (typeof value === 'string') this.#string(value)
    else if (typeof value === 'number') this.#number(value)
    else if (typeof value !== 'object' || value === null) this.#word(KIND.constant, value === null ? 2 : Number(value))
    else if (Array.isArray(value)) this.#list(value, place)
    // What else JSON has is an object.
    else this.#object(value as Record<string, unknown>, place)
  }

  parts(): Part[] {
    const text = this.#strings.join('')
    // UTF-8 has one U+FFFD for all lone surrogates.
    return [this.#bytes.subarray(0, this.#size), text.isWellFormed() ? text : JSON.stringify(text)]
  }

  #word(kind: number, amount: number): void {
    // There is always room for a double after it.
    if (this.#size + 12 > this.#bytes.length) {
      const larger = new Uint8Array(this.#size * 4)
      larger.set(this.#bytes)
      this.#bytes = larger
      this.#words = new DataView(larger.buffer)
    }
    this.#words.setUint32(this.#size, amount * 8 + kind, true)
    this.#size += 4
  }

  #number(value: number): void {
    const isSmall = Number.isInteger(value) && value >= 0 && value < WORD_RANGE
    this.#word(isSmall ? KIND.integer : KIND.double, isSmall ? value : 0)
    if (isSmall) return
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER) this.hasInexactNumber = true
    this.#words.setFloat64(this.#size, value, true)
    this.#size += 8
  }

  #string(value: string): void {
    this.#word(KIND.string, value.length)
    this.#strings.push(value)
  }

  #list(items: unknown[], place: Place): void {
    this.#word(KIND.list, items.length)
    for (let index = 0; index < items.length; index++) this.add(items[index], place)
  }

  #object(object: Record<string, unknown>, place: Place): void {
    const sent = Object.keys(object)
    const sorted = areSame(sent, place.sent) ? place.sorted : sent.length > 1 ? sent.toSorted() : sent
    if (sorted === place.sorted || areSame(sorted, place.sorted)) this.#word(KIND.objectAsBefore, 0)
    else {
      this.#word(KIND.object, sorted.length)
      for (const key of sorted) this.#string(key)
    }
    place.sent = sent
    place.sorted = sorted
    let index = 0
    for (const key of sorted) {
      const member = object[key]
      if (typeof member === 'object') place.members[index] ??= newPlace()
      this.add(member, place.members[index++] ?? place)
    }
  }
}

/**
 * Gives bytes that are equal for two JSON values only if they are, whatever the order of their members. It takes
 * about as long as parsing them did, where writing sorted JSON takes several times that.
 */
export function pack(value: unknown): Packed {
  const packer = new Packer()
  packer.add(value, newPlace())
  return { parts: packer.parts(), hasInexactNumber: packer.hasInexactNumber }
}
