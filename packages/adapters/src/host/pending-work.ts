/** Counts the handlers and `waitUntil` promises that a host must not end before. */
export class PendingWork {
  #count = 0
  #onIdle: (() => void) | undefined

  begin(): void {
    this.#count++
  }

  end(): void {
    if (--this.#count === 0) this.#onIdle?.()
  }

  /** Resolves once nothing is pending, work begun in the meantime included. It serves one caller. */
  async idle(): Promise<void> {
    if (this.#count === 0) return
    await new Promise<void>((resolve) => {
      this.#onIdle = resolve
    })
  }
}
