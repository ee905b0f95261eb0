// Changes of whole statements and declarations.
#include <algorithm>

#include "tools/locate/change.h"

namespace twosat::locate {
namespace {

void changeKeywords(const Tokens& tokens, Span statement, std::vector<Change>& changes) {
  const std::size_t first = statement.begin;
  const auto replace = [&](std::size_t token, std::string_view other) {
    if (!tokens.is(token, other))
      changes.push_back({Change::Kind::kOperator, {{{token, token + 1}, std::string(other)}}});
  };
  if (tokens.isOneOf(first, {"break", "continue", "return"}) && statement.size() == 2) {
    for (const char* other : {"break", "continue", "return"}) replace(first, other);
  }
  if (tokens.is(first, "while")) replace(first, "if");
  if (!tokens.is(first, "if")) return;
  const std::size_t otherwise = tokens.find(statement, {"else"});
  otherwise == statement.end ? replace(first, "while") : replace(otherwise, "");
}

// A loop such as "for (int i = a; i < b; ++i)" goes through its numbers from the other end.
void reverseLoop(const Tokens& tokens, Span statement, std::vector<Change>& changes) {
  if (!tokens.is(statement.begin, "for")) return;
  const std::vector<Span> head = tokens.split(tokens.inside(statement.begin + 1), ";");
  if (head.size() != 3) return;
  const Span start{tokens.find(head[0], {"="}) + 1, head[0].end};
  const std::string& counter = tokens[head[1].begin].text;
  const std::size_t comparison = head[1].begin + 1;
  if (start.empty() || !tokens.is(start.begin - 2, counter) ||
      !tokens.isOneOf(comparison, {"<", "<=", ">", ">="}))
    return;

  const bool rises = tokens.isOneOf(comparison, {"<", "<="});
  const std::string first = '(' + tokens.text(start) + ')';
  std::string last = '(' + tokens.text({comparison + 1, head[1].end}) + ')';
  if (tokens.isOneOf(comparison, {"<", ">"})) last += rises ? "- 1" : "+ 1";
  // "i >= 0" would never end a loop whose counter is unsigned, but "i + 1 > 0" does.
  const std::string goesOn = rises ? counter + "+ 1 >" + first : counter + '<' + first + "+ 1";
  changes.push_back(
      {Change::Kind::kSwap,
       {{start, last}, {head[1], goesOn}, {head[2], counter + (rises ? "--" : "++")}}});
}

// Whether each name of the statement would mean the same at that token.
bool keepsItsMeaning(const Outline& outline, Span statement, std::size_t at) {
  for (std::size_t i = statement.begin; i < statement.end; ++i) {
    if (!outline.tokens.isName(i) || outline.tokens.isOneOf(i - 1, {".", "->", "::"})) continue;
    const Name* const name = outline.lookUp(outline.tokens[i].text, i);
    if (name != nullptr && !statement.contains(name->scope.begin) &&
        outline.lookUp(name->text, at) != name)
      return false;
  }
  return true;
}

// A statement moves within its block, or just past a brace: to either end of a block in the
// statement before or after it, or out of its own block.
void moveStatements(const Outline& outline, const std::vector<Span>& block,
                    std::vector<Change>& changes) {
  const Tokens& tokens = outline.tokens;
  const auto isSlot = [&](Slot::Kind kind, Span span) {
    return std::ranges::any_of(outline.slots,
                               [&](Slot slot) { return slot.kind == kind && slot.span == span; });
  };
  for (const Span statement : block) {
    if (!isSlot(Slot::Kind::kEffect, {statement.begin, statement.end - 1})) continue;
    std::vector<std::size_t> places = {block.back().end};
    for (const Span other : block) places.push_back(other.begin);
    if (tokens.is(statement.begin - 1, "}")) places.push_back(statement.begin - 1);
    if (tokens.is(statement.end, "}")) places.push_back(statement.end + 1);
    if (const std::size_t next = tokens.find({statement.end, block.back().end}, {"{", ";"});
        tokens.is(next, "{"))
      places.push_back(next + 1);
    for (const std::vector<Span>& outer : outline.blocks) {
      for (const Span around : outer) {
        if (statement == block.front() && tokens.find(around, {"{"}) + 1 == statement.begin)
          places.push_back(around.begin);
      }
    }
    for (const std::size_t place : places) {
      if (place != statement.begin && place != statement.end &&
          isSlot(Slot::Kind::kGap, {place, place}) && keepsItsMeaning(outline, statement, place))
        changes.push_back(
            {Change::Kind::kMoved, {{statement, ";"}, {{place, place}, tokens.text(statement)}}});
    }
  }
}

void changeDeclaration(const Outline& outline, const LocalDeclaration& local,
                       std::vector<Change>& changes) {
  const Tokens& tokens = outline.tokens;
  std::string assignments;
  bool hidesAll = true;
  for (const auto& [name, type, isReference, initialiser] : local.declaration.declarators) {
    const std::string& text = tokens[name].text;
    const bool copies = tokens.is(initialiser.begin, "=") ? tokens.isName(initialiser.begin + 1)
                                                          : tokens.is(local.span.end, ":");
    if (copies && !isReference && !local.declaration.isConst)
      changes.push_back({Change::Kind::kDeclaration, {{{name, name + 1}, '&' + text}}});
    hidesAll &= outline.lookUp(text, local.span.begin) != nullptr;
    if (initialiser.empty()) continue;
    assignments += text;
    if (!tokens.is(initialiser.begin, "=")) assignments.append("= decltype(").append(text) += ')';
    assignments += tokens.text(initialiser) + ',';
  }
  if (hidesAll && tokens.is(local.span.end, ";"))
    changes.push_back({Change::Kind::kDeclaration, {{local.span, assignments + "void()"}}});
}

}  // namespace

void addStatementChanges(const Outline& outline, std::vector<Change>& changes) {
  for (const auto [kind, span] : outline.slots) {
    if (kind != Slot::Kind::kStatement || outline.tokens.is(span.begin, "{")) continue;
    changes.push_back({Change::Kind::kDropped, {{span, ";"}}});
    changeKeywords(outline.tokens, span, changes);
    reverseLoop(outline.tokens, span, changes);
  }
  for (const std::vector<Span>& block : outline.blocks) moveStatements(outline, block, changes);
  for (const LocalDeclaration& local : outline.declarations)
    changeDeclaration(outline, local, changes);
}

}  // namespace twosat::locate
