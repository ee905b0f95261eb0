// The part of an outline that lies outside functions: namespaces, classes and their names.
#include "tools/locate/outline.h"

#include <algorithm>
#include <utility>

#include "tools/locate/bodies.h"
#include "tools/syntax/syntax.h"

namespace twosat::locate {
namespace {

struct Function {
  std::size_t parameters;  // the opening brackets
  std::size_t body;
  std::string owner;
};

// What a file has outside its functions.
struct Contents {
  std::vector<Name> globals;
  std::vector<Name> members;
  std::vector<Declarator> initialisedMembers;
  std::vector<Function> functions;
};

class FileReader {
 public:
  explicit FileReader(const Tokens& tokens) : tokens_(tokens) {}

  Contents read() && {
    for (scopes_ = {{{0, tokens_.size()}, ""}}; !scopes_.empty();) {
      auto [rest, owner] = std::move(scopes_.back());
      scopes_.pop_back();
      while (!rest.empty()) rest.begin = readItem(rest, owner);
    }
    return std::move(contents_);
  }

 private:
  // Reads the declaration or definition that the span starts with, and returns its end.
  std::size_t readItem(Span rest, const std::string& owner) {
    const std::size_t first = rest.begin;
    if (tokens_[first].kind == Token::Kind::kDirective) return first + 1;
    if (tokens_.is(first + 1, ":") || tokens_.is(first, "template")) return first + 2;
    const Span head{first, tokens_.find(rest, {";", "{"})};
    const std::size_t parameters = tokens_.find(head, {"(", "="});
    const bool hasBody = tokens_.is(head.end, "{");
    if (hasBody && tokens_.is(parameters, "(")) return readFunction(rest, parameters, owner);
    const std::size_t keyword = tokens_.find(head, {"namespace", "class", "struct", "enum"});
    if (hasBody && keyword < head.end && !tokens_.is(keyword, "enum")) {
      scopes_.emplace_back(tokens_.inside(head.end),
                           tokens_.is(keyword, "namespace") ? "" : tokens_[keyword + 1].text);
      return tokens_.after(head.end);
    }
    const std::size_t end = tokens_.find(rest, {";"});
    if (const std::optional<Declaration> declaration = declarationIn(tokens_, {first, end}))
      addVariables(*declaration, owner);
    return end + 1;
  }

  void addVariables(const Declaration& declaration, const std::string& owner) {
    for (const Declarator& declarator : declaration.declarators) {
      // A function counts only where it is defined, or a call of it might not link.
      const std::size_t bracket = declarator.initialiser.begin;
      if (tokens_.is(bracket, "(") && !(owner.empty() && dimensionsOf(declarator.type) > 0))
        continue;
      add(declarator.name, declarator.type, owner);
      if (!owner.empty() && !declaration.isStatic)
        contents_.initialisedMembers.push_back(declarator);
    }
  }

  std::size_t readFunction(Span rest, std::size_t parameters, std::string owner) {
    // A constructor's list of members may have braces too.
    const bool hasList = tokens_.is(tokens_.after(parameters), ":");
    std::size_t body = tokens_.find(rest, {"{"});
    while (hasList && tokens_.isName(body - 1))
      body = tokens_.find({tokens_.after(body), rest.end}, {"{"});
    if (body == rest.end || tokens_.find({rest.begin, parameters}, {"constexpr"}) < parameters)
      return tokens_.after(body);

    if (tokens_.is(parameters - 2, "::")) owner = tokens_[parameters - 3].text;
    contents_.functions.push_back({parameters, body, owner});
    for (std::size_t i = tokens_.after(parameters); hasList && i < body; i = tokens_.after(i)) {
      if (tokens_.isOneOf(i, {"(", "{"}))
        contents_.initialisedMembers.push_back({i - 1, "", false, {i, tokens_.after(i)}});
    }
    if (const auto result = declarationIn(tokens_, {rest.begin, tokens_.after(parameters)})) {
      std::string type;
      for (const Declarator& parameter : parametersIn(tokens_, parameters))
        type += (type.empty() ? "" : ",") + parameter.type;
      add(parameters - 1, result->declarators.at(0).type + '(' + type + ')', owner);
    }
    return tokens_.after(body);
  }

  void add(std::size_t name, const std::string& type, const std::string& owner) {
    (owner.empty() ? contents_.globals : contents_.members)
        .push_back({tokens_[name].text, type, {name, tokens_.size()}, owner});
  }

  const Tokens& tokens_;
  std::vector<std::pair<Span, std::string>> scopes_;  // still to be read, each with its class
  Contents contents_;
};

void addBodies(Outline& outline, const Contents& contents) {
  BodyReader reader(outline);
  for (const Declarator& member : contents.initialisedMembers)
    reader.readInitialiser(member.initialiser, member.isReference);
  for (const Function& function : contents.functions) {
    // It starts before the scope of the parameters, which may hide a member.
    const Span scope{function.parameters - 1, outline.tokens.after(function.body)};
    for (const Name& member : outline.members) {
      if (member.owner == function.owner)
        outline.names.push_back({member.text, member.type, scope, member.owner});
    }
    reader.readFunction(function.parameters, function.body);
  }
}

}  // namespace

const Name* Outline::lookUp(const std::string& text, std::size_t at) const {
  const Name* found = nullptr;
  for (const Name& name : names) {
    if (name.scope.contains(at) && name.text == text &&
        (found == nullptr || name.scope.begin > found->scope.begin))
      found = &name;
  }
  return found;
}

std::vector<Outline> outlinesOf(const support::Files& sources) {
  std::vector<Outline> outlines;
  std::vector<Contents> contents;
  std::vector<Name> members;
  for (const auto& [file, source] : sources) {
    outlines.push_back({file, Tokens(source)});
    contents.push_back(FileReader(outlines.back().tokens).read());
    members.insert(members.end(), contents.back().members.begin(), contents.back().members.end());
  }
  for (std::size_t i = 0; i < outlines.size(); ++i) {
    Outline& outline = outlines[i];
    outline.members = members;
    outline.names = contents[i].globals;
    // Each file is taken to include every header.
    for (std::size_t other = 0; other < outlines.size(); ++other) {
      if (other == i || !syntax::isHeader(outlines[other].file)) continue;
      for (const Name& name : contents[other].globals)
        outline.names.push_back({name.text, name.type, {0, outline.tokens.size()}});
    }
    addBodies(outline, contents[i]);
  }
  return outlines;
}

}  // namespace twosat::locate
