#include "tools/locate/tokens.h"

#include <algorithm>
#include <array>
#include <utility>

#include "base/strings.h"

namespace twosat::locate {
namespace {

using Kind = Token::Kind;

constexpr std::array<std::string_view, 24> kLongSigns = {
    "<=>", "<<=", ">>=", "...", "::", "->", "++", "--", "<<", ">>", "<=", ">=",
    "==",  "!=",  "&&",  "||",  "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^="};

bool isPartOfAName(char c) { return isNameCharacter(c) || (c & 0x80) != 0; }

std::size_t lengthThrough(std::string_view text, std::string_view end, std::size_t from) {
  const std::size_t at = text.find(end, from);
  return at == std::string_view::npos ? text.size() : at + end.size();
}

// A backslash continues a line, and so does a directive's comment of several lines.
std::size_t lengthOfLine(std::string_view text) {
  std::size_t at = 0;
  for (bool inComment = false; at < text.size() && text[at] != '\n' && text[at] != '\r';) {
    const std::string_view rest = text.substr(at);
    inComment |= rest.starts_with("//");
    at += rest.starts_with("\\\r\n")             ? 3
          : rest.starts_with("\\\n")             ? 2
          : rest.starts_with("/*") && !inComment ? lengthThrough(rest, "*/", 2)
                                                 : 1;
  }
  return at;
}

std::size_t lengthOfBlankOrComment(std::string_view text) {
  if (text.starts_with("//")) return lengthOfLine(text);
  if (text.starts_with("/*")) return lengthThrough(text, "*/", 2);
  if (text.starts_with("\xEF\xBB\xBF")) return 3;
  return mentions(" \t\r\n\f\v\\", text.substr(0, 1)) ? 1 : 0;
}

// Of the number, character or string that starts the text; or else 0.
std::size_t lengthOfLiteral(std::string_view text) {
  if (text.starts_with("R\"")) {
    const std::string delimiter(text.substr(2, text.find('(') - 2));
    return lengthThrough(text, ')' + delimiter + '"', 2);
  }
  std::size_t at = 1;
  if (text[0] == '"' || text[0] == '\'') {
    while (at < text.size() && text[at] != text[0] && text[at] != '\n')
      at += text[at] == '\\' ? 2 : 1;
    return std::min(at + 1, text.size());
  }
  if (!isDigit(text[0]) && !(text[0] == '.' && text.size() > 1 && isDigit(text[1]))) return 0;
  const auto continues = [&](char c) {
    return isNameCharacter(c) || c == '.' || c == '\'' ||
           ((c == '-' || c == '+') && (text[at - 1] == 'e' || text[at - 1] == 'E'));
  };
  while (at < text.size() && continues(text[at])) ++at;
  return at;
}

// Only a compiler can be sure whether "<" compares. We take it for a bracket if what follows could
// be a list of types and sizes, up to a matching ">". Returns 0 otherwise.
std::size_t lengthOfTemplateArguments(std::string_view text) {
  int angles = 0;
  int parentheses = 0;
  for (std::size_t at = 0; at < text.size() && text[0] == '<'; ++at) {
    const char c = text[at];
    angles += c == '<' ? 1 : c == '>' ? -1 : 0;
    parentheses += c == '(' ? 1 : c == ')' ? -1 : 0;
    if (angles == 0) return parentheses == 0 ? at + 1 : 0;
    const std::string_view pair = text.substr(at, 2);
    if (parentheses < 0 || pair == "<<" || pair == "&&" ||
        !(isNameCharacter(c) || mentions("<>():,*&+ \t\r\n", {&c, 1})))
      break;
  }
  return 0;
}

std::pair<Kind, std::size_t> kindAndLength(std::string_view text, bool followsAName) {
  if (text[0] == '#') return {Kind::kDirective, lengthOfLine(text)};
  if (const std::size_t length = lengthOfLiteral(text)) return {Kind::kLiteral, length};
  if (isPartOfAName(text[0]))
    return {Kind::kName, std::ranges::find_if_not(text, isPartOfAName) - text.begin()};
  if (const std::size_t length = followsAName ? lengthOfTemplateArguments(text) : 0)
    return {Kind::kTemplateArguments, length};
  for (const std::string_view sign : kLongSigns) {
    if (text.starts_with(sign)) return {Kind::kSign, sign.size()};
  }
  return {Kind::kSign, 1};
}

// Each token gets one spelling.
Token normalised(Token token) {
  if (token.kind == Kind::kTemplateArguments)
    std::ranges::replace_if(
        token.text, [](char c) { return c == '\n' || c == '\r'; }, ' ');
  for (const auto& [word, sign] : {std::pair{"and", "&&"}, {"or", "||"}, {"not", "!"}}) {
    if (token.text == word) return {Kind::kSign, sign, token.line};
  }
  return token;
}

bool matchBrackets(std::vector<Token>& tokens) {
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::string& text = tokens[i].text;
    if (text == "(" || text == "[" || text == "{") open.push_back(i);
    if (text != ")" && text != "]" && text != "}") continue;
    if (open.empty() || !mentions("() [] {}", tokens[open.back()].text + text)) return false;
    tokens[open.back()].partner = i;
    open.pop_back();
  }
  return open.empty();
}

}  // namespace

Tokens::Tokens(std::string_view source) {
  for (int line = 1; !source.empty();) {
    std::size_t length = lengthOfBlankOrComment(source);
    if (length == 0) {
      const auto found = kindAndLength(source, isName(size() - 1));
      length = found.second;
      tokens_.push_back(normalised({found.first, std::string(source.substr(0, length)), line}));
    }
    for (; length > 0; --length, source.remove_prefix(1)) {
      if (source[0] == '\n' || (source[0] == '\r' && !source.starts_with("\r\n"))) ++line;
    }
  }
  bracketsMatch_ = matchBrackets(tokens_);
  if (!bracketsMatch_) tokens_.clear();
}

bool Tokens::isOneOf(std::size_t i, std::initializer_list<std::string_view> texts) const {
  return std::ranges::find(texts, (*this)[i].text) != texts.end();
}

bool Tokens::endsAnOperand(std::size_t i) const {
  if (isOneOf(i, {"return", "else", "do", "case", "throw", "delete", "new"})) return false;
  return (*this)[i].kind != Kind::kSign || isOneOf(i, {")", "]", "}", "++", "--"});
}

std::size_t Tokens::after(std::size_t i) const { return std::max(i, (*this)[i].partner) + 1; }

std::size_t Tokens::find(Span span, std::initializer_list<std::string_view> texts) const {
  std::size_t i = span.begin;
  while (i < span.end && !isOneOf(i, texts)) i = after(i);
  return std::min(i, span.end);
}

std::vector<Span> Tokens::split(Span span, std::string_view separator) const {
  std::vector<Span> parts;
  for (; span.begin <= span.end; span.begin = parts.back().end + 1)
    parts.push_back({span.begin, find(span, {separator})});
  return parts;
}

std::string Tokens::text(Span span) const {
  std::string text;
  for (std::size_t i = span.begin; i < span.end; ++i) {
    const Token& token = (*this)[i];
    text += token.kind == Kind::kDirective ? '\n' + token.text + '\n' : token.text + ' ';
  }
  return text;
}

}  // namespace twosat::locate
