// Once a request is upgraded, Deno 2.5 stops the whole server unless it gets back the very response that it gave. Any
// middleware that sets a header makes a copy, and a failure makes a problem, so that response is kept until the answer.
import { denoApi } from './api.ts'

const upgrades = /* @__PURE__ */ new WeakMap<Request, Response>()
let isWatching = false

/** Has `Deno.upgradeWebSocket` note its responses from now on. Nothing else tells that a request was upgraded. */
export function watchUpgrades(): void {
  if (isWatching) return
  isWatching = true
  const { upgradeWebSocket } = denoApi()
  denoApi().upgradeWebSocket = (request, options) => {
    const upgrade = upgradeWebSocket(request, options)
    upgrades.set(request, upgrade.response)
    return upgrade
  }
}

/** The response that Deno gave for this request's upgrade, if there was one. */
export function upgradeOf(request: Request): Response | undefined {
  return upgrades.get(request)
}
