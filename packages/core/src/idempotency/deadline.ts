/** Some clients queue a command for as long as their server is away, so a store that is down may never throw. */
const PATIENCE_MS = 5000

/** Settles as `work` does, or rejects once it has taken too long. The work itself goes on. */
export function inTime<TValue>(work: Promise<TValue>, what: string): Promise<TValue> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`${what} took longer than ${PATIENCE_MS} ms.`)), PATIENCE_MS)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
