// Answers are the same on every runtime. These only choose the cheaper of two ways to one.

export const isDeno = (): boolean => 'Deno' in globalThis

export const isWorkerd = (): boolean => 'WebSocketPair' in globalThis

export const isBun = (): boolean => 'Bun' in globalThis
