#include "tools/debug/replay.h"

namespace twosat::debug {

Finding findingThatRepeats(const Harness& harness, const Trial& trial) {
  using submission::CourseCommands;
  Finding finding{.part = trial.symptom.part, .formula = trial.formula.text(), .build = "make"};
  if (const std::optional<CourseCommands>& commands = harness.project().commands) {
    finding.program = CourseCommands::withFolder(commands->run, ".");
    finding.build = CourseCommands::withFolder(commands->build, ".");
    return finding;
  }
  const sandbox::Limits& limits = harness.limits();
  if (trial.symptom.kind == Symptom::Kind::kMemory)
    finding.program = "prlimit --as=" + std::to_string(limits.memoryBytes) + " ./project3";
  if (trial.symptom.kind == Symptom::Kind::kCrash &&
      limits.stackBytes != sandbox::Limits().stackBytes)
    finding.program = "prlimit --stack=" + std::to_string(limits.stackBytes) + " ./project3";
  return finding;
}

}  // namespace twosat::debug
