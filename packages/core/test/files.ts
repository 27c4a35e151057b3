import { bytes, latin1 } from './requests.ts'

export const PNG = latin1(
  atob('iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='),
)

/** A zip of stored entries. It has no directory at its end, which nothing here reads. */
export function zip(entries) {
  const parts = Object.entries(entries).flatMap(([name, given]) => {
    const content = bytes(given)
    const header = new DataView(new ArrayBuffer(30))
    header.setUint32(0, 0x04034b50, true)
    header.setUint32(18, content.length, true)
    header.setUint32(22, content.length, true)
    header.setUint16(26, name.length, true)
    return [new Uint8Array(header.buffer), name, content]
  })
  return bytes(...parts)
}

/** A stream of some content, in chunks of one size. */
export function inChunks(content, size) {
  let rest = bytes(content)
  const pull = (controller) => {
    if (!rest.length) return controller.close()
    controller.enqueue(rest.slice(0, size))
    rest = rest.subarray(size)
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 })
}

/** A stream that gives `count` chunks of 100 bytes and then does what `atEnd` does, and that tells what became of it. */
export function watched(count = Infinity, atEnd = (controller) => controller.close()) {
  const source = { pulled: 0, isCancelled: false }
  source.stream = new ReadableStream(
    {
      pull: (controller) => (source.pulled++ < count ? controller.enqueue(new Uint8Array(100)) : atEnd(controller)),
      cancel: () => void Object.assign(source, { isCancelled: true }),
    },
    { highWaterMark: 0 },
  )
  return source
}
