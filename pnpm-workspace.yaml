packages:
  - packages/*
  - examples/*
  - tests
  - bench

# People run `npm install` out of habit, and npm crashes on the symlinks that pnpm normally creates.
# The hoisted layout avoids those symlinks.
nodeLinker: hoisted

# The development tools need Node 22 or later, so Node 24 is a devDependency. Its install script
# must be allowed to run.
allowBuilds:
  node: true
  esbuild: false

catalog:
  "@sinclair/typebox": ^0.34.52
  "@hookform/resolvers": ^7.0.22
  "@types/react": ^19.2.0
  "@electric-sql/pglite": ^0.6.3
  "@types/pg": ^8.15.0
  drizzle-orm: ^0.45.4
  pg: ^8.23.1
  hono: ^5.0.3
  react: ^19.3.1
  react-dom: ^19.3.1
  react-hook-form: ^7.94.0
  fp-ts: ^2.16.11
  io-ts: ^2.2.22
  typebox: ^1.4.7
  valibot: ^1.6.0
  zod: ^4.6.7
