# What scripts/embed.sh does, for a system without a shell: writes the definition of
# support/embedded.h for the list FILES into OUTPUT.
set(entries)
foreach(entry ${FILES})
  string(REGEX MATCH "^[^=]*" name "${entry}")
  string(REPLACE "${name}=" "" path "${entry}")
  file(READ ${path} digits HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escapes "${digits}")
  string(APPEND entries "{\"${name}\", \"${escapes}\"sv},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"support/embedded.h\"
using namespace std::string_view_literals;
const std::map<std::string_view, std::string_view>& twosat::support::embeddedFiles() {
  static const std::map<std::string_view, std::string_view> files = {\n${entries}};
  return files;
}
")
