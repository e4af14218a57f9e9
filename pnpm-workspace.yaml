packages:
  - packages/*
  - test

# esbuild ships its binary in a platform package, so no dependency needs an install script.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - msgpackr-extract
  - protobufjs
  - unrs-resolver

# @effect/platform-node names redis as a peer, for a module that this project never imports.
autoInstallPeers: false
peerDependencyRules:
  ignoreMissing:
    - redis

# The root package is what npm installs from a git URL, where `file:` finds actor-core inside it.
# In the workspace that would make a stale copy.
overrides:
  "log-shout-workspace>@log-shout/actor-core": "workspace:*"

# test/package.json holds what only tests and checks need, so that `npm start` and an install from a
# git URL do not fetch it. These are linked into the root, where every package's tests find them.
publicHoistPattern:
  - "@arethetypeswrong/cli"
  - "@biomejs/biome"
  - "@effect/platform-node"
  - "@opentelemetry/api"
  - "@opentelemetry/api-logs"
  - "@opentelemetry/exporter-logs-otlp-http"
  - "@opentelemetry/resources"
  - "@opentelemetry/sdk-logs"
  - "@vitest/coverage-v8"
  - ajv
  - fast-check
  - fastify
  - jest
  - oxlint
  - pino
  - pino-pretty
  - piscina
  - publint
  - vite
  - vitest
