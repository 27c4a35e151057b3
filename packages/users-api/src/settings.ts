/** How a demo is run. */
export interface Settings {
  port: number
  dataDir: string
  apiToken: string | undefined
}

/**
 * Reads `PORT`, `DATA_DIR` and `API_TOKEN`. An empty variable counts as unset.
 *
 * @example
 * const { port, dataDir, apiToken } = readSettings(process.env)
 */
export function readSettings({ PORT, DATA_DIR, API_TOKEN }: Record<string, string | undefined>): Settings {
  if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) <= 65_535)) {
    throw new RangeError('Set PORT to a number from 0 to 65535, or leave it unset for 8787.')
  }
  return { port: Number(PORT || 8787), dataDir: DATA_DIR || '.data', apiToken: API_TOKEN || undefined }
}
