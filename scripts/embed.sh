#!/bin/sh
# Prints the definition of support/embedded.h for the files given. NAME=PATH gives a file another name.
set -eu

echo '#include "support/embedded.h"'
echo 'using namespace std::string_view_literals;'
echo 'const std::map<std::string_view, std::string_view>& twosat::support::embeddedFiles() {'
echo '  static const std::map<std::string_view, std::string_view> files = {'
for file in "$@"; do
  echo "{\"${file%%=*}\", \"\"sv"
  # Each od has its own idea of spacing.
  bytes=$(od -An -v -tx1 "${file#*=}")
  echo "$bytes" | sed 's/[[:space:]]//g; s/../\\x&/g; s/.*/"&"/'
  echo '},'
done
echo '  };'
echo '  return files;'
echo '}'
