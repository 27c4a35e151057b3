import { labelled, refusal, requiredHeader, signaturesIn } from './signature.ts'
import { createVerifier, type Sender, type WebhookOptions, type WebhookVerifier } from './verifier.ts'

const stripe: Sender = {
  name: 'stripeWebhook',
  claimOf(headers) {
    const entries = requiredHeader(headers, 'Stripe-Signature')
      .split(',')
      .map((entry) => entry.trim())
    const [time, ...others] = labelled('t=', entries)
    if (time === undefined || others.length) throw refusal('The signature is malformed: it must have one "t=".')
    return { prefix: `${time}.`, time, signatures: signaturesIn(entries, 'v1=', 'hex') }
  },
}

/**
 * A body's `verify` for `Stripe-Signature`. The secret is the endpoint's, with its `whsec_`.
 *
 * @example
 * jsonBody(Event, { verify: stripeWebhook({ secret: (c: Context<Env>) => c.env.STRIPE_WEBHOOK_SECRET }) })
 */
export function stripeWebhook<TRest extends unknown[] = unknown[]>(
  options: WebhookOptions<TRest>,
): WebhookVerifier<TRest> {
  return createVerifier(stripe, options)
}
