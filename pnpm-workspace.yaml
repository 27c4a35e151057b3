packages:
  - packages/*
  - apps/*
  - bench
  - examples
  - scripts
  - tests
  - tests/openapi/generator

# The runtimes come from npm, and their install scripts put the binaries in place.
allowBuilds:
  "@scarf/scarf": false # install-time analytics of swagger-ui-dist
  bun: true
  deno: true
  esbuild: true
  node: true
  workerd: true

catalog:
  "@hono/node-server": ^2.1.13
  "@hono/valibot-validator": ^0.6.1
  "@types/node": ^24.0.0
  esbuild: ^0.28.2
  fast-check: ^5.0.1
  hono: ^5.0.3
  typescript: ^7.1.2
  valibot: ^1.6.0
  vitest: ^5.1.2
  wrangler: ^4.173.1
  zod: ^4.6.7
