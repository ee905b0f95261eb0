// Changes that put one name in place of another.
#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "tools/locate/change.h"

namespace twosat::locate {
namespace {

// Words of the language and its library that are easily taken for each other.
constexpr std::array<std::pair<std::string_view, std::string_view>, 8> kOpposites = {
    {{"min", "max"},
     {"true", "false"},
     {"first", "second"},
     {"front", "back"},
     {"push_front", "push_back"},
     {"pop_front", "pop_back"},
     {"reserve", "resize"},
     {"resize", "assign"}}};

// The names that could stand in place of the one at this token.
std::set<std::string> alternativesTo(const Outline& outline, std::size_t token) {
  const std::string& text = outline.tokens[token].text;
  std::set<std::string> others;
  if (outline.tokens.isOneOf(token - 1, {".", "->", "::"})) {
    for (const Name& member : outline.members) {
      if (member.text != text) continue;
      for (const Name& other : outline.members) {
        if (other.owner == member.owner && other.type == member.type) others.insert(other.text);
      }
    }
  } else if (const Name* const name = outline.lookUp(text, token)) {
    for (const Name& other : outline.names) {
      if (other.scope.contains(token) && other.type == name->type &&
          outline.lookUp(other.text, token) == &other)
        others.insert(other.text);
    }
  }
  others.erase(text);
  return others;
}

// The tokens of each name in an expression, but for those in its lambdas.
std::map<std::string, std::vector<std::size_t>> namesIn(const Tokens& tokens, Span span) {
  std::map<std::string, std::vector<std::size_t>> names;
  for (std::size_t i = span.begin; i < span.end; ++i) {
    if (tokens.is(i, "[") && !tokens.endsAnOperand(i - 1))
      i = tokens.after(tokens.find({i, span.end}, {"{"})) - 1;
    if (i < span.end && tokens.isName(i)) names[tokens[i].text].push_back(i);
  }
  return names;
}

void addRenamings(const std::vector<std::size_t>& tokens, const std::string& text, Change& change) {
  for (const std::size_t token : tokens) change.edits.push_back({{token, token + 1}, text});
}

void changeNamesIn(const Outline& outline, Span span, std::vector<Change>& changes) {
  const auto names = namesIn(outline.tokens, span);
  const auto add = [&](Change::Kind kind, const std::vector<std::size_t>& tokens,
                       const std::string& text) {
    addRenamings(tokens, text, changes.emplace_back(Change{kind, {}}));
  };
  for (const auto& [text, tokens] : names) {
    for (const std::size_t token : tokens) {
      for (const auto& [one, other] : kOpposites) {
        if ((text == one || text == other) && outline.lookUp(text, token) == nullptr)
          add(Change::Kind::kOperator, {token}, std::string(text == one ? other : one));
      }
      for (const std::string& other : alternativesTo(outline, token))
        add(Change::Kind::kName, {token}, other);
    }
    for (const std::string& other : alternativesTo(outline, tokens[0])) {
      if (tokens.size() > 1) add(Change::Kind::kName, tokens, other);
      if (text < other && names.contains(other)) {
        add(Change::Kind::kSwap, tokens, other);
        addRenamings(names.at(other), text, changes.back());
      }
    }
  }
}

}  // namespace

void addNameChanges(const Outline& outline, std::vector<Change>& changes) {
  for (const Span value : outline.otherValues) changeNamesIn(outline, value, changes);
  for (const auto [kind, span] : outline.slots) {
    if (kind != Slot::Kind::kStatement) changeNamesIn(outline, span, changes);
  }
}

}  // namespace twosat::locate
