#include "tools/locate/declaration.h"

#include <algorithm>

#include "base/strings.h"

namespace twosat::locate {
namespace {

bool isBuiltInNumber(const Tokens& tokens, std::size_t i) {
  return tokens.isOneOf(
      i, {"int", "unsigned", "signed", "long", "short", "char", "float", "double", "auto"});
}

// Returns the token after the type, or `begin` if no type starts there.
std::size_t endOfType(const Tokens& tokens, std::size_t begin) {
  std::size_t i = begin;
  while (isBuiltInNumber(tokens, i)) ++i;
  if (i > begin || !tokens.isName(i) || !tokens.endsAnOperand(i) ||
      tokens.isOneOf(i, {"goto", "using", "typedef", "friend", "namespace"}))
    return i;
  do {
    i += tokens[i + 1].kind == Token::Kind::kTemplateArguments ? 2 : 1;
  } while (tokens.is(i, "::") && tokens.isName(++i));
  return i;
}

std::string spellingOf(const Tokens& tokens, Span type) {
  std::string text = tokens.text(type);
  std::erase(text, ' ');
  for (std::size_t at = 0; (at = text.find("std::", at)) != std::string::npos;) text.erase(at, 5);
  const bool isOther = text == "bool" || text == "void" || text == "string" ||
                       text.ends_with("stream") || mentions(text, "<");
  return isOther ? text : std::string(kNumberType);
}

// Adds what "*a[3] = {}" or "&[x, y] = p" declares. Returns whether the span has that form.
bool addDeclarators(const Tokens& tokens, Span span, std::string type, Declaration& declaration) {
  bool isReference = false;
  std::size_t i = span.begin;
  for (; i < span.end && tokens.isOneOf(i, {"*", "&", "&&", "const"}); ++i) {
    isReference |= tokens.isOneOf(i, {"&", "&&"});
    if (tokens.is(i, "*")) type += "[]";
  }
  if (tokens.is(i, "[") && tokens.isOneOf(i - 1, {"auto", "&", "&&"})) {
    for (const Span name : tokens.split(tokens.inside(i), ","))
      declaration.declarators.push_back({name.begin, type, true});
    return true;
  }
  if (i >= span.end || !tokens.isName(i)) return false;
  while (tokens.is(i + 1, "::")) i += 2;
  const std::size_t name = i++;
  for (; tokens.is(i, "["); i = tokens.after(i)) type += "[]";
  declaration.declarators.push_back({name, type, isReference, {i, span.end}});
  return i == span.end || tokens.isOneOf(i, {"=", "(", "{"});
}

}  // namespace

std::optional<Declaration> declarationIn(const Tokens& tokens, Span span) {
  Declaration declaration;
  for (; tokens.isOneOf(span.begin, {"const", "static", "constexpr", "inline", "extern", "virtual",
                                     "mutable", "volatile", "typename", "struct"});
       ++span.begin) {
    declaration.isStatic |= tokens.isOneOf(span.begin, {"static", "constexpr"});
    declaration.isConst |= tokens.is(span.begin, "const");
  }
  const Span type{span.begin, endOfType(tokens, span.begin)};
  if (type.empty() || type.end >= span.end) return std::nullopt;
  for (const Span part : tokens.split({type.end, span.end}, ",")) {
    if (!addDeclarators(tokens, part, spellingOf(tokens, type), declaration)) return std::nullopt;
  }
  return declaration;
}

std::vector<Declarator> parametersIn(const Tokens& tokens, std::size_t bracket) {
  std::vector<Declarator> parameters;
  for (const Span part : tokens.split(tokens.inside(bracket), ",")) {
    if (const std::optional<Declaration> declaration = declarationIn(tokens, part))
      parameters.push_back(declaration->declarators.at(0));
  }
  return parameters;
}

int dimensionsOf(std::string_view type) {
  return static_cast<int>(std::ranges::count(type, '<') + std::ranges::count(type, '['));
}

}  // namespace twosat::locate
