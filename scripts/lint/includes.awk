# Reports each standard name whose header a file gets only by chance, through another standard
# header. That differs between compilers. A header that one of our own headers includes counts.
# usage: awk -f includes.awk standard_names.txt SOURCE...

FNR == NR {
  if (/^#/) next
  split($0, side, ":")
  for (i = split(side[2], names, " "); i > 0; i--) headersOf[names[i]] = headersOf[names[i]] " " side[1]
  next
}

FNR == 1 { files[++fileCount] = FILENAME; isOurs[FILENAME] = 1; inRawString = 0 }

/^#include/ && !inRawString { includes[FILENAME] = includes[FILENAME] " " substr($2, 2, length($2) - 2); next }

{
  code = codeOf($0)
  gsub(/std::ranges::/, "std::", code)
  while (match(code, /std::[a-z_0-9]+|errno|INT_MAX|SIZE_MAX/)) {
    name = substr(code, RSTART, RLENGTH)
    code = substr(code, RSTART + RLENGTH)
    sub(/^std::/, "", name)
    # Every standard header needs size_t, and "ranges" alone is the namespace.
    if (name == "size_t" || name == "ranges" || (FILENAME, name) in lineOf) continue
    lineOf[FILENAME, name] = FNR
    used[FILENAME] = used[FILENAME] " " name
  }
}

# The line without its strings and its comment.
function codeOf(line) {
  if (inRawString && !sub(/^([^)]|\)+[^)"])*\)+"/, "", line)) return ""
  gsub(/R"\(([^)]|\)+[^)"])*\)+"/, "", line)
  inRawString = sub(/R"\(.*/, "", line)
  gsub(/'\\?.'|"([^"\\]|\\.)*"/, "", line)
  sub(/\/\/.*/, "", line)
  return line
}

# Adds to `reached` what the file includes, itself or through our own headers.
function reach(file, reached,    names, i, roots, j, folder) {
  folder = file
  sub(/[^\/]*$/, "", folder)
  split(folder "::include/:src/", roots, ":")
  for (i = split(includes[file], names, " "); i > 0; i--) {
    if (names[i] in reached) continue
    reached[names[i]] = 1
    for (j = 1; j <= 4 && !((roots[j] names[i]) in isOurs); j++) continue
    if (j <= 4) reach(roots[j] names[i], reached)
  }
}

function check(file, name, reached,    headers, i) {
  for (i = split(headersOf[name], headers, " "); i > 0; i--) if (headers[i] in reached) return
  printf "%s:%d: error: %s %s\n", file, lineOf[file, name], name,
    (1 in headers) ? "needs #include <" headers[1] ">" : "is not in " ARGV[1] "; add it there"
  failed = 1
}

END {
  for (f = 1; f <= fileCount; f++) {
    split("", reached)
    reach(files[f], reached)
    count = split(used[files[f]], names, " ")
    for (n = 1; n <= count; n++) check(files[f], names[n], reached)
  }
  exit failed
}
