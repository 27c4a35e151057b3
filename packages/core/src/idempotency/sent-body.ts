import { mediaTypeOf } from '../http/header-params.ts'
import type { BodyReader } from '../input/body-reader.ts'
import type { Incoming, SourceMaker } from '../input/source.ts'
import { Problem } from '../problem/problem.ts'
import { Arrival } from '../read/arrival.ts'
import type { Body } from '../read/body.ts'
import { inflate } from '../read/inflate.ts'
import type { Limits } from '../read/limits.ts'
import { receive } from '../read/receive.ts'

/** A body, after any content coding is undone, and the reader that makes sense of it. */
export interface SentBody extends Body {
  reader: Pick<BodyReader, 'kind'>
}

const unsupported = (detail: string): Problem => new Problem(415, { detail })

/** Stands for a body that is not compared. */
export const NO_BODY: SentBody = {
  bytes: /* @__PURE__ */ new Uint8Array(),
  mediaType: '',
  contentType: '',
  unsupported,
  reader: { kind: 'bytes' },
}

/** Makes the same source, which also leaves each body that it has received in `bodies`. */
export function keepingBodies(makeBodySource: SourceMaker, bodies: WeakMap<Request, SentBody>): SourceMaker {
  return (spec, settings) => {
    const source = makeBodySource(spec, settings)
    return (
      source && {
        ...source,
        check(request, received) {
          // The body source receives this, and inflates its bytes in place as it checks them.
          bodies.set(request, received as SentBody)
          return source.check(request, received)
        },
      }
    )
  }
}

function kindOf(mediaType: string): BodyReader['kind'] {
  if (/[/+]json$/.test(mediaType)) return 'json'
  return mediaType === 'application/x-www-form-urlencoded' || mediaType === 'multipart/form-data' ? 'form' : 'bytes'
}

const tooLarge = (limit: number): Problem =>
  new Problem(413, { detail: `The body is larger than the limit of ${limit} bytes.` })

/** Reads a copy of a body that the route does not declare. Its handler may still read it, and act on it. */
export async function undeclaredBody(incoming: Incoming, limits: Required<Limits>): Promise<SentBody> {
  const { request } = incoming
  const contentType = request.headers.get('content-type') ?? ''
  const mediaType = mediaTypeOf(contentType)
  const limit = mediaType.startsWith('multipart/') ? limits.maxMultipartBytes : limits.maxBytes
  const read = async (): Promise<ArrayBuffer> =>
    new Arrival(receive(request.clone(), limit, tooLarge), limits.bodyTimeoutMs, (buffer) => buffer)

  const sent = new Uint8Array(await (incoming.shareBody?.(read) ?? read()))
  const coding = request.headers.get('content-encoding')
  // The handler may know a coding that we do not.
  const bytes = coding ? await inflate(sent, coding, limit, tooLarge).catch(() => sent) : sent
  return { bytes, mediaType, contentType, unsupported, reader: { kind: kindOf(mediaType) } }
}
