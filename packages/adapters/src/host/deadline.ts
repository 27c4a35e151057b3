/** Waits for a promise, but no longer than `ms`. Tells whether it resolved in time, and leaves no timer behind. */
export async function resolvesWithin(ms: number, promise: Promise<unknown>): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const expired = new Promise<boolean>((resolve) => {
    // A timer set past 2³¹ − 1 ms fires at once.
    timer = setTimeout(resolve, Math.min(ms, 2 ** 31 - 1), false)
  })
  try {
    return await Promise.race([promise.then(() => true), expired])
  } finally {
    clearTimeout(timer)
  }
}
