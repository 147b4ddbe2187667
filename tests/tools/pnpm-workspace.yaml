# A workspace of its own, so that only `npm run test:tools` installs these packages.
nodeLinker: hoisted

# The validators are not installed here. Tools and adapters both find the root's one copy.
autoInstallPeers: false
overrides:
  "@sinclair/typebox": "-"
  "@valibot/to-json-schema": "-"
  typebox: "-"
  valibot: "-"
  zod: "-"
  # Prisma's own copies of these would hide the root's from every test here.
  "@electric-sql/pglite": "-"
  "@types/pg": "-"
  mysql2: "-"
  pg: "-"
  postgres: "-"

allowBuilds:
  # It would report the install to a third party.
  "@scarf/scarf": false
  # These would download an engine, which the client does not need.
  "@prisma/engines": false
  prisma: false
  # The parser of i18next-cli. Its binary comes in a package of its own.
  "@swc/core": false
