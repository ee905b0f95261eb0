#include "check/check.h"

#include <system_error>

#include "base/strings.h"
#include "check/faults.h"
#include "support/files.h"
#include "text/sources.h"

namespace twosat::check {
namespace {

namespace fs = std::filesystem;

// The faults are found by other code than the definitions, so this also checks the checker.
void requireAFault(const PartVerdict& verdict) {
  if (verdict.ok()) throw std::logic_error("the checker found a part wrong, but no fault in it");
}

void judgeGraph(Reference& reference, StageReader& file, PartVerdict& verdict) {
  const Graph written = readGraph(file, reference.formula(), verdict);
  if (haveSameEdges(written, reference.graph())) return;
  explainGraph(written, reference, verdict);
  requireAFault(verdict);
}

void judgeComponents(Reference& reference, StageReader& file, PartVerdict& verdict) {
  const WrittenComponents written = readComponents(file, reference.variableCount(), verdict);
  if (verdict.ok() && areComponents(written.lines, reference.graph()))
    return reference.learnComponents(written.lines.lineOf);
  explainComponents(written, reference, verdict);
  requireAFault(verdict);
}

void judgeAssignment(Reference& reference, StageReader& file, PartVerdict& verdict) {
  const WrittenAssignment written = readAssignment(file, verdict);
  if (!verdict.ok()) return;
  if (written.minusOne ? reference.isUnsatisfiable()
                       : satisfies(written.values, reference.formula()))
    return;
  explainAssignment(written, reference, verdict);
  requireAFault(verdict);
}

PartVerdict checkPart(int part, Reference& reference, const std::string& name,
                      const OpenFile& open) {
  constexpr std::array kJudges = {judgeGraph, judgeComponents, judgeAssignment};
  PartVerdict verdict;
  std::vector<std::string> lines;
  try {
    if (const std::unique_ptr<ByteSource> source = open(name)) {
      StageReader reader(*source, name, part);
      if (reference.getsMarks()) reader.copyLinesTo(lines);
      kJudges.at(part - 1)(reference, reader, verdict);
      if (!verdict.ok() && !reader.sawNumber()) {
        verdict = {};
        verdict.empty = true;
        verdict.addFault("empty file", [&] { return printableLine(name) + " is empty"; });
      }
    } else {
      verdict.missing = true;
      verdict.addFault("file not written", [&] { return printableLine(name) + " is missing"; });
    }
  } catch (const FileError& error) {
    verdict = {};
    verdict.addFault("unreadable file", [&] { return std::string(error.what()); });
  }
  verdict.part = part;
  verdict.marks.lines = std::move(lines);
  return verdict;
}

}  // namespace

void Marks::addMisplaced(Literal literal, const std::string& where, Variable variableCount) {
  const auto isSame = [&](const Misplaced& other) { return other.literal == literal; };
  if (variableCount <= kMostVariables && std::ranges::none_of(misplaced, isSame))
    misplaced.push_back({literal, where});
}

std::string PartVerdict::headline() const {
  return "part " + std::to_string(part) + " (" + kPartNames.at(part - 1) +
         "): " + std::to_string(score()) + '/' + std::to_string(maxScore());
}

std::string PartVerdict::message() const {
  if (ok()) return "correct";
  std::string text = advice.empty() ? "" : mistake + ": " + advice;
  for (const std::string& fault : faults) text += (text.empty() ? "" : "\n") + fault;
  if (faultCount > faults.size()) {
    text += "\n... and " + std::to_string(faultCount - faults.size()) + " more (" +
            std::to_string(faultCount) + " faults in all)";
  }
  return text;
}

std::string stageFileName(const std::string& stem, int part) {
  return stem + "_part" + std::to_string(part) + ".txt";
}

Report checkFilesNamed(const Formula& formula, const std::array<std::string, 3>& names,
                       const OpenFile& open) {
  Reference reference(formula);
  Report report;
  for (const int part : {1, 2, 3}) {
    PartVerdict& verdict = report.parts.at(part - 1);
    verdict = checkPart(part, reference, names.at(part - 1), open);
    reference.earlierPartsAreRight &= verdict.ok();
  }
  return report;
}

Report checkFiles(const Formula& formula, const std::string& stem, const OpenFile& open) {
  return checkFilesNamed(
      formula, {stageFileName(stem, 1), stageFileName(stem, 2), stageFileName(stem, 3)}, open);
}

Report checkFolder(const Formula& formula, const fs::path& folder, const std::string& stem,
                   Links links) {
  return checkFiles(formula, stem, [&](const std::string& name) -> std::unique_ptr<ByteSource> {
    const fs::path path = folder / support::pathOf(name);
    std::error_code error;
    const fs::file_status status =
        links == Links::kFollow ? fs::status(path, error) : fs::symlink_status(path, error);
    if (status.type() == fs::file_type::not_found) return nullptr;
    if (!error && !fs::is_regular_file(status)) {
      throw FileError(
          {name, 0, "this is a link, a pipe or a folder, not a regular file, so it was not read"});
    }
    if (links == Links::kRefuse && fs::hard_link_count(path, error) > 1 && !error) {
      throw FileError({name, 0, "this is a hard link to another file, so it was not read"});
    }
    return std::make_unique<FileSource>(openWithoutWaiting(path.string(), links == Links::kFollow),
                                        name);
  });
}

}  // namespace twosat::check
