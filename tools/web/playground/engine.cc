// What the playground asks of the C++, as WebAssembly. worker.js is the other side of these calls.
// Each returns a text from malloc, which the caller frees.
#include <cstdlib>
#include <cstring>
#include <new>
#include <nlohmann/json.hpp>
#include <sstream>

#include "base/strings.h"
#include "text/sources.h"
#include "text/text_input.h"
#include "tools/explain/explain.h"
#include "tools/web/exercise_file.h"
#include "tools/web/playground/answer.h"
#include "twosat/generate.h"
#include "twosat/write.h"

// Likewise from malloc, or null if Graphviz fails.
extern "C" char* graphvizInJavaScript(const char* dot, const char* format);

namespace twosat {

std::string explain::runGraphviz(const std::string& dot, const std::string& format) {
  const std::unique_ptr<char, decltype(&std::free)> output(
      graphvizInJavaScript(dot.c_str(), format.c_str()), &std::free);
  if (!output) throw GraphvizFailed("Graphviz could not lay out this graph");
  return output.get();
}

namespace {

using Json = nlohmann::ordered_json;

struct File {
  const char* bytes;  // null if there is no such file
  std::size_t size;

  std::string_view view() const { return {bytes, size}; }
};

Json jsonOf(const Diagnostic& diagnostic) {
  return {{"line", diagnostic.line}, {"cause", diagnostic.cause}};
}

Json jsonOf(const std::vector<Diagnostic>& diagnostics) {
  Json list = Json::array();
  for (const Diagnostic& diagnostic : diagnostics) list.push_back(jsonOf(diagnostic));
  return list;
}

Json jsonOf(io::Postfix::Term term, const std::vector<std::string>& names) {
  using enum io::Symbol;
  switch (term.symbol) {
    case kName:
      return {term.literal.isNegative() ? -1 : 1, names[term.literal.variable()]};
    case kNot:
      return "not";
    case kAnd:
      return "and";
    case kOr:
      return "or";
    case kImplies:
      return "implies";
    default:
      return term.symbol == kIff || term.symbol == kSame ? "iff" : "xor";
  }
}

Json explainAsJson(const std::string& stem, Algorithm algorithm, std::span<const File, 4> files,
                   const std::array<std::string, 3>& partNames) {
  const Reading reading = readText(files[0].view(), stem, {.tuning = {.threads = 1}});
  const Formula& formula = reading.formula;
  std::optional<check::Report> report;
  if (files[1].bytes != nullptr || files[2].bytes != nullptr || files[3].bytes != nullptr) {
    std::size_t part = 0;
    report = check::checkFilesNamed(formula, partNames, [&](const std::string& /*name*/) {
      const File& file = files[++part];
      return file.bytes == nullptr ? nullptr : std::make_unique<MemorySource>(file.view());
    });
  }
  return {{"size", explain::SizeLimit{formula.variableCount(), formula.clauseCount()}.describe()},
          {"warnings", jsonOf(reading.warnings)},
          {"explanation", Json::parse(explain::pageData(explain::explanationOf(
                              formula, stem, algorithm, explain::kPictureLimit, report)))}};
}

char* textOf(const Json& json) {
  return strdup(json.dump(-1, ' ', false, Json::error_handler_t::replace).c_str());
}

// No exception may leave WebAssembly, so each becomes {"error": ...}.
template <class Work>
char* answer(Work work) {
  Diagnostic failure;
  try {
    return textOf(work());
  } catch (const FileError& error) {
    failure = error.diagnostic();
  } catch (const std::bad_alloc&) {
    failure.cause = "this needs more memory than the page has; the twosat program can take it";
  } catch (const std::exception& error) {
    failure.cause = error.what();
  }
  return textOf({{"error", jsonOf(failure)}});
}

}  // namespace

// `files` are the input and its three parts.
extern "C" char* twosatExplain(const char* stem, const char* algorithm, const File* files,
                               const char* name1, const char* name2, const char* name3) {
  return answer([&] {
    return explainAsJson(stem, algorithmNamed(algorithm), std::span<const File, 4>(files, 4),
                         {name1, name2, name3});
  });
}

// The file's text as the reader sees it, whatever its encoding.
extern "C" char* twosatDecode(const File* file) {
  return answer([&] {
    MemorySource source(file->view());
    TextInput input(source, "");
    std::string text;
    while (const std::optional<std::string_view> line = input.nextLine())
      text.append(*line) += '\n';
    return Json{{"text", printable(text)}};
  });
}

// A student's answer. A term is an operator's name, or a literal as its sign and its variable's
// name.
extern "C" char* twosatAnswer(const File* file) {
  return answer([&] {
    const web::Answer written = web::readAnswer(file->view());
    Json expressions = Json::array();
    for (const io::Postfix& expression : written.expressions) {
      Json terms = Json::array();
      for (const io::Postfix::Term& term : expression.terms)
        terms.push_back(jsonOf(term, written.names));
      expressions.push_back({{"line", expression.line}, {"terms", terms}});
    }
    return Json{{"isInClauses", written.isInClauses}, {"expressions", expressions}};
  });
}

extern "C" char* twosatExercise(const File* file) {
  return answer([&] {
    std::vector<Diagnostic> warnings;
    const Json story = web::readExercise(file->view(), "", warnings);
    return Json{{"story", story}, {"warnings", jsonOf(warnings)}};
  });
}

extern "C" char* twosatGenerate(unsigned variables, unsigned clauses, unsigned seed) {
  return answer([&] {
    std::ostringstream text;
    writeClauseLines(text,
                     generate(Family::kRandom, variables, {.clauses = clauses, .seed = seed}));
    return Json{{"text", text.str()}};
  });
}

}  // namespace twosat
