#include "tools/locate/schema.h"

#include <algorithm>
#include <set>
#include <tuple>

#include "base/strings.h"
#include "tools/locate/blame.h"

namespace twosat::locate {
namespace {

bool isStatement(Slot slot) {
  return slot.kind == Slot::Kind::kStatement || slot.kind == Slot::Kind::kGap;
}

// Both branches of ?: must have the same type, and it must be the original's.
std::string conversionFor(Slot slot, const Tokens& tokens) {
  const std::string type = "decltype((" + tokens.text(slot.span) + "))";
  return slot.kind == Slot::Kind::kEffect      ? "(void)"
         : slot.kind == Slot::Kind::kCondition ? "static_cast<bool>"
         : slot.kind == Slot::Kind::kValue     ? "static_cast<std::decay_t<" + type + ">>"
                                               : "static_cast<" + type + '>';
}

std::string edited(const Tokens& tokens, Span span, std::vector<Edit> edits) {
  std::ranges::sort(edits, {}, [](const Edit& edit) { return edit.span.begin; });
  std::string text;
  for (const Edit& edit : edits) {
    text += tokens.text({span.begin, edit.span.begin}) + edit.text + ' ';
    span.begin = edit.span.end;
  }
  return text + tokens.text(span);
}

}  // namespace

Schema::Schema(const support::Files& sources, std::size_t mostChanges)
    : outlines_(outlinesOf(sources)) {
  std::vector<Change> all;
  for (std::size_t file = 0; file < outlines_.size(); ++file) {
    const std::size_t before = all.size();
    for (const auto addChanges : {addExpressionChanges, addNameChanges, addStatementChanges})
      addChanges(outlines_[file], all);
    for (std::size_t i = before; i < all.size(); ++i) all[i].file = file;
    for (const Slot slot : outlines_[file].slots) switches_.push_back({file, slot});
  }
  std::ranges::stable_sort(switches_, {}, [](const Switch& one) {
    return std::tuple(one.file, one.slot.span.begin, !one.slot.span.empty(), ~one.slot.span.end);
  });
  std::ranges::stable_sort(all, {}, [](const Change& change) {
    return std::tuple(change.kind, change.file, change.edits[0].span.begin);
  });
  for (const Change& change : all) {
    if (lines_.size() < mostChanges) add(change);
  }
  hasAllChanges_ =
      all.size() <= mostChanges && std::ranges::all_of(outlines_, [](const Outline& outline) {
        return outline.tokens.bracketsMatch();
      });
}

// Each edit goes to the innermost switch around it.
void Schema::add(const Change& change) {
  std::map<Switch*, std::vector<Edit>> editsBySwitch;
  for (const Edit& edit : change.edits) {
    const auto innermost =
        std::find_if(switches_.rbegin(), switches_.rend(), [&](const Switch& one) {
          return one.file == change.file && one.slot.span.contains(edit.span) &&
                 one.slot.span.empty() == edit.span.empty();
        });
    if (innermost == switches_.rend()) return;
    editsBySwitch[&*innermost].push_back(edit);
  }
  const Outline& outline = outlines_[change.file];
  std::map<Switch*, std::string> texts;
  for (const auto& [one, edits] : editsBySwitch) {
    const std::string& text = texts[one] = edited(outline.tokens, one->slot.span, edits);
    // An alternative must stay on the line that bears its number.
    if (mentions(text, "\n")) return;
  }
  const auto id = static_cast<ChangeId>(lines_.size() + 1);
  for (auto& [one, text] : texts) one->alternatives[id] = std::move(text);
  lines_[id] = {outline.file, outline.tokens[change.edits[0].span.begin].line};
}

std::vector<ChangeId> Schema::changes() const {
  std::vector<ChangeId> ids;
  for (const auto& [id, line] : lines_) ids.push_back(id);
  return ids;
}

Line Schema::lineOf(ChangeId change) const { return lines_.at(change); }

// All of a switch that stands before the original code. That is followed by "}}" or "))".
//   { if (twosat_change == 7) { ALTERNATIVE } else { ORIGINAL }}
//   (twosat_change == 7 ? CONVERSION(ALTERNATIVE) : CONVERSION(ORIGINAL))
std::string Schema::opening(std::size_t index) const {
  const Switch& one = switches_[index];
  const bool statement = isStatement(one.slot);
  const std::string open =
      statement ? "{" : conversionFor(one.slot, outlines_[one.file].tokens) + '(';
  const std::string own = markOfSwitch(static_cast<int>(index) + 1);
  std::string text = own + (statement ? '{' : '(');
  for (const auto& [id, alternative] : one.alternatives) {
    const std::string isOn = "::twosat_change == " + std::to_string(id);
    text += statement ? "if (" + isOn + ')' : isOn + " ?";
    text.append(markOfChange(id)).append(open).append(alternative) += statement ? '}' : ')';
    text += own + (statement ? "else " : ": ");
  }
  return text + open;
}

std::string Schema::sourceOf(std::size_t file) const {
  const Tokens& tokens = outlines_[file].tokens;
  // Some programs define "int" as a macro.
  std::string text = "#include <type_traits>\nextern signed twosat_change;\n";
  std::vector<Slot> open;
  std::size_t written = 0;
  const auto writeUpTo = [&](std::size_t end) {
    for (; !open.empty() && open.back().span.end <= end; open.pop_back()) {
      text +=
          tokens.text({written, open.back().span.end}) + (isStatement(open.back()) ? "}}" : "))");
      written = open.back().span.end;
    }
    text += tokens.text({written, end});
    written = end;
  };
  for (std::size_t i = 0; i < switches_.size(); ++i) {
    if (switches_[i].file != file || switches_[i].alternatives.empty()) continue;
    writeUpTo(switches_[i].slot.span.begin);
    text += opening(i);
    open.push_back(switches_[i].slot);
  }
  writeUpTo(tokens.size());
  return text + '\n';
}

support::Files Schema::sources() const {
  support::Files files;
  for (const Switch& one : switches_) {
    const std::string& name = outlines_[one.file].file;
    if (!one.alternatives.empty() && !files.contains(name)) files[name] = sourceOf(one.file);
  }
  return files;
}

bool Schema::dropRejected(std::string_view compilerOutput) {
  const Blame blame = blameIn(compilerOutput);
  std::set<ChangeId> rejected = blame.changes;
  for (const std::size_t number : blame.switches) {
    if (number - 1 >= switches_.size()) continue;
    for (const auto& [id, text] : switches_[number - 1].alternatives) rejected.insert(id);
  }
  const std::size_t before = lines_.size();
  for (const ChangeId id : rejected) {
    lines_.erase(id);
    for (Switch& one : switches_) one.alternatives.erase(id);
  }
  return lines_.size() < before;
}

}  // namespace twosat::locate
