/** The most that Cloudflare Workers allows for PBKDF2. */
const ITERATIONS = 100_000

/** Gives `pbkdf2-sha256$<iterations>$<salt>$<hash>`, in base64. A hash names its own cost, so the cost can rise. */
export async function hashPassword(password: string): Promise<string> {
  // Keyboards differ in how they compose an accented letter.
  const bytes = new TextEncoder().encode(password.normalize('NFC'))
  const key = await crypto.subtle.importKey('raw', bytes, 'PBKDF2', false, ['deriveBits'])
  const salt = crypto.getRandomValues(new Uint8Array(16))
  const hash = await crypto.subtle.deriveBits(
    { name: 'PBKDF2', hash: 'SHA-256', salt, iterations: ITERATIONS },
    key,
    256,
  )
  return ['pbkdf2-sha256', ITERATIONS, toBase64(salt), toBase64(new Uint8Array(hash))].join('$')
}

function toBase64(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes))
}
