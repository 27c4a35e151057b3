import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { dirname, sep } from 'node:path'

const nearestExisting = (path: string): string =>
  existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path))

/** Throws unless an app can be written to the folder without touching anything that is there. */
export function checkFolder(folder: string, clone: string | undefined): void {
  const existing = nearestExisting(folder)
  if (!statSync(existing).isDirectory()) throw new Error(`${existing} is a file. Name a new or empty folder.`)
  if (existing === folder && readdirSync(folder).length > 0) {
    throw new Error(`${folder} is not empty. Name a new or empty folder.`)
  }
  // There the app would take up the clone's workspace, tools and git history.
  if (clone !== undefined && (realpathSync(existing) + sep).startsWith(realpathSync(clone) + sep)) {
    throw new Error(`${folder} is inside the fetchsuite clone. Name a folder outside it, such as ../my-api.`)
  }
}
