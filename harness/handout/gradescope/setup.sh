#!/usr/bin/env bash
# Gradescope runs this once, as root, when it builds the autograder's image.
set -euo pipefail
source=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
[ -d "$source/fragmark-grader" ] || source=$source/source
cd "$source"
export PATH="$source/runtime/node_modules/.bin:$PATH" FRAGMARK_CACHE="$source/cache" DEBIAN_FRONTEND=noninteractive

install_packages() { apt-get update && apt-get install -y --no-install-recommends "$@"; }
fragmark() { node fragmark-grader/dist/harness/cli/main.js "$@"; }

command -v npm >/dev/null || install_packages ca-certificates nodejs npm
# Ubuntu 22.04 has Node 12, whose npm can fetch a newer one.
if ! node -e 'const [major, minor] = process.versions.node.split(".").map(Number); process.exit(major * 100 + minor < 2011 ? 1 : 0)'; then
  mkdir -p runtime
  npm install --prefix runtime --ignore-scripts --no-audit --no-fund "node-linux-$(node -p process.arch)@22" npm@10
  hash -r
fi
npm install --ignore-scripts --no-audit --no-fund

fragmark doctor || { install_packages libnss3 libexpat1 && fragmark doctor; }

# Checking the starters fills the caches in the image, and stops the build if grading cannot work. They earn exit code 1.
for exercise in fragmark-grader/reference/*; do
  mkdir -p "$exercise/starter"
  fragmark check "$(basename "$exercise")" "$exercise/starter" --json >/dev/null || [ $? -eq 1 ]
done
