#include "tools/grade/debug/trace.h"

#include <algorithm>
#include <map>
#include <sstream>

#include "base/text.h"
#include "support/embedded.h"
#include "tools/grade/build.h"

namespace twosat::grade {
namespace {

struct Signature {
  const char* words;
  Trace::Kind kind;
  const char* mistake;
  const char* cause;
};

constexpr const char* kRange = "index out of range";
constexpr const char* kNull = "null pointer";

// The first that the report mentions counts. All but the sanitizers' own end in an abort.
constexpr std::array kSignatures = {
    Signature{"twosat: exit was called", Trace::Kind::kExit, "exit called in a stage",
              "exit is called"},
    Signature{"twosat: time is up", Trace::Kind::kTimeUp, "", ""},
    Signature{"AddressSanitizer: stack-overflow", Trace::Kind::kStackOverflow, "", ""},
    Signature{"__n < this->size()", Trace::Kind::kError, kRange,
              "an index lies outside its vector or array"},
    Signature{"!this->empty()", Trace::Kind::kError, "empty container",
              "an element is taken from a stack, queue or vector that is empty"},
    Signature{"!empty()", Trace::Kind::kError, "empty container",
              "an element is taken from a stack, queue or vector that is empty"},
    Signature{"out of bounds for type", Trace::Kind::kError, kRange,
              "an index lies outside its array"},
    Signature{
        "heap-use-after-free", Trace::Kind::kError, "use after free",
        "memory is used after it was freed. A reference into a vector is void once the vector "
        "grows or shrinks"},
    Signature{"heap-buffer-overflow", Trace::Kind::kError, kRange,
              "memory is used outside the block that was allocated for it"},
    Signature{"-buffer-overflow", Trace::Kind::kError, kRange,
              "memory is used past the end of an array"},
    Signature{"-buffer-underflow", Trace::Kind::kError, kRange,
              "memory is used before the start of an array"},
    Signature{"double-free", Trace::Kind::kError, "double free", "memory is freed a second time"},
    Signature{"alloc-dealloc-mismatch", Trace::Kind::kError, "",
              "memory from new[] is freed with delete, or the like"},
    Signature{"end of a value-returning function", Trace::Kind::kError, "missing return",
              "a function that should return a value ends without one"},
    Signature{"null pointer", Trace::Kind::kError, kNull, "a null pointer is used"},
    Signature{"division by zero", Trace::Kind::kError, "division by zero",
              "a number is divided by zero"},
    Signature{"AddressSanitizer: SEGV", Trace::Kind::kError, "",
              "memory is used that is not the program's"}};

// The line from these words on.
std::string lineFrom(const std::string& report, const std::string& words, bool withThem = false) {
  const std::size_t at = report.find(words);
  if (at == std::string::npos) return "";
  const std::size_t start = at + (withThem ? 0 : words.size());
  return printableLine(report.substr(start, report.find('\n', start) - start), 200);
}

std::optional<Trace> causeIn(const std::string& report) {
  if (const std::string type = lineFrom(report, "throwing an instance of "); !type.empty()) {
    const std::string what = lineFrom(report, "what():  ");
    return Trace{Trace::Kind::kException, mentions(what, "range_check") ? kRange : "",
                 type + " is thrown and never caught" + (what.empty() ? "" : ": " + what)};
  }
  for (const Signature& sign : kSignatures) {
    if (mentions(report, sign.words)) return Trace{sign.kind, sign.mistake, sign.cause};
  }
  if (const std::string error = lineFrom(report, "runtime error: "); !error.empty())
    return Trace{Trace::Kind::kError, "", "the behaviour is undefined: " + error};
  if (const std::string failed = lineFrom(report, "Assertion ", true); !failed.empty())
    return Trace{Trace::Kind::kError, "", "a check fails: " + failed};
  return std::nullopt;
}

// The student's frames in the first stack trace, innermost first, from lines such as
//   #1 0x55d0 in SatSolver::enter(int) /build/SatSolver.cc:83
std::vector<std::pair<std::string, int>> framesIn(const std::string& report, const Files& sources) {
  std::vector<std::pair<std::string, int>> frames;
  std::istringstream lines(report.substr(std::min(report.find("    #0 0x"), report.size())));
  for (std::string line; std::getline(lines, line) && line.starts_with("    #");) {
    const std::size_t colon = line.rfind(':');
    int number = 0;
    if (colon == std::string::npos || !(std::istringstream(line.substr(colon + 1)) >> number))
      continue;
    const std::size_t folder = line.rfind("/traced/");
    const std::size_t start = folder != std::string::npos ? folder + 8 : line.rfind(' ', colon) + 1;
    const std::string file =
        std::filesystem::path(line.substr(start, colon - start)).lexically_normal();
    if (file != "Main.cc" && sources.contains(file)) frames.emplace_back(file, number);
  }
  return frames;
}

bool buildTraced(Harness& harness) {
  if (std::filesystem::exists(harness.sandbox().path("traced")))
    return std::filesystem::exists(harness.sandbox().path("traced") / "project3");
  Project project = harness.project();
  project.files["Main.cc"] = support::embeddedFiles().at("tools/grade/debug/inside/traced_main.cc");
  const std::string sanitizers = " -fsanitize=address,undefined";
  project.flags += sanitizers + " -fno-sanitize-recover=all -O0 -g1 -D_GLIBCXX_ASSERTIONS" +
                   (project.interface == Interface::kCourse ? " -DTWOSAT_COURSE" : "");
  return make(harness.sandbox(), harness.cache(), project, "traced", sanitizers).process.exitCode ==
         0;
}

}  // namespace

std::optional<Trace> readReport(const std::string& report, const Files& sources) {
  std::optional<Trace> trace = causeIn(report);
  if (!trace) return std::nullopt;
  const std::vector<std::pair<std::string, int>> frames = framesIn(report, sources);
  if (!frames.empty()) std::tie(trace->file, trace->line) = frames.front();
  if (frames.size() > 1) trace->caller = frames[1].first + ':' + std::to_string(frames[1].second);
  std::map<std::pair<std::string, int>, int> times;
  for (const auto& frame : frames) {
    constexpr int kSurelyRecursive = 20;
    if (trace->kind != Trace::Kind::kStackOverflow || ++times[frame] < kSurelyRecursive) continue;
    trace->kind = Trace::Kind::kRecursion;
    std::tie(trace->file, trace->line) = frame;
  }
  return trace;
}

std::optional<Trace> trace(Harness& harness, const TestInput& formula, const Limits& limits) {
  if (harness.project().commands || !buildTraced(harness)) return std::nullopt;
  Limits roomy = limits;
  roomy.limitsAddresses = false;
  roomy.seconds = 10;
  const char* const seconds = formula.lines.size() < 1000 ? "1" : "5";
  const Outcome outcome = harness.sandbox().runFairly(
      {"env", "ASAN_OPTIONS=handle_abort=1:detect_leaks=0", "UBSAN_OPTIONS=print_stacktrace=1",
       "../traced/project3", "formula.txt", seconds},
      "runs", {{"formula.txt", formula.text()}}, roomy);
  if (outcome.process.exitCode == 0) return std::nullopt;
  return readReport(outcome.process.err, harness.project().files);
}

}  // namespace twosat::grade
