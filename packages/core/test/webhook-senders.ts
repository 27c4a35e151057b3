import { sign } from '@octokit/webhooks-methods'
import { Webhook } from 'standardwebhooks'
import Stripe from 'stripe'
import { githubWebhook, slackWebhook, standardWebhook, stripeWebhook } from '../src/webhook.ts'

const stripeHeader = (secret, payload, timestamp) =>
  Stripe.webhooks.generateTestHeaderStringAsync({
    payload,
    secret,
    timestamp,
    cryptoProvider: Stripe.createSubtleCryptoProvider(),
  })

const standardUnder = (family) => ({
  name: `standardWebhook, as ${family}-*`,
  verifier: standardWebhook,
  header: `${family}-signature`,
  sign: async (secret, body, time) => ({
    [`${family}-id`]: 'msg_1',
    [`${family}-timestamp`]: `${time}`,
    [`${family}-signature`]: await new Webhook(secret).sign('msg_1', new Date(time * 1000), body),
  }),
})

/** Each verifier, with its signature's header, and a `sign(secret, body, seconds)` that gives a delivery's headers. */
export const SENDERS = {
  standard: standardUnder('webhook'),
  svix: standardUnder('svix'),
  github: {
    name: 'githubWebhook',
    verifier: githubWebhook,
    header: 'x-hub-signature-256',
    sign: async (secret, body) => ({ 'x-hub-signature-256': await sign(secret, body) }),
  },
  stripe: {
    name: 'stripeWebhook',
    verifier: stripeWebhook,
    header: 'stripe-signature',
    sign: async (secret, body, time) => ({ 'stripe-signature': await stripeHeader(secret, body, time) }),
  },
  slack: {
    name: 'slackWebhook',
    verifier: slackWebhook,
    header: 'x-slack-signature',
    // Slack publishes no signer. GitHub's makes the same HMAC, here of the text that Slack signs.
    sign: async (secret, body, time) => ({
      'x-slack-request-timestamp': `${time}`,
      'x-slack-signature': (await sign(secret, `v0:${time}:${body}`)).replace('sha256=', 'v0='),
    }),
  },
}
