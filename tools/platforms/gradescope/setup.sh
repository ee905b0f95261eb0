#!/usr/bin/env bash
# Gradescope runs this once, as root, when it builds the autograder's image.
set -euo pipefail
root=${AUTOGRADER:-/autograder}
cd "$root/source/twosat"

command -v make >/dev/null || { apt-get update && apt-get install -y make; }
bash scripts/packages.sh install project3 twosat
read -ra packages <../packages
[ ${#packages[@]} -eq 0 ] || { apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y "${packages[@]}"; } || {
  echo "error: cannot install ${packages[*]}. Choose a base image that offers them, or change the version in course.txt" >&2
  exit 2
}
make twosat JOBS=2 # A container may see all of its host's processors, but not its memory.

# A container may allow no sandbox. Student code then runs as an unprivileged user, and this keeps
# the hidden cases and our own solver from it.
chmod 700 "$root/source"
