#include "tools/locate/bodies.h"

#include <algorithm>
#include <span>

#include "base/strings.h"

namespace twosat::locate {
namespace {

constexpr const char* kLambdaType = "lambda";
constexpr std::size_t kNone = 0;  // no statement inside a function starts at the first token

}  // namespace

// A statement's end depends only on the ends of later ones, so they are found from the back.
BodyReader::BodyReader(Outline& outline)
    : outline_(outline), tokens_(outline.tokens), ends_(tokens_.size() + 1, tokens_.size()) {
  for (std::size_t i = tokens_.size(); i-- > 0;) ends_[i] = endOfStatement(i);
}

// The statement that this one controls, if it is a loop, an `if` or the like. A macro counts as a
// loop where it is used like one: REP(i, n) { ... }.
std::size_t BodyReader::bodyOf(std::size_t statement) const {
  if (tokens_.isOneOf(statement, {"do", "try", "else"})) return statement + 1;
  const std::size_t head = statement + (tokens_.is(statement + 1, "constexpr") ? 2 : 1);
  if (!tokens_.isName(statement) || !tokens_.is(head, "(")) return kNone;
  const std::size_t body = tokens_.after(head);
  const bool isKeyword = tokens_.isOneOf(statement, {"if", "for", "while", "switch"});
  return isKeyword || tokens_.is(body, "{") || tokens_.isName(body) ? body : kNone;
}

// The `else` or `catch` that follows the body and belongs to the statement.
std::size_t BodyReader::continuationOf(std::size_t statement) const {
  const std::size_t next = ends_.at(bodyOf(statement));
  const bool belongs = tokens_.is(next, "else")    ? tokens_.is(statement, "if")
                       : tokens_.is(next, "catch") ? tokens_.isOneOf(statement, {"try", "catch"})
                                                   : false;
  return belongs ? next : kNone;
}

bool BodyReader::isLabel(std::size_t statement) const {
  return tokens_.is(statement, "case") || tokens_.is(statement + 1, ":");
}

std::size_t BodyReader::endOfStatement(std::size_t statement) const {
  if (tokens_[statement].kind == Token::Kind::kDirective || tokens_.is(statement, "{"))
    return tokens_.after(statement);
  std::size_t rest = statement;
  if (const std::size_t body = bodyOf(statement); body != kNone) {
    const std::size_t continuation = continuationOf(statement);
    rest = ends_.at(continuation == kNone ? body : continuation);
    if (!tokens_.is(statement, "do")) return rest;
  }
  const std::string_view mark = isLabel(statement) ? ":" : ";";
  const std::size_t last = tokens_.find({rest, tokens_.size()}, {mark, "}", ")", "]"});
  return std::max(statement + 1, tokens_.is(last, mark) ? last + 1 : last);
}

void BodyReader::readFunction(std::size_t parameters, std::size_t body) {
  addFunction(parameters, body);
  while (!waiting_.empty()) {
    const Waiting next = waiting_.front();
    waiting_.pop_front();
    readStatement(next.statement, next.scopeEnd);
  }
}

void BodyReader::addFunction(std::size_t parameters, std::size_t body) {
  const Span scope{parameters, tokens_.after(body)};
  if (tokens_.is(parameters, "(")) {
    const std::string code = ' ' + tokens_.text(scope);
    for (const Declarator& parameter : parametersIn(tokens_, parameters)) {
      // A recursive lambda gets itself as an `auto` parameter.
      const std::string& name = tokens_[parameter.name].text;
      outline_.names.push_back(
          {name, mentions(code, ' ' + name + " (") ? kLambdaType : parameter.type, scope});
    }
  }
  waiting_.push_back({{body, scope.end}, scope.end});
}

void BodyReader::readStatement(Span statement, std::size_t scopeEnd) {
  const std::size_t first = statement.begin;
  if (tokens_[first].kind == Token::Kind::kDirective || isLabel(first) ||
      tokens_.isOneOf(first, {"using", "typedef", "struct", "class", "enum", "static_assert"}))
    return;
  if (tokens_.is(first, "{")) {
    readBlock(first);
  } else if (bodyOf(first) != kNone) {
    for (std::size_t part = first; part != kNone; part = continuationOf(part)) {
      readHead(part, statement);
      waiting_.push_back({{bodyOf(part), ends_.at(bodyOf(part))}, ends_.at(bodyOf(part))});
    }
  } else if (!tokens_.is(statement.end - 1, ";") ||
             readDeclaration({first, statement.end - 1}, scopeEnd)) {
    return;
  } else {
    readSimple({first, statement.end - 1});
  }
  outline_.slots.push_back({Slot::Kind::kStatement, statement});
}

void BodyReader::readBlock(std::size_t brace) {
  const Span inside = tokens_.inside(brace);
  std::vector<Span>& statements = outline_.blocks.emplace_back();
  for (std::size_t i = inside.begin; i < inside.end; i = statements.back().end) {
    statements.push_back({i, std::min(ends_[i], inside.end)});
    waiting_.push_back({statements.back(), inside.end + 1});
    outline_.slots.push_back({Slot::Kind::kGap, {i, i}});
  }
  outline_.slots.push_back({Slot::Kind::kGap, {inside.end, inside.end}});
}

// What stands in the parentheses of a loop, an `if` or the like.
void BodyReader::readHead(std::size_t keyword, Span statement) {
  const std::size_t bracket = tokens_.is(keyword, "do") ? ends_[keyword + 1] + 1 : keyword + 1;
  if (!tokens_.is(bracket, "(") || tokens_.isOneOf(keyword, {"else", "catch", "switch"})) return;
  const Span head = tokens_.inside(bracket);
  std::vector<Span> parts = tokens_.split(head, ";");
  if (parts.size() > 1) {
    if (!readDeclaration(parts[0], statement.end)) readSimple(parts[0]);
    readCondition(parts[1], statement.end);
    if (parts.size() > 2) readSimple(parts[2]);
  } else if (tokens_.is(keyword, "for")) {
    const std::size_t colon = tokens_.find(head, {":"});
    if (readDeclaration({head.begin, colon}, statement.end)) {
      // The loop's variable is not yet known in the range that it goes through.
      const std::size_t count = outline_.declarations.back().declaration.declarators.size();
      for (Name& name : std::span(outline_.names).last(count)) name.scope.begin = head.end;
    }
    readInitialiser({tokens_.is(colon + 1, "{") ? colon + 1 : colon, head.end}, true);
  } else if (tokens_.isOneOf(keyword, {"if", "while", "do"})) {
    readCondition(head, statement.end);
  } else {
    // A loop's macro declares its first argument.
    parts = tokens_.split(head, ",");
    outline_.names.push_back(
        {tokens_[head.begin].text, std::string(kNumberType), {head.end, statement.end}});
    outline_.otherValues.insert(outline_.otherValues.end(), parts.begin() + 1, parts.end());
  }
}

void BodyReader::readSimple(Span span) {
  if (span.empty() || tokens_.isOneOf(span.begin, {"break", "continue", "goto"})) return;
  addLambdasIn(span);
  if (tokens_.is(span.begin, "return")) {
    outline_.otherValues.push_back({span.begin + 1, span.end});
  } else {
    outline_.slots.push_back({Slot::Kind::kEffect, span});
  }
}

void BodyReader::readCondition(Span span, std::size_t scopeEnd) {
  // Without an initialiser, "a && b" and "a * b" are no declarations.
  if (span.empty() || (tokens_.find(span, {"="}) < span.end && readDeclaration(span, scopeEnd)))
    return;
  addLambdasIn(span);
  outline_.slots.push_back({Slot::Kind::kCondition, span});
}

bool BodyReader::readDeclaration(Span span, std::size_t scopeEnd) {
  const std::optional<Declaration> declaration = declarationIn(tokens_, span);
  if (!declaration) return false;
  outline_.declarations.push_back({span, *declaration});
  for (const Declarator& declarator : declaration->declarators) {
    const Span value = declarator.initialiser;
    const bool isLambda = tokens_.is(value.begin, "=") && tokens_.is(value.begin + 1, "[");
    outline_.names.push_back({tokens_[declarator.name].text,
                              isLambda ? kLambdaType : declarator.type,
                              {value.empty() ? span.end : value.end, scopeEnd}});
    // A constant such as "const int size = 100" may be needed while compiling.
    const bool isConstant = declaration->isConst &&
                            tokens_[value.end - 1].kind == Token::Kind::kLiteral &&
                            !tokens_.isName(value.begin + 1);
    if (!declaration->isStatic && !isConstant) readInitialiser(value, declarator.isReference);
  }
  return true;
}

void BodyReader::readInitialiser(Span initialiser, bool isReference) {
  if (tokens_.is(initialiser.begin, "=") && tokens_.is(initialiser.begin + 1, "{"))
    ++initialiser.begin;
  if (initialiser.empty() || addLambdasIn(initialiser)) return;
  const bool isList = tokens_.isOneOf(initialiser.begin, {"(", "{"});
  for (const Span value : isList ? tokens_.split(tokens_.inside(initialiser.begin), ",")
                                 : std::vector<Span>{{initialiser.begin + 1, initialiser.end}}) {
    if (value.empty() || tokens_.is(value.begin, "{")) continue;
    // A container or a stream that is passed to a constructor must not be copied.
    const Name* const name = outline_.lookUp(tokens_[value.begin].text, value.begin);
    const bool isObject = value.size() == 1 && name != nullptr && name->type != kNumberType;
    outline_.slots.push_back(
        {(isReference && !isList) || isObject ? Slot::Kind::kReference : Slot::Kind::kValue,
         value});
  }
}

// Returns whether there are any.
bool BodyReader::addLambdasIn(Span span) {
  const std::size_t before = waiting_.size();
  for (std::size_t i = span.begin; i < span.end; ++i) {
    if (!tokens_.is(i, "[") || tokens_.endsAnOperand(i - 1)) continue;
    const std::size_t body = tokens_.find({i, span.end}, {"{", ")"});
    if (body == span.end || !tokens_.is(body, "{")) continue;
    addFunction(tokens_.after(i), body);
    i = tokens_[body].partner;
  }
  return waiting_.size() > before;
}

}  // namespace twosat::locate
