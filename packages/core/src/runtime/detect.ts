// Answers are the same on every runtime. These only choose the cheaper of two ways to one. Each is asked once, since a
// name that is not there is slow to look up.

export const IS_DENO: boolean = 'Deno' in globalThis

export const IS_WORKERD: boolean = 'WebSocketPair' in globalThis

export const IS_BUN: boolean = 'Bun' in globalThis
