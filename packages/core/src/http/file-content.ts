/**
 * What each download sends, for `conditional` to hash: the response itself has no body under HEAD, and reading a
 * stream's would hold all of it.
 */
export const fileContents = /* @__PURE__ */ new WeakMap<Response, Blob | ReadableStream>()
