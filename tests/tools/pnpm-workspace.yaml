# A workspace of its own, so that only `npm run test:tools` installs these packages.
nodeLinker: hoisted

# The validators are not installed here. Tools and adapters both find the root's one copy.
autoInstallPeers: false
overrides:
  "@sinclair/typebox": "-"
  valibot: "-"
  zod: "-"

# It would report the install to a third party.
allowBuilds:
  "@scarf/scarf": false
