#include "tools/submission/causes.h"

#include <algorithm>
#include <array>
#include <csignal>
#include <cstring>
#include <sstream>
#include <stdexcept>
#include <utility>

#include "base/strings.h"

namespace twosat::submission {
namespace {

constexpr std::array<std::pair<Cause::Kind, const char*>, 14> kCauseNames = {
    {{Cause::Kind::kNoSolver, "no SatSolver.cc"},
     {Cause::Kind::kNoCode, "no code"},
     {Cause::Kind::kDoesNotCompile, "does not compile"},
     {Cause::Kind::kDefinedTwice, "defined twice"},
     {Cause::Kind::kNotDefined, "declared but not defined"},
     {Cause::Kind::kTimeLimit, "time limit"},
     {Cause::Kind::kMemoryLimit, "memory limit"},
     {Cause::Kind::kOutputLimit, "output limit"},
     {Cause::Kind::kProcessLimit, "process limit"},
     {Cause::Kind::kStackOverflow, "stack overflow"},
     {Cause::Kind::kExitInAStage, "exit called in a stage"},
     {Cause::Kind::kErrorExit, "stopped with an error"},
     {Cause::Kind::kCrash, "crash"},
     {Cause::Kind::kUnreadable, "unreadable submission"}}};

Cause causeOfLimit(sandbox::Limit limit, const sandbox::Limits& limits,
                   const std::string& subject) {
  std::ostringstream text;
  switch (limit) {
    case sandbox::Limit::kTime:
      text << subject << " was stopped at the time limit of " << limits.seconds
           << " s of processor time. Look for an endless loop, or for work that is not linear.";
      return {Cause::Kind::kTimeLimit, text.str()};
    case sandbox::Limit::kWaiting:
      text << subject << " was stopped at the time limit of " << limits.waitingSeconds()
           << " s for sleeping or waiting. Look for a sleep, or a wait that never ends.";
      return {Cause::Kind::kTimeLimit, text.str()};
    case sandbox::Limit::kMemory:
      text << subject << " ran into the memory limit of " << (limits.memoryBytes >> 20)
           << " MiB. Look for a list that grows for ever, or a table with a cell for each pair of "
              "literals.";
      return {Cause::Kind::kMemoryLimit, text.str()};
    case sandbox::Limit::kOutput:
      text << subject << " was stopped at the output limit of " << (limits.outputBytes >> 20)
           << " MiB. Look for a loop that writes for ever, or for debugging output.";
      return {Cause::Kind::kOutputLimit, text.str()};
    default:
      text << subject << " was stopped at the process limit of " << sandbox::kMaxProcesses << '.';
      return {Cause::Kind::kProcessLimit, text.str()};
  }
}

// Warnings come before and more errors after, but the first errors are the ones to fix.
std::string firstErrors(const std::string& log) {
  constexpr int kLines = 20;
  std::istringstream lines(log);
  std::string text;
  int taken = 0;
  for (std::string line; taken < kLines && std::getline(lines, line);) {
    if (taken == 0 && !mentions(line, "error") && !mentions(line, "undefined reference") &&
        !mentions(line, "multiple definition"))
      continue;
    text += printable(line, 240) + '\n';
    ++taken;
  }
  return taken == 0 ? printable(log, 2000) : text;
}

// From "SatSolver.cc:86:10: error: ...".
Place firstPlaceIn(const std::string& errors, const support::Files& sources) {
  std::istringstream lines(errors);
  Place place;
  for (std::string line; !place && std::getline(lines, line);)
    place = placeAtStartOf(line, sources);
  return place;
}

}  // namespace

const char* nameOf(Cause::Kind kind) {
  for (const auto& [known, name] : kCauseNames) {
    if (known == kind) return name;
  }
  throw std::logic_error("a cause has no name");
}

Cause::Kind causeNamed(std::string_view name) {
  for (const auto& [kind, known] : kCauseNames) {
    if (known == name) return kind;
  }
  throw std::invalid_argument(quote(name) + " is not a cause that this version knows");
}

bool ranOutOfMemory(const std::string& err) {
  return mentions(err, "bad_alloc") || mentions(err, "MemoryError");
}

bool recursedTooDeeply(const std::string& err) {
  return mentions(err, "java.lang.StackOverflowError") || mentions(err, "RecursionError");
}

// Java names the error before its trace, and Python after it.
std::string lastWords(const std::string& err) {
  constexpr std::size_t kShownOfEachEnd = 300;
  if (err.empty()) return "";
  const std::string shown =
      err.size() <= 3 * kShownOfEachEnd
          ? err
          : err.substr(0, kShownOfEachEnd) + "\n...\n" + err.substr(err.size() - kShownOfEachEnd);
  return "It printed this to stderr:\n" + printable(shown);
}

std::string explainSignal(int signal) {
  if (signal == SIGSEGV)
    return "a segmentation fault: it used memory that is not its own, often by an index out of "
           "range.";
  if (signal == SIGABRT) return "an abort: an assertion failed, or memory was corrupted.";
  if (signal == SIGFPE) return "an arithmetic error, such as a division by zero.";
  return "signal " + std::to_string(signal) + " (" + strsignal(signal) + ").";
}

std::optional<Cause> causeOfBuild(const sandbox::Outcome& outcome, const sandbox::Limits& limits,
                                  const support::Files& sources) {
  const std::string& log = outcome.process.err.empty() ? outcome.process.out : outcome.process.err;
  if (outcome.exceeded) return causeOfLimit(*outcome.exceeded, limits, "The compiler");
  if (outcome.process.exitCode == 0) return std::nullopt;
  if (mentions(log, "memory exhausted") || mentions(log, "out of memory"))
    return causeOfLimit(sandbox::Limit::kMemory, limits, "The compiler");
  const std::string errors = firstErrors(log);
  return Cause{Cause::Kind::kDoesNotCompile, "Your code does not compile.",
               "The first errors:\n" + errors, firstPlaceIn(errors, sources)};
}

std::optional<Cause> causeOfRun(const sandbox::Outcome& outcome, const sandbox::Limits& limits,
                                const RunEvidence& evidence) {
  const support::ProcessResult& process = outcome.process;
  if (outcome.exceeded) return causeOfLimit(*outcome.exceeded, limits, "Your program");
  if (evidence.stackOverflowed) {
    return Cause{Cause::Kind::kStackOverflow, "Your program overflowed its stack of " +
                                                  std::to_string(limits.stackBytes >> 20) +
                                                  " MiB: with a larger one it gets further."};
  }
  if (process.signal == 0 && evidence.stageLeftOpen) {
    return Cause{
        Cause::Kind::kExitInAStage,
        "Your program ended in the middle of the stage, as exit() does. Main.cc saves a file "
        "only when its stage returns, so use return."};
  }
  if (process.exitCode == 0) return std::nullopt;
  if (ranOutOfMemory(process.err))
    return causeOfLimit(sandbox::Limit::kMemory, limits, "Your program");
  if (recursedTooDeeply(process.err)) {
    return Cause{Cause::Kind::kStackOverflow,
                 "Your program overflowed its stack: its recursion went too deep.",
                 lastWords(process.err)};
  }
  if (process.signal != 0) {
    return Cause{Cause::Kind::kCrash, "Your program crashed with " + explainSignal(process.signal),
                 lastWords(process.err)};
  }
  return Cause{Cause::Kind::kErrorExit,
               "Your program stopped with exit code " + std::to_string(process.exitCode) + '.',
               lastWords(process.err)};
}

}  // namespace twosat::submission
