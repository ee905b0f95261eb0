#include "tools/debug/overflow.h"

#include <sstream>
#include <string>
#include <vector>

#include "support/course/pattern.h"

namespace twosat::debug {

// Java writes "at A.f(A.java:7)", and Python 'File "/a.py", line 7'.
submission::Place placeInRuntimesFrame(const std::string& line) {
  static const support::Pattern frame(R"re([(/](\w+\.(?:java|py))(?::|", line )(\d{1,6}))re");
  const auto parts = frame.search(line);
  return parts.empty() ? submission::Place() : submission::Place{parts[1], std::stoi(parts[2])};
}

Clue explainRuntimesOverflow(const Trial& trial) {
  std::vector<submission::Place> places;
  std::istringstream lines(trial.err);
  for (std::string line; std::getline(lines, line);) {
    if (const submission::Place place = placeInRuntimesFrame(line)) places.push_back(place);
  }
  const submission::Place call = repeatedCallIn(places, 3);
  return {"stack overflow",
          "Its stack overflows" + (call ? " in the recursive call at " + call.text() : "") +
              (trial.isSmall() ? ". So small a formula needs few calls, so look for a recursion "
                                 "that never ends."
                               : ". A search that goes one call deeper for each step does that on "
                                 "a long path. Keep the path in a list of your own."),
          call};
}

Clue explainOverflow(const Trace& trace, const Trial& trial, const Trial& withLargerStack) {
  constexpr std::size_t kLargeFrame = std::size_t{256} << 10;
  if (trace.frameBytes >= kLargeFrame) {
    const std::size_t kib = trace.frameBytes >> 10;
    const std::string size =
        kib < 2048 ? std::to_string(kib) + " KiB" : std::to_string(kib >> 10) + " MiB";
    const std::string advice = ". Keep large arrays in a std::vector.";
    if (!trace.place) {
      return conclusive(
          {"a SatSolver too large for the stack",
           "Main.cc keeps its SatSolver on the stack, and your members take " + size + advice});
    }
    return conclusive(
        {"a local variable too large for the stack",
         "At " + trace.place.text() + ", the local variables of one call take " + size + advice,
         trace.place});
  }

  const submission::Place& call = trace.repeatedCall;
  const bool getsThrough = withLargerStack.symptom.kind < Symptom::Kind::kCrash ||
                           withLargerStack.symptom.part != trial.symptom.part;
  if (call && getsThrough) {
    return conclusive(
        {"deep recursion",
         "The call at " + call.text() +
             " goes one level deeper for each step. With a larger stack it gets through, so "
             "keep the search's path in a std::vector of your own.",
         call});
  }
  // A right search of so few literals is at most a few hundred calls deep.
  if (call && trial.isSmall()) {
    return {"endless recursion",
            "The call at " + call.text() +
                " repeats without end: a far larger stack does not help. Is a literal marked as "
                "visited before its successors are?",
            call};
  }
  if (call) return {"stack overflow", "The call at " + call.text() + " is recursive.", call};
  return {"stack overflow",
          (trace.place ? "It does so at " + trace.place.text() + ". " : "") +
              "We could not see what fills the stack.",
          trace.place};
}

}  // namespace twosat::debug
