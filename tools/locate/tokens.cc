#include "tools/locate/tokens.h"

#include <algorithm>
#include <array>
#include <utility>

#include "base/strings.h"
#include "tools/syntax/syntax.h"

namespace twosat::locate {
namespace {

using Kind = Token::Kind;

constexpr std::array<std::string_view, 24> kLongSigns = {
    "<=>", "<<=", ">>=", "...", "::", "->", "++", "--", "<<", ">>", "<=", ">=",
    "==",  "!=",  "&&",  "||",  "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^="};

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

// Of the token that starts with a sign.
std::pair<Kind, std::size_t> kindAndLength(std::string_view text, bool followsAName) {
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
  using Scanned = syntax::Piece::Kind;
  std::size_t takenUntil = 0;  // A token may have several pieces.
  bool inDirective = false;
  for (const syntax::Piece& piece : syntax::scan(source)) {
    const std::size_t at = piece.text.data() - source.data();
    if (std::exchange(inDirective, piece.afterHash) && piece.afterHash) {
      tokens_.back().text += piece.text;
    } else if (piece.isCode() && at >= takenUntil) {
      std::pair found(piece.kind == Scanned::kName ? Kind::kName : Kind::kLiteral,
                      piece.text.size());
      if (piece.kind == Scanned::kSign)
        found = kindAndLength(source.substr(at), isName(size() - 1));
      tokens_.push_back(normalised({piece.afterHash ? Kind::kDirective : found.first,
                                    std::string(source.substr(at, found.second)), piece.line}));
      takenUntil = at + found.second;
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
