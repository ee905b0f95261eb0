#include "io/plain_clauses.h"

#include <algorithm>
#include <functional>

#include "base/strings.h"
#include "io/comments.h"
#include "io/doubts.h"
#include "io/name_table.h"
#include "io/names.h"
#include "twosat/detail/rows.h"

namespace twosat::io {
namespace {

// Finding a name means waiting for memory, so names are found in batches whose waits overlap.
class Names {
 public:
  void push(std::string_view name, bool negated) {
    const std::size_t hash = std::hash<std::string_view>()(name);
    index_.prefetch(hash);
    batch_.push_back({hash, texts_.size(), name.size(), negated});
    texts_ += name;
    if (batch_.size() == 64) flush();
  }

  void flush() {
    for (const Pending& pending : batch_) {
      if (const auto likely = index_.find(pending.hash, [](std::uint32_t) { return true; }))
        __builtin_prefetch(names_[*likely].data());
    }
    for (const auto& [hash, start, size, negated] : batch_) {
      const std::string_view name(texts_.data() + start, size);
      const std::uint32_t variable = find(name, hash).value_or(count());
      if (variable == count()) {
        index_.insert(hash, variable);
        names_.values.insert(names_.values.end(), name.begin(), name.end());
        names_.endRow();
      }
      literals.push_back(Literal::fromIndex(2 * variable + (negated ? 1 : 0)));
    }
    batch_.clear();
    texts_.clear();
  }

  std::uint32_t count() const { return static_cast<std::uint32_t>(names_.size()); }
  std::string_view operator[](std::size_t i) const { return {names_[i].data(), names_[i].size()}; }

  detail::Array<Literal> literals;  // one for each push, numbered by first appearance

 private:
  struct Pending {
    std::size_t hash, start, size;
    bool negated;
  };

  std::optional<std::uint32_t> find(std::string_view name, std::size_t hash) const {
    return index_.find(hash, [&](std::uint32_t at) { return (*this)[at] == name; });
  }

  detail::Rows<char> names_;
  detail::HashIndex index_;
  std::vector<Pending> batch_;
  std::string texts_;
};

class PlainClauseParser {
 public:
  // Returns false unless the line is plain.
  bool readLine(std::string_view line, std::size_t number) {
    rest_ = line;
    if (atEnd()) return true;
    // Without brackets, a | b & c would not be two clauses.
    for (bool joined = andIsOpen_ || take("&"); !atEnd(); joined = andIsOpen_) {
      const bool bracketed = take("(");
      const std::optional<Parsed> first = takeLiteral();
      const bool implies = take("->");
      const bool isPair = implies || take("||") || take("|");
      const std::optional<Parsed> second = isPair ? takeLiteral() : first;
      if (!first || !second || (bracketed && !take(")"))) return false;
      if (joined && (lastWasBare_ || lines_.empty())) return false;
      lastWasBare_ = isPair && !bracketed;
      andIsOpen_ = take("&&") || take("&");
      if ((lastWasBare_ && (joined || andIsOpen_)) || (!andIsOpen_ && !atEnd())) return false;
      names_.push(first->name, first->negated != implies);
      names_.push(second->name, second->negated);
      lines_.push_back(static_cast<std::uint32_t>(number));
      if (atEnd()) return true;
    }
    return false;
  }

  std::optional<Formula> finish() {
    names_.flush();
    if (namesMayBeInDoubt()) return std::nullopt;
    const std::vector<Variable> numbers =
        numbersOfNames(names_.count(), [&](std::size_t i) { return names_[i]; });
    if (andIsOpen_ || lines_.empty() ||
        *std::max_element(numbers.begin(), numbers.end()) >= kMaxVariables)
      return std::nullopt;

    Formula formula;
    for (std::uint32_t i = 0; i < names_.count(); ++i) {
      formula.growTo(numbers[i] + 1);
      formula.setName(numbers[i], std::string(names_[i]));
    }
    for (Literal& literal : names_.literals) literal = renumbered(literal, numbers);
    formula.reserveClauses(lines_.size());
    for (std::size_t i = 0; i < lines_.size(); ++i)
      formula.addClause({names_.literals[2 * i], names_.literals[2 * i + 1]}, lines_[i]);
    return formula;
  }

 private:
  struct Parsed {
    std::string_view name;
    bool negated;
  };

  // The general parser then decides.
  bool namesMayBeInDoubt() const {
    for (std::uint32_t i = 0; i < names_.count(); ++i) {
      if (gluedOrIn(names_[i]) || mayBeAConstant(names_[i])) return true;
    }
    const bool mayHaveATitle = names_.count() > 1 && names_.literals[0] == names_.literals[1] &&
                               !isAtom(names_[0]) && isAtom(names_[1]);
    return mayHaveATitle ||
           findTwoSpellings(names_.count(), [&](std::size_t i) { return names_[i]; });
  }

  bool atEnd() {
    while (!rest_.empty() && rest_[0] == ' ') rest_.remove_prefix(1);
    return rest_.empty() || (rest_[0] == '#' && startsComment(rest_));
  }

  [[gnu::always_inline]] bool take(std::string_view sign) {
    if (atEnd() || rest_[0] != sign[0] || !rest_.starts_with(sign)) return false;
    rest_.remove_prefix(sign.size());
    return true;
  }

  // A name is ASCII, and starts with a letter. In quotes it may also hold the signs of file names.
  std::optional<Parsed> takeLiteral() {
    const bool negated = take("!") || take("~") || take("-") || take("¬");
    const bool quoted = rest_.starts_with('"');
    const std::string_view text = rest_.substr(quoted ? 1 : 0);
    const auto belongs = [&](char c) {
      return isNameCharacter(c) || (quoted && mentions("+-.:/", {&c, 1}));
    };
    const std::string_view name =
        text.substr(0, std::ranges::find_if_not(text, belongs) - text.begin());
    const bool startsWell =
        !name.empty() &&
        (isLetter(name[0]) || (quoted && isDigit(name[0]) && std::ranges::any_of(name, isLetter)));
    if (!startsWell || (quoted ? mentions(name, "->") || !text.substr(name.size()).starts_with('"')
                               : isReservedWord(name) || text.substr(name.size()).starts_with('#')))
      return std::nullopt;
    rest_.remove_prefix(name.size() + (quoted ? 2 : 0));
    return Parsed{name, negated};
  }

  std::string_view rest_;
  Names names_;
  detail::Array<std::uint32_t> lines_;  // by clause
  bool andIsOpen_ = false;
  bool lastWasBare_ = false;  // two literals without brackets
};

}  // namespace

std::optional<Formula> readPlainClauses(TextInput& input) {
  input.remember();
  PlainClauseParser parser;
  bool isPlain = true;
  for (std::size_t bytes = 0; isPlain;) {
    const std::optional<std::string_view> line = input.nextLine();
    if (!line) break;
    bytes += line->size() + 2;
    isPlain = bytes < kMaxLineBytes / 2 && parser.readLine(*line, input.lines().line());
  }
  std::optional<Formula> formula = isPlain ? parser.finish() : std::nullopt;
  if (!formula) input.rewind();
  return formula;
}

}  // namespace twosat::io
