import { statusPhrase } from '../http/status-phrase.ts'

/** The IANA registry below 400. The other phrases are titles of problems as well, and so are in every bundle. */
const PHRASES: Partial<Record<string, string>> = {
  100: 'Continue',
  101: 'Switching Protocols',
  102: 'Processing',
  103: 'Early Hints',
  200: 'OK',
  201: 'Created',
  202: 'Accepted',
  203: 'Non-Authoritative Information',
  204: 'No Content',
  205: 'Reset Content',
  206: 'Partial Content',
  207: 'Multi-Status',
  208: 'Already Reported',
  226: 'IM Used',
  300: 'Multiple Choices',
  301: 'Moved Permanently',
  302: 'Found',
  303: 'See Other',
  304: 'Not Modified',
  305: 'Use Proxy',
  307: 'Temporary Redirect',
  308: 'Permanent Redirect',
  '2XX': 'Success',
  '3XX': 'Redirection',
  '4XX': 'Client error',
  '5XX': 'Server error',
  default: 'Any other status',
}

/** What a key of `responses` is called. */
export function phraseOf(key: string): string {
  const status = Number(key)
  // `statusPhrase` gives a status that is not registered the phrase of the first in its class.
  const isRegistered =
    status >= 400 && (status % 100 === 0 || statusPhrase(status) !== statusPhrase(status - (status % 100)))
  return PHRASES[key] ?? (isRegistered ? statusPhrase(status) : `Status ${key}`)
}
