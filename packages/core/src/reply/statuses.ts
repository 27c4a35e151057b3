/** The registered statuses that a range stands for in a client's types. Hono's client knows no others. */
interface Ranges {
  '2XX': 200 | 201 | 202 | 203 | 204 | 205 | 206 | 207 | 208 | 226
  '3XX': 300 | 301 | 302 | 303 | 304 | 305 | 306 | 307 | 308
  '4XX':
    | 400
    | 401
    | 402
    | 403
    | 404
    | 405
    | 406
    | 407
    | 408
    | 409
    | 410
    | 411
    | 412
    | 413
    | 414
    | 415
    | 416
    | 417
    | 418
    | 421
    | 422
    | 423
    | 424
    | 425
    | 426
    | 428
    | 429
    | 431
    | 451
  '5XX': 500 | 501 | 502 | 503 | 504 | 505 | 506 | 507 | 508 | 510 | 511
}

export type StatusRange = keyof Ranges

/** The keys of `responses` that stand for more than one status. */
export type WideKey = StatusRange | 'default'

export type Failing = Ranges['4XX' | '5XX']

type RangeOf<TStatus extends number> = `${TStatus}` extends `${infer TClass}${string}` ? `${TClass}XX` : never

/** What `responses` declare for a status, by itself or through a range. It is `undefined` if they do not. */
export type At<TResponses, TStatus extends number> = TStatus extends keyof TResponses
  ? TResponses[TStatus]
  : [RangeOf<TStatus> & keyof TResponses] extends [never]
    ? TResponses extends { default: infer TDefault }
      ? TDefault
      : undefined
    : TResponses[RangeOf<TStatus> & keyof TResponses]

/** The statuses of one range that a key of `responses` stands for. */
export type Covered<TResponses, TKey, TRange extends StatusRange> = TKey extends TRange
  ? Exclude<Ranges[TRange], keyof TResponses>
  : [TKey, TRange & keyof TResponses] extends ['default', never]
    ? Exclude<Ranges[TRange], keyof TResponses>
    : never

/** The statuses that a route may send. */
export type Allowed<TResponses> = [keyof TResponses & WideKey] extends [never] ? keyof TResponses & number : number
