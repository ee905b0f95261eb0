#include "tools/web/exercise.h"

#include <algorithm>
#include <array>
#include <bitset>

#include "base/strings.h"
#include "twosat/read.h"
#include "twosat/solve.h"

namespace twosat::web {
namespace {

// The page tries every triple of models, and every choice of the helpers.
constexpr Variable kMostVariables = 8;
constexpr Variable kMostHelpers = 16;

// A set of assignments. In assignment a, variable i has the value of bit i of a.
using Cases = std::bitset<std::size_t{1} << kMostVariables>;

Cases casesOf(Literal literal) {
  Cases cases;
  for (std::size_t values = 0; values < cases.size(); ++values)
    cases[values] = (values >> literal.variable() & 1) != (literal.isNegative() ? 1U : 0U);
  return cases;
}

// Whether the clauses of two that hold in all these cases allow no other.
bool fitsTwoSat(const Cases& cases) {
  Cases allowed = ~Cases();
  for (const Literal a : AllLiterals(kMostVariables)) {
    for (const Literal b : AllLiterals(kMostVariables)) {
      const Cases clause = casesOf(a) | casesOf(b);
      if ((cases & clause) == cases) allowed &= clause;
    }
  }
  return allowed == cases;
}

// A formula would take the others for an operator, a constant or a row's number.
bool isPlainName(const std::string& name) {
  constexpr std::array kReserved = {"not", "and", "or", "xor", "true", "false"};
  const std::string lower = lowerCase(name);
  return !name.empty() && isLetter(name[0]) && std::ranges::all_of(name, isNameCharacter) &&
         std::ranges::count(kReserved, lower) == 0 &&
         !(name.size() > 1 && lower[0] == 'x' && std::ranges::all_of(name.substr(1), isDigit));
}

class ExerciseCheck {
 public:
  ExerciseCheck(const Exercise& exercise, const std::string& fileName)
      : exercise_(exercise), fileName_(fileName) {}

  std::vector<Diagnostic> run() && {
    checkKeys("the exercise", 0,
              {{"title", exercise_.title.has_value()},
               {"story", exercise_.story.has_value()},
               {"variables", exercise_.variables.has_value()},
               {"rules", exercise_.rules.has_value()},
               {"hint"},
               {"solution"},
               {"most_clauses"}},
              exercise_.otherKeys);
    for (const auto& [name, meanings] : *exercise_.variables) {
      require(!formula_.find(name.text), name.line, quote(name.text) + " comes twice");
      require(meanings.size() >= 2, name.line,
              quote(name.text) + " needs two phrases, for true and for false");
      addVariable(name, kMostVariables, "variables");
    }
    checkRules();
    if (!exercise_.solution.empty()) checkSolution();
    if (const std::optional<std::size_t> line = exercise_.lineOfSolutionInWords)
      warnings_.push_back(
          {fileName_, *line, "'solution' is ignored, since it is not a list of clauses"});
    const std::size_t shown = exercise_.solution.empty() ? ruleClauses_ : exercise_.solution.size();
    require(
        shown <= exercise_.mostClauses.value_or(shown), 0,
        "its solution has " + counted(shown, "clause") + R"(, which is more than "most_clauses")");
    return std::move(warnings_);
  }

 private:
  struct Key {
    const char* name;
    bool isSatisfied = true;  // It is there, or it is optional.
  };

  void require(bool holds, std::size_t line, const std::string& cause) const {
    if (!holds) throw FileError({fileName_, line, cause});
  }

  // If a key is missing, an unknown one may be its misspelling, so the error names those too.
  void checkKeys(const std::string& owner, std::size_t line, const std::vector<Key>& keys,
                 const std::vector<Exercise::Text>& others) {
    std::vector<std::string> known;
    known.reserve(keys.size());
    for (const Key& key : keys) known.push_back(quote(key.name));
    std::vector<std::string> unknown;
    for (const Exercise::Text& key : others) {
      unknown.push_back(quote(key.text));
      warnings_.push_back({fileName_, key.line,
                           "the key " + unknown.back() + " is ignored. The keys of " + owner +
                               " are " + listed(known)});
    }
    const auto missing = std::ranges::find(keys, false, &Key::isSatisfied);
    if (missing == keys.end()) return;
    throw FileError({fileName_, others.size() == 1 ? others[0].line : line,
                     owner + " lacks the key " + quote(missing->name) +
                         (others.empty() ? "" : ", and has the unknown " + listed(unknown))});
  }

  void addVariable(const Exercise::Text& name, Variable most, const std::string& noun) {
    require(isPlainName(name.text), name.line,
            quote(name.text) + " is not a plain name, such as lamp or door_2");
    require(formula_.variableCount() < most, name.line,
            quote(name.text) + " is past the limit of " + std::to_string(most) + ' ' + noun);
    formula_.addVariable(name.text);
  }

  // "!lamp | power"
  std::vector<Literal> literalsOf(const Exercise::Text& clause, bool allowsHelpers) {
    std::vector<Literal> literals;
    for (const std::string& piece : splitAt(clause.text, "|")) {
      const std::string word = trimmed(piece);
      const std::string name = word.substr(word.starts_with('!') ? 1 : 0);
      if (allowsHelpers && !formula_.find(name))
        addVariable({name, clause.line}, exercise_.variables->size() + kMostHelpers,
                    "variables and helpers");
      const std::optional<Variable> variable = formula_.find(name);
      require(variable.has_value(), clause.line,
              quote(name) + " is not one of the variables. A clause has only names, ! and |");
      literals.push_back(word.starts_with('!') ? Literal::negative(*variable)
                                               : Literal::positive(*variable));
    }
    return literals;
  }

  void checkRules() {
    std::size_t lineOfLongClause = 0;
    for (std::size_t number = 0; const Exercise::Rule& rule : *exercise_.rules) {
      const std::string name = "rule " + std::to_string(++number);
      checkKeys(name, rule.line,
                {{"text", rule.text.has_value()}, {"clauses", rule.clauses.has_value()}},
                rule.otherKeys);
      if (rule.clauses->empty())
        warnings_.push_back(
            {fileName_, rule.line,
             name + " has no clauses, so it forbids nothing, whatever its text says"});
      for (const Exercise::Text& clause : *rule.clauses) {
        const std::vector<Literal> literals = literalsOf(clause, false);
        Cases cases;
        for (const Literal literal : literals) cases |= casesOf(literal);
        allowed_ &= cases;
        if (literals.size() > 2) lineOfLongClause = clause.line;
        ++ruleClauses_;
      }
    }
    require(lineOfLongClause == 0 || !fitsTwoSat(allowed_), lineOfLongClause,
            "the rules can be written in 2-SAT, so each clause must have at most two literals");
  }

  void checkSolution() {
    for (const Exercise::Text& clause : exercise_.solution) {
      const std::vector<Literal> literals = literalsOf(clause, true);
      require(literals.size() <= 2, clause.line, "a solution's clause has at most two literals");
      formula_.addClause(literals.front(), literals.back());
    }
    const auto count = static_cast<Variable>(exercise_.variables->size());
    for (std::size_t values = 0; values < std::size_t{1} << count; ++values) {
      SolveOptions options;
      std::vector<std::string> phrases;
      for (Variable i = 0; i < count; ++i) {
        const bool isTrue = (values >> i & 1) != 0;
        options.assumptions.push_back(isTrue ? Literal::positive(i) : Literal::negative(i));
        phrases.push_back(
            printableLine((*exercise_.variables)[i].meanings[isTrue ? 0 : 1].text, 80));
      }
      require(solve(formula_, options).satisfiable() == allowed_[values],
              exercise_.solution[0].line,
              std::string(allowed_[values] ? "the solution forbids, and the rules allow, that "
                                           : "the solution allows, and the rules forbid, that ") +
                  listed(phrases));
    }
  }

  const Exercise& exercise_;
  const std::string& fileName_;
  Formula formula_;           // the names, and the solution's clauses
  Cases allowed_ = ~Cases();  // by the rules
  std::size_t ruleClauses_ = 0;
  std::vector<Diagnostic> warnings_;
};

}  // namespace

std::vector<Diagnostic> requireUsable(const Exercise& exercise, const std::string& fileName) {
  return ExerciseCheck(exercise, fileName).run();
}

}  // namespace twosat::web
