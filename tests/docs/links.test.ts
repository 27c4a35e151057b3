import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Slugger from 'github-slugger'
import { expect, test } from 'vitest'
import { ROOT } from '../support/server.ts'
import { PAGES, tokensOf } from './pages.ts'

const plainText = (token) => token.tokens?.map(plainText).join('') ?? token.text

function anchorsOf(text) {
  const slugger = new Slugger()
  return tokensOf(text, 'heading').map((heading) => slugger.slug(plainText(heading)))
}

function brokenLinks({ path, text }) {
  const resolves = (href) => {
    const [target, anchor] = href.split('#').map(decodeURIComponent)
    const file = join(ROOT, dirname(path), target)
    if (!existsSync(file)) return false
    if (!anchor || (target && !target.endsWith('.md'))) return true
    return anchorsOf(target ? readFileSync(file, 'utf8') : text).includes(anchor)
  }
  return tokensOf(text, 'link', 'image')
    .filter(({ href }) => !URL.canParse(href) && !resolves(href))
    .map(({ line, href }) => `${path}:${line} ${href}`)
}

test.each(PAGES)('the relative links and anchors in $path resolve', (page) => {
  expect(brokenLinks(page)).toEqual([])
})

test('a missing file, image or anchor is reported at its line', () => {
  const text = [
    '# The `reply` builder',
    '[here](#the-reply-builder), [there](performance.md#method), [away](https://example.com/#top)',
    '[file](missing.md) ![image](missing.svg)',
    '[here](#missing) [there](performance.md#missing)',
  ].join('\n')
  expect(brokenLinks({ path: 'docs/page.md', text })).toEqual([
    'docs/page.md:3 missing.md',
    'docs/page.md:3 missing.svg',
    'docs/page.md:4 #missing',
    'docs/page.md:4 performance.md#missing',
  ])
})
