packages:
  - packages/*
  - apps/*
  - bench
  - examples
  - examples/realworld
  - scripts
  - tests
  - tests/hosts/oldest
  - tests/openapi/generator

# Scripts run on the Node that package.json pins, so that is the one for packages to be checked against.
nodeVersion: 24.21.0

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
  arktype: ^3.0.7
  arktype2: npm:arktype@^2.1.0
  effect: ^4.2.1
  esbuild: ^0.28.2
  fast-check: ^5.0.1
  hono: ^5.0.3
  typescript: ^7.1.2
  valibot: ^1.6.0
  vitest: ^5.1.2
  wrangler: ^4.173.1
  zod: ^4.6.7
