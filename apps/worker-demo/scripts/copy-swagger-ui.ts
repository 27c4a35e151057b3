// Puts the files that /docs loads among the Worker's static assets, with their licences.
import { cpSync } from 'node:fs'

const FILES = ['swagger-ui-bundle.js', 'swagger-ui-bundle.js.LICENSE.txt', 'swagger-ui.css', 'LICENSE', 'NOTICE']

for (const file of FILES) {
  cpSync(
    new URL(import.meta.resolve(`swagger-ui-dist/${file}`)),
    new URL(`../dist/assets/swagger-ui/${file}`, import.meta.url),
  )
}
