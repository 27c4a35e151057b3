import { execFileSync } from 'node:child_process'
import { basename } from 'node:path'

/** The resident memory of a process group in MiB, by program. Under wrangler, that tells workerd from the tooling. */
export function memoryOf(group: number): Map<string, number> {
  const memory = new Map<string, number>()
  for (const line of execFileSync('ps', ['-A', '-o', 'pgid=,rss=,args='], { encoding: 'utf8' }).split('\n')) {
    const [pgid, kibibytes, command = ''] = line.trim().split(/\s+/)
    const program = basename(command, '.exe')
    if (Number(pgid) === group) memory.set(program, (memory.get(program) ?? 0) + Number(kibibytes) / 1024)
  }
  return memory
}
