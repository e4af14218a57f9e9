packages:
  - packages/*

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
