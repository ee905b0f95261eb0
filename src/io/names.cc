#include "io/names.h"

#include <algorithm>
#include <unordered_map>

#include "base/text.h"
#include "io/accents.h"

namespace twosat::io {
namespace {

bool isV(char c) { return c == 'v' || c == 'V'; }
bool isSubscript(char32_t code) { return code >= U'₀' && code <= U'₉'; }

std::size_t atomLength(std::string_view text) {
  if (text.empty() || isDigit(text[0]) || text[0] == '_') return 0;
  std::size_t length = firstCharacter(text).length;
  if (length + 1 < text.size() && text[length] == '_' && isDigit(text[length + 1])) ++length;
  while (length < text.size()) {
    const Character next = firstCharacter(text.substr(length));
    if (!isDigit(text[length]) && !isSubscript(next.code)) break;
    length += next.length;
  }
  return length;
}

// The two names that a longer one is made of, if both are in the formula.
template <class IsName>
std::vector<std::string> namesAroundV(std::string_view text, const IsName& isName) {
  for (std::size_t at = 1; at + 1 < std::min<std::size_t>(text.size(), 100); ++at) {
    if (isV(text[at]) && isName(text.substr(0, at)) && isName(text.substr(at + 1)))
      return {std::string(text.substr(0, at)), std::string(text.substr(at + 1))};
  }
  return {};
}

// Whether the v has another letter case than the atoms around it, as in AvB.
bool standsOut(const std::string& name, const std::vector<std::string>& atoms) {
  const auto isLowerCase = [](const std::string& atom) { return lowerCase(atom) == atom; };
  return !atoms.empty() && (name[atoms[0].size()] == 'v' ? std::ranges::none_of(atoms, isLowerCase)
                                                         : std::ranges::all_of(atoms, isLowerCase));
}

class NameDisambiguator {
 public:
  NameDisambiguator(const Usage& usage, Lexer& lexer) : usage_(usage), lexer_(lexer) {
    for (const UsedName& name : usage.names) {
      if (name.notAlone || !name.bracketed) continue;
      const std::vector<std::string> atoms = atomsAroundV(name.text);
      for (const std::string& atom : std::set(atoms.begin(), atoms.end())) ++asParts_[atom];
    }
  }

  Disambiguation run() && {
    for (const UsedName& name : usage_.names) {
      if (name.quoted) {
        considerQuotes(name);
        continue;
      }
      if (!usage_.hasPairs) considerV(name);
      considerBar(name);
      considerSpelling(name);
    }
    return std::move(result_);
  }

 private:
  bool isName(const std::string& text) const { return usage_.find(text).has_value(); }

  // A spreadsheet puts quotes around whatever a cell holds: it saves (1, -2) as "(1"," -2)".
  void considerQuotes(const Lexeme& name) {
    if (name.text.find_first_of("([") == 0 && name.text.find_first_of(")]") == std::string::npos)
      warn(name, "is read as a name, bracket and all, because it is in quotes");
    else if (usage_.hasPairs && trimmed(name.text) != name.text)
      warn(name, "is read as a name, spaces and all. Remove the spaces if they are no part of it");
  }

  void considerV(const UsedName& name) {
    const std::vector<std::string> atoms = atomsAroundV(name.text);
    const std::vector<std::string> parts =
        atoms.empty()
            ? namesAroundV(name.text,
                           [&](std::string_view part) { return isName(std::string(part)); })
            : atoms;
    if (parts.empty()) return;
    const bool alone = !name.notAlone;
    const bool bracketed = name.bracketed;
    const auto elsewhere = std::ranges::count_if(parts, [&](const std::string& part) {
      return isName(part) ||
             (asParts_.contains(part) && asParts_.at(part) > (alone && bracketed ? 1 : 0));
    });
    const bool allElsewhere = elsewhere == std::ssize(parts);
    const std::string asOr = quote(parts[0] + " | " + parts[1]);
    if (alone && (allElsewhere || (bracketed && usage_.sawGluedV))) {
      result_.disjunctions[name.text] = parts;
      if (atoms.empty() || !bracketed || !usage_.sawGluedV)
        warn(name, "is read as " + asOr + "; put it in quotes if it is one name");
    } else if (allElsewhere || standsOut(name.text, atoms) ||
               (alone && (elsewhere > 0 || (bracketed && parts[0] != parts[1])))) {
      warn(name, "is read as one name; write " + asOr + " if the v means 'or'");
    }
  }

  void considerBar(const Lexeme& name) {
    const std::optional<std::string> plain = withoutBar(name.text);
    if (!plain) return;
    if (usage_.sawBar || isName(*plain)) result_.negations.insert(name.text);
    if (usage_.sawBar) return;
    warn(name, isName(*plain)
                   ? "is read as the negation of " + quote(*plain) +
                         "; put it in quotes if it is a name of its own"
                   : "is read as a name of its own; write !" + *plain + " if the bar means 'not'");
  }

  void considerSpelling(const UsedName& name) {
    const std::string plain = plainSpelling(name.text);
    if (plain == name.text) return;
    const std::optional<std::uint32_t> at = usage_.find(plain);
    const UsedName* like =
        at ? &usage_.names[*at] : firstSpelling_.emplace(plain, &name).first->second;
    if (like == &name || like->quoted) return;
    warn(name, "and " + quote(like->text) +
                   " are read as two variables. If they are one, spell them alike; if not, put "
                   "them in quotes");
  }

  void warn(const Lexeme& name, const std::string& what) {
    lexer_.warn(name.place, quote(name.text) + ' ' + what);
  }

  const Usage& usage_;
  Lexer& lexer_;
  std::map<std::string, int> asParts_;  // in how many bracketed names like avb
  std::unordered_map<std::string, const UsedName*> firstSpelling_;  // by plain spelling
  Disambiguation result_;
};

}  // namespace

std::optional<std::uint32_t> Usage::find(const std::string& text) const {
  const std::string letters = decomposed(text);
  return index_.find(std::hash<std::string>()(letters), [&](std::uint32_t at) {
    return names[at].text == text || decomposed(names[at].text) == letters;
  });
}

std::uint32_t Usage::add(Lexeme name) {
  index_.insert(std::hash<std::string>()(decomposed(name.text)), names.size());
  names.push_back({std::move(name)});
  return static_cast<std::uint32_t>(names.size() - 1);
}

bool isAtom(std::string_view name) { return !name.empty() && atomLength(name) == name.size(); }

std::vector<std::string> atomsAroundV(std::string_view name) {
  std::vector<std::string> atoms;
  if (atomLength(name) == name.size()) return atoms;
  while (const std::size_t length = atomLength(name)) {
    atoms.emplace_back(name.substr(0, length));
    if (length == name.size()) return atoms;
    if (!isV(name[length])) break;
    name.remove_prefix(length + 1);
  }
  return {};
}

bool isNumberedDisjunction(const std::vector<std::string>& atoms) {
  return !atoms.empty() && std::ranges::all_of(atoms, [](const std::string& atom) {
    return characterCount(atom) > 1;
  });
}

bool mayHoldAnOr(std::string_view name, const std::function<bool(std::string_view)>& isName) {
  return std::ranges::any_of(name, [](char c) { return isV(c); }) &&
         (!atomsAroundV(name).empty() || !namesAroundV(name, isName).empty());
}

std::string plainSpelling(std::string_view name) {
  const bool atom = isAtom(name);
  std::string plain;
  for (Character next{}; !name.empty(); name.remove_prefix(next.length)) {
    next = firstCharacter(name);
    if (atom && next.code == '_') continue;
    appendUtf8(plain, isSubscript(next.code) ? next.code - U'₀' + '0' : narrowed(next.code));
  }
  // Mathematics tells p from P.
  return characterCount(plain) == 1 ? plain : caseless(plain);
}

std::optional<std::string> withoutBar(const std::string& name) {
  if (name.size() > 40 || isAscii(name)) return std::nullopt;
  const std::string whole = decomposed(name);
  std::string plain = whole;
  for (const std::string_view bar : {kMacron, kOverline}) {
    for (std::size_t at = 0; (at = plain.find(bar, at)) != std::string::npos;) {
      if (at == 0 || plain.compare(at + bar.size(), bar.size(), bar) == 0)
        return std::nullopt;  // a bar over a bar
      plain.erase(at, bar.size());
    }
  }
  return plain != whole && isAtom(plain) ? std::optional(plain) : std::nullopt;
}

Disambiguation disambiguate(const Usage& usage, Lexer& lexer) {
  return NameDisambiguator(usage, lexer).run();
}

}  // namespace twosat::io
