import { requiredHeader, signaturesIn } from './signature.ts'
import { createVerifier, type Sender, type WebhookOptions, type WebhookVerifier } from './verifier.ts'

const slack: Sender = {
  name: 'slackWebhook',
  claimOf(headers) {
    const signatures = signaturesIn([requiredHeader(headers, 'X-Slack-Signature')], 'v0=', 'hex')
    const time = requiredHeader(headers, 'X-Slack-Request-Timestamp')
    return { prefix: `v0:${time}:`, time, signatures }
  },
}

/**
 * A body's `verify` for `X-Slack-Signature`, with the app's signing secret. Events come as JSON, and commands as forms.
 *
 * @example
 * formBody(Command, { verify: slackWebhook({ secret: process.env.SLACK_SIGNING_SECRET }) })
 */
export function slackWebhook<TRest extends unknown[] = unknown[]>(
  options: WebhookOptions<TRest>,
): WebhookVerifier<TRest> {
  return createVerifier(slack, options)
}
