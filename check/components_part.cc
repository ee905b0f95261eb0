// Part 2 is right when every literal stands on one line, and two literals share a line exactly when
// each reaches the other.
#include <algorithm>
#include <utility>

#include "check/partition.h"
#include "check/parts.h"

namespace twosat::check {
namespace {

using std::to_string;

class ComponentsJudge {
 public:
  ComponentsJudge(Reference& reference, PartVerdict& verdict)
      : reference_(reference),
        verdict_(verdict),
        listed_(reference.variableCount()),
        partition_{{}, {0}, {reference.variableCount(), 0}} {}

  void judge(StageReader& file) {
    const std::size_t literals = 2 * std::size_t{reference_.variableCount()};
    partition_.members.reserve(literals);
    partition_.lineStarts.reserve(literals + 1);
    fileLines_.reserve(literals + 2);
    while (file.nextLine()) readLine(file);
    for (const Literal literal : AllLiterals(reference_.variableCount())) {
      if (listed_.contains(literal)) continue;
      verdict_.addFault("literals are missing", [&] {
        return number(literal) +
               " is on no line: every literal is in a component, if only by itself";
      });
      mark(literal, "no line");
    }
    if (verdict_.ok() && areComponents(partition_, reference_.edges())) {
      return reference_.learnComponents(partition_.lineOf);
    }
    findWitnesses();
    if (reference_.getsMarks()) markWrongLines();
  }

 private:
  void readLine(StageReader& file) {
    const auto line = static_cast<std::uint32_t>(fileLines_.size());
    fileLines_.push_back(file.line());
    file.forEachLiteral(
        reference_.variableCount(), verdict_, [&](Literal literal, std::size_t /*place*/) {
          if (listed_.contains(literal)) {
            verdict_.addFault("literals are repeated", [&] {
              return number(literal) + " is on line " + lineOf(literal) + " and again on line " +
                     to_string(file.line()) + ": each literal is in exactly one component";
            });
            return mark(literal, "twice");
          }
          listed_.insert(literal);
          partition_.members.push_back(literal);
          partition_.lineOf[literal] = line;
        });
    if (partition_.members.size() == partition_.lineStarts.back()) return fileLines_.pop_back();
    partition_.lineStarts.push_back(static_cast<std::uint32_t>(partition_.members.size()));
  }

  // One fault for each line that mixes classes, and one for each further line that a class is on.
  void findWitnesses() {
    const auto& classOf = reference_.classes();
    const auto& line = partition_.lineOf;
    std::vector<std::optional<Literal>> lastOfClass(2 * std::size_t{reference_.variableCount()} +
                                                    1);
    std::uint32_t lastMixedLine = 0;
    for (const Literal literal : partition_.members) {
      const Literal first = partition_.members[partition_.lineStarts[line[literal] - 1]];
      if (classOf[literal] != classOf[first] &&
          std::exchange(lastMixedLine, line[literal]) != line[literal]) {
        reportMerged(first, literal);
      }
      const std::optional<Literal> other = std::exchange(lastOfClass[classOf[literal]], literal);
      if (!other || line[*other] == line[literal]) continue;
      verdict_.addFault("components are split", [&] {
        return "lines " + lineOf(*other) + " and " + lineOf(literal) +
               " are one component: " + reference_.describeCycle(*other, literal);
      });
    }
    if (verdict_.ok()) throw std::logic_error("the checker's two methods disagree on part 2");
  }

  void reportMerged(Literal from, Literal to) {
    verdict_.addFault("components are merged", [&] {
      if (!reference_.edges().path(from, to).empty()) std::swap(from, to);
      return number(from) + " and " + number(to) + " share line " + lineOf(from) +
             ", but there is no path from " + number(from) + " to " + number(to);
    });
  }

  // A literal keeps its first mark.
  void mark(Literal literal, const std::string& where) {
    std::vector<Marks::Misplaced>& marks = verdict_.marks.misplaced;
    const auto same = [&](const Marks::Misplaced& other) { return other.literal == literal; };
    if (reference_.getsMarks() && std::ranges::none_of(marks, same))
      marks.push_back({literal, where});
  }

  void markWrongLines() {
    const auto& classOf = reference_.classes();
    const auto& line = partition_.lineOf;
    for (const Literal literal : partition_.members) {
      for (const Literal other : AllLiterals(reference_.variableCount())) {
        if ((line[other] == line[literal]) == (classOf[other] == classOf[literal])) continue;
        mark(literal, "line " + lineOf(literal));
        break;
      }
    }
  }

  std::string lineOf(Literal literal) const {
    return to_string(fileLines_[partition_.lineOf[literal]]);
  }

  Reference& reference_;
  PartVerdict& verdict_;
  detail::LiteralSet listed_;
  Partition partition_;
  detail::Array<std::size_t> fileLines_{0};  // where each line of the partition stands in the file
};

}  // namespace

void judgeComponents(Reference& reference, StageReader& file, PartVerdict& verdict) {
  ComponentsJudge(reference, verdict).judge(file);
}

}  // namespace twosat::check
