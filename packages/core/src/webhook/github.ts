import { requiredHeader, signaturesIn } from './signature.ts'
import { createVerifier, type Sender, type WebhookOptions, type WebhookVerifier } from './verifier.ts'

const github: Sender = {
  name: 'githubWebhook',
  claimOf: (headers) => ({
    prefix: '',
    signatures: signaturesIn([requiredHeader(headers, 'X-Hub-Signature-256')], 'sha256=', 'hex'),
  }),
}

/**
 * A body's `verify` for GitHub's `X-Hub-Signature-256`. GitHub signs the body alone: no time, and no other header.
 *
 * @example
 * jsonBody(Push, { verify: githubWebhook({ secret: process.env.GITHUB_WEBHOOK_SECRET }) })
 */
export function githubWebhook<TRest extends unknown[] = unknown[]>(
  options: WebhookOptions<TRest>,
): WebhookVerifier<TRest> {
  return createVerifier(github, options)
}
