/**
 * Reads and drops what is left of a body that was refused halfway. Runtimes skip a body that nobody has touched, but
 * close the connection on this one, and a client that is still sending may then never see its answer.
 */
export function discardRefusedBody(request: Request, { status }: Response, limitMs: number): Promise<void> | undefined {
  if ((status !== 413 && status !== 415) || !request.bodyUsed) return
  const limit = { signal: AbortSignal.timeout(limitMs), preventCancel: true }
  // It rejects if time runs out, if the client leaves, or if the body was read to its end and is still locked.
  return request.body?.pipeTo(new WritableStream(), limit).catch(() => {})
}
