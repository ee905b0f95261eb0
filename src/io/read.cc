#include "twosat/read.h"

#include <algorithm>

#include "base/strings.h"
#include "io/dialect.h"
#include "io/named_reader.h"
#include "io/numeric_reader.h"
#include "io/plain_clauses.h"

namespace twosat {
namespace {

std::string format(const Diagnostic& diagnostic, const std::string& severity) {
  const std::string line = diagnostic.line == 0 ? "" : ':' + std::to_string(diagnostic.line);
  return printableLine(diagnostic.file) + line + ": " + severity + ": " + diagnostic.cause;
}

// Threads start after some blocks, so a lower threshold means smaller blocks.
std::size_t blockBytes(Tuning tuning) {
  return 8 * std::clamp<std::size_t>(tuning.threshold, 2, kBlockBytes / 8);
}

}  // namespace

std::string Diagnostic::asError() const { return format(*this, "error"); }
std::string Diagnostic::asWarning() const { return format(*this, "warning"); }

Reading readFrom(ByteSource& source, const std::string& name, const ReadOptions& options) {
  TextInput input(source, name, blockBytes(options.tuning));
  const io::Preamble preamble = io::detectDialect(input);
  if (preamble.dialect == io::Dialect::kNamed) {
    std::optional<Formula> plain =
        options.tuning.isPlain() ? std::nullopt : io::readPlainClauses(input);
    return {plain ? std::move(*plain) : io::readNamed(input), {}};
  }
  if (preamble.dialect == io::Dialect::kCounts)
    return io::readClauseLines(input, preamble, options);
  return io::readDimacs(input, preamble, options);
}

Reading readFile(const std::string& path, const ReadOptions& options) {
  FileSource source(path);
  return readFrom(source, path, options);
}

Reading readText(std::string_view text, const std::string& name, const ReadOptions& options) {
  MemorySource source(text);
  return readFrom(source, name, options);
}

}  // namespace twosat
