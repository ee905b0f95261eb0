#include "tools/debug/trace.h"

#include <algorithm>
#include <sstream>

#include "base/strings.h"
#include "tools/debug/declarations.h"
#include "tools/debug/inside/twosat_events.h"

namespace twosat::debug {
namespace {

struct Signature {
  const char* words;
  Trace::Kind kind;
  const char* mistake;
  const char* cause;
};

constexpr const char* kFolder = "traced";
constexpr const char* kError = "ERROR: AddressSanitizer";
constexpr const char* kRange = "index out of range";
constexpr const char* kNull = "null pointer";

// The first that the report mentions counts. All but the sanitizers' own end in an abort.
constexpr std::array kSignatures = {
    Signature{TWOSAT_EXIT_CALLED, Trace::Kind::kExit, "exit called in a stage", "exit is called"},
    Signature{TWOSAT_TIME_UP, Trace::Kind::kTimeUp, "", ""},
    Signature{"AddressSanitizer: stack-overflow", Trace::Kind::kStackOverflow, "", ""},
    Signature{"__n < this->size()", Trace::Kind::kError, kRange,
              "an index lies outside its vector or array"},
    Signature{"!this->empty()", Trace::Kind::kError, "empty container",
              "an element is taken from a stack, queue or vector that is empty"},
    Signature{"!empty()", Trace::Kind::kError, "empty container",
              "an element is taken from a stack, queue or vector that is empty"},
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
    Signature{"end of a value-returning function", Trace::Kind::kError, kMissingReturn,
              "a function that should return a value ends without one. In C++ anything may happen "
              "then, even if the value is not used. Add a return, or make the function void"},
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
    return Trace{Trace::Kind::kError, mentions(what, "range_check") ? kRange : "uncaught exception",
                 type + " is thrown and never caught" + (what.empty() ? "" : ": " + what)};
  }
  if (long index = 0, size = 0;
      std::istringstream(lineFrom(report, TWOSAT_BAD_INDEX)) >> index >> size) {
    return Trace{Trace::Kind::kError, kRange,
                 "the index " + std::to_string(index) + " is used where the size is " +
                     std::to_string(size)};
  }
  if (const std::string error = lineFrom(report, "runtime error: ");
      mentions(error, "out of bounds for type"))
    return Trace{Trace::Kind::kError, kRange, "an index lies outside its array (" + error + ')'};
  for (const Signature& sign : kSignatures) {
    if (mentions(report, sign.words)) return Trace{sign.kind, sign.mistake, sign.cause};
  }
  if (const std::string error = lineFrom(report, "runtime error: "); !error.empty())
    return Trace{Trace::Kind::kError, "", "the behaviour is undefined: " + error};
  if (const std::string failed = lineFrom(report, "Assertion ", true); !failed.empty())
    return Trace{Trace::Kind::kError, "", "a check fails: " + failed};
  return std::nullopt;
}

// The places of the first stack trace after these words, innermost first, in whatever file.
std::vector<std::string> framesAfter(const std::string& report, const std::string& words) {
  const std::string start = "\nframe=";
  std::vector<std::string> frames;
  for (std::size_t at = report.find(start, report.find(words));
       at < report.size() && report.compare(at, start.size(), start) == 0;) {
    const std::size_t from = at + start.size();
    at = report.find('\n', from);
    frames.push_back(report.substr(from, at - from));
  }
  return frames;
}

std::vector<submission::Place> studentsPlaces(const std::vector<std::string>& frames,
                                              const support::Files& sources) {
  std::vector<submission::Place> places;
  for (const std::string& frame : frames) {
    if (const submission::Place place = submission::placeAtStartOf(frame, sources, kFolder))
      places.push_back(place);
  }
  return places;
}

// The distance between the frame pointer and the stack pointer, from
//   stack-overflow on address 0x7ffe62aa5ff8 (pc 0x55d04da75d bp 0x7ffe63aa6000 sp 0x7ffe62aa6000
std::size_t innermostFrameBytes(const std::string& report) {
  std::istringstream words(lineFrom(report, "stack-overflow on address "));
  std::string skipped;
  std::size_t frame = 0;
  std::size_t stack = 0;
  words >> skipped >> skipped >> skipped >> skipped >> std::hex >> frame >> skipped >> stack;
  return words && frame > stack ? frame - stack : 0;
}

// The sanitizer knows where a block on the heap was allocated, but an index that is far off lands
// beside some other block. For those, and for arrays elsewhere, the source has to tell.
std::string whereSized(const std::string& report, const submission::Place& use,
                       const support::Files& sources) {
  constexpr std::size_t kNear = 16;
  std::size_t distance = 0;
  const bool isNear =
      std::istringstream(lineFrom(report, " is located ")) >> distance && distance < kNear;
  const std::vector<submission::Place> allocation =
      studentsPlaces(framesAfter(report, "\nallocated by thread"), sources);
  if (isNear && !allocation.empty())
    return "Its memory was allocated at " + allocation[0].text() + '.';
  std::string remark;
  for (const std::string& array : arraysIndexedAt(use, sources)) {
    if (const std::vector<submission::Place> places = placesThatSize(array, sources);
        !places.empty())
      remark +=
          (remark.empty() ? "" : " ") + quote(array) + " gets its size at " + listed(places) + '.';
  }
  return remark;
}

std::optional<Trace> readReport(const std::string& report, const support::Files& sources) {
  std::optional<Trace> trace = causeIn(report);
  if (!trace) return std::nullopt;
  const std::vector<std::string> frames =
      framesAfter(report, mentions(report, kError) ? kError : "runtime error: ");
  const std::vector<submission::Place> places = studentsPlaces(frames, sources);
  if (!places.empty()) trace->place = places[0];
  if (places.size() > 1) trace->caller = places[1];
  if (trace->mistake == kRange) trace->remark = whereSized(report, trace->place, sources);
  if (trace->kind != Trace::Kind::kStackOverflow || frames.empty()) return trace;
  constexpr int kSurelyRecursive = 10;
  trace->repeatedCall = repeatedCallIn(places, kSurelyRecursive);
  // Only code that we compiled is sure to have a frame pointer.
  if (submission::placeAtStartOf(frames[0], sources, kFolder) || mentions(frames[0], "Main.cc:"))
    trace->frameBytes = innermostFrameBytes(report);
  return trace;
}

bool buildWithSanitizers(Harness& harness) {
  const std::string sanitizers = " -fsanitize=address,undefined";
  const std::string flags =
      sanitizers +
      " -fno-sanitize-recover=all -fno-stack-clash-protection -include twosat_checked_index.h";
  return harness.buildForChecking(kFolder, flags, sanitizers).has_value();
}

sandbox::Limits withRoomForSanitizers(sandbox::Limits limits, int seconds) {
  limits.limitsAddresses = false;
  limits.seconds = seconds + 10;
  return limits;
}

}  // namespace

submission::Place repeatedCallIn(const std::vector<submission::Place>& places, int fewestTimes) {
  for (const submission::Place& place : places) {
    if (std::ranges::count(places, place) >= fewestTimes) return place;
  }
  return {};
}

std::optional<TestInput> firstThatTheChecksStop(Harness& harness,
                                                const std::vector<TestInput>& formulas) {
  if (!buildWithSanitizers(harness)) return std::nullopt;
  support::Files files;
  for (std::size_t i = 0; i < formulas.size(); ++i)
    files[std::to_string(i) + "/formula.txt"] = formulas[i].text();
  const std::string script =
      "export ASAN_OPTIONS=detect_leaks=0:symbolize=0; i=0; while [ -d $i ]; do "
      "(cd $i; ../../traced/project3 formula.txt 1 >/dev/null 2>&1) || break; i=$((i + 1)); done; "
      "echo $i";
  const sandbox::Outcome outcome = harness.sandbox().runFairly(
      {"sh", "-c", script}, "runs", files, withRoomForSanitizers(harness.limits(), 10));
  std::size_t first = 0;
  if (!(std::istringstream(outcome.process.out) >> first) || first >= formulas.size())
    return std::nullopt;
  return formulas[first];
}

std::optional<Trace> trace(Harness& harness, const TestInput& formula,
                           const sandbox::Limits& limits, int seconds) {
  if (!buildWithSanitizers(harness)) return std::nullopt;
  const sandbox::Limits roomy = withRoomForSanitizers(limits, seconds);
  const auto run = [&](const std::string& options) -> std::optional<Trace> {
    // Without the functions' names, even the longest trace is short enough to be kept whole.
    const std::string format = ":stack_trace_format=frame=%S";
    const sandbox::Outcome outcome = harness.sandbox().runFairly(
        {"env", "ASAN_OPTIONS=handle_abort=1:detect_leaks=0" + format + options,
         "UBSAN_OPTIONS=print_stacktrace=1" + format, "../traced/project3", "formula.txt",
         std::to_string(seconds)},
        "runs", {{"formula.txt", formula.text()}}, roomy);
    if (outcome.process.exitCode == 0) return std::nullopt;
    return readReport(outcome.process.err, harness.project().files);
  };
  std::optional<Trace> found = run("");
  // If the stack ends while the sanitizer records who allocates, it can give no trace at all.
  if (found && found->kind == Trace::Kind::kStackOverflow && !found->place &&
      found->frameBytes == 0)
    return run(":malloc_context_size=0");
  return found;
}

}  // namespace twosat::debug
