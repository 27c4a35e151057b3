/** The responses whose headers were changed after they were made, which a framework has to merge with its own anew. */
export const amended: WeakSet<Response> = /* @__PURE__ */ new WeakSet()
