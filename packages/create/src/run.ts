import { x } from 'tinyexec'

export type Command = readonly [file: string, ...args: string[]]

/** Runs a command to its end. Output that is not shown as it comes is in the error, if the command fails. */
export async function run(cwd: string, [file, ...args]: Command, stdio: 'pipe' | 'inherit' = 'pipe'): Promise<void> {
  const { exitCode, stdout, stderr } = await x(file, args, { nodeOptions: { cwd, stdio } })
  if (exitCode !== 0) throw new Error(`${stdout}${stderr}"${[file, ...args].join(' ')}" failed.`)
}
