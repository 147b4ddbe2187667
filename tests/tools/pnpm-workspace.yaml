# This folder is a separate workspace, so that only `npm run test:tools` installs its packages.
nodeLinker: hoisted

# The validators are not installed in this workspace. The tools and polyenum's adapters must share
# the single copy at the repository's root.
autoInstallPeers: false
overrides:
  "@sinclair/typebox": "-"
  "@valibot/to-json-schema": "-"
  typebox: "-"
  valibot: "-"
  zod: "-"
  # Prisma would install its own copies of these packages, and every test here would then load those
  # copies instead of the root's.
  "@electric-sql/pglite": "-"
  "@types/pg": "-"
  mysql2: "-"
  pg: "-"
  postgres: "-"

allowBuilds:
  # This package's install script would report the install to a third party.
  "@scarf/scarf": false
  # The install scripts of these packages would download an engine that the Prisma client does not
  # need.
  "@prisma/engines": false
  prisma: false
  # i18next-cli uses this parser. Its install script is not needed, because its binary comes in a
  # separate package.
  "@swc/core": false
