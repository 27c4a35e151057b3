# pnpm runs no install script unless it is allowed here. A runtime's script puts its binary in place.
allowBuilds:
  bun: true
