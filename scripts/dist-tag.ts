// Prints the npm tag that a version is published under. Run it in a checkout that has every branch's tags.
import { execFileSync } from 'node:child_process'
import semver from 'semver'

const version = new semver.SemVer(process.argv[2] ?? '')
const isPrerelease = version.prerelease.length > 0

const tags = execFileSync('git', ['tag', '--list', 'v*'], { encoding: 'utf8' }).split('\n')
const higher = tags.flatMap((name) => semver.parse(name) ?? []).filter((other) => semver.gt(other, version))
// `latest` and `next` never go back. A prerelease of the next major does not make a release a backport.
const isBackport = higher.some((other) => isPrerelease || other.prerelease.length === 0)

// npm refuses a tag that reads as a range, such as v1.2.
const line = `release-${version.major}.${version.minor}`
if (isBackport) console.log(isPrerelease ? `${line}-next` : line)
else console.log(isPrerelease ? 'next' : 'latest')
