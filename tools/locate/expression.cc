#include "tools/locate/expression.h"

#include <array>
#include <optional>

#include "base/strings.h"

namespace twosat::locate {
namespace {

using Form = Expression::Form;
using Use = Expression::Use;

// The weakest first.
constexpr std::array<std::string_view, 12> kPrecedence = {
    " , ",         " = += -= *= /= %= &= |= ^= <<= >>= ? ",
    " || ",        " && ",
    " | ",         " ^ ",
    " & ",         " == != ",
    " < <= > >= ", " << >> ",
    " + - ",       " * / % "};
constexpr std::size_t kAssignments = 1;  // the only level that groups from the right

std::optional<std::size_t> weakestOperator(const Tokens& tokens, Span span) {
  std::optional<std::size_t> weakest;
  std::size_t weakestLevel = kPrecedence.size();
  for (std::size_t i = tokens.after(span.begin); i < span.end; i = tokens.after(i)) {
    if (tokens[i].kind != Token::Kind::kSign || !tokens.endsAnOperand(i - 1)) continue;
    for (std::size_t level = 0; level < kPrecedence.size(); ++level) {
      const bool isWeaker =
          level < weakestLevel || (level == weakestLevel && level != kAssignments);
      if (!isWeaker || !mentions(kPrecedence.at(level), ' ' + tokens[i].text + ' ')) continue;
      weakest = i;
      weakestLevel = level;
    }
  }
  return weakest;
}

// The colon that belongs to the question mark before this span.
std::size_t colonOfChoice(const Tokens& tokens, Span rest) {
  int open = 1;
  for (; !rest.empty(); rest.begin = tokens.after(rest.begin)) {
    open += tokens.is(rest.begin, "?") ? 1 : tokens.is(rest.begin, ":") ? -1 : 0;
    if (open == 0) return rest.begin;
  }
  return rest.end;
}

Expression takenApart(const Tokens& tokens, Span span, Use use) {
  const auto [first, end] = span;
  if (tokens.isOneOf(first, {"[", "sizeof"}) && !weakestOperator(tokens, span))
    return {span, Use::kOther};
  if (const std::optional<std::size_t> sign = weakestOperator(tokens, span)) {
    const Span left{first, *sign};
    if (!tokens.is(*sign, "?")) return {span, use, Form::kBinary, *sign, {left, {*sign + 1, end}}};
    const std::size_t colon = colonOfChoice(tokens, {*sign + 1, end});
    return {span, use, Form::kChoice, *sign, {left, {*sign + 1, colon}, {colon + 1, end}}};
  }
  if (tokens.isOneOf(first, {"!", "-", "+", "~", "*", "&", "++", "--"}))
    return {span, use, Form::kPrefix, first, {{first + 1, end}}};
  if (tokens.isOneOf(end - 1, {"++", "--"}))
    return {span, use, Form::kPostfix, end - 1, {{first, end - 1}}};
  if (const std::size_t next = tokens.after(first); tokens.is(first, "(")) {
    if (next == end) return {span, use, Form::kGroup, first, {tokens.inside(first)}};
    if (tokens.isName(next) || tokens.is(next, "("))
      return {span, use, Form::kGroup, first, {{next, end}}};
  }
  Expression operand{span, use};
  for (std::size_t i = first; i < end; i = tokens.after(i)) {
    if (!tokens.isOneOf(i, {"(", "[", "{"}) || tokens.inside(i).empty()) continue;
    for (const Span argument : tokens.split(tokens.inside(i), ","))
      operand.parts.push_back(argument);
  }
  return operand;
}

Use useOfPart(const Tokens& tokens, const Expression& whole, std::size_t part) {
  if (whole.form == Form::kOperand) return Use::kValue;
  if (whole.form == Form::kGroup) return whole.use;
  if (whole.form == Form::kChoice) return part == 0 ? Use::kCondition : whole.use;
  const std::string sign = ' ' + tokens[whole.sign].text + ' ';
  if (mentions(" && || ! ", sign)) return Use::kCondition;
  const bool isWritten =
      mentions(" ++ -- , >> ", sign) || (whole.form == Form::kPrefix && mentions(" & * ", sign)) ||
      (part == 0 && (sign == " << " || mentions(kPrecedence[kAssignments], sign)));
  return isWritten ? Use::kOther : Use::kValue;
}

}  // namespace

std::vector<Expression> expressionsIn(const Tokens& tokens, Span span, Use use) {
  std::vector<Expression> all;
  if (!span.empty()) all.push_back(takenApart(tokens, span, use));
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Expression whole = all[i];
    for (std::size_t part = 0; part < whole.parts.size(); ++part) {
      if (!whole.parts[part].empty())
        all.push_back(takenApart(tokens, whole.parts[part], useOfPart(tokens, whole, part)));
    }
  }
  return all;
}

}  // namespace twosat::locate
