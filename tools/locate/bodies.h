// The part of an outline that lies inside functions.
#pragma once

#include <deque>

#include "tools/locate/outline.h"

namespace twosat::locate {

class BodyReader {
 public:
  explicit BodyReader(Outline& outline);

  // Both arguments are opening brackets.
  void readFunction(std::size_t parameters, std::size_t body);
  // Also of a member, in its class or in a constructor's list.
  void readInitialiser(Span initialiser, bool isReference);

 private:
  std::size_t bodyOf(std::size_t statement) const;
  std::size_t continuationOf(std::size_t statement) const;
  std::size_t endOfStatement(std::size_t statement) const;
  bool isLabel(std::size_t statement) const;

  void addFunction(std::size_t parameters, std::size_t body);
  void readStatement(Span statement, std::size_t scopeEnd);
  void readBlock(std::size_t brace);
  void readHead(std::size_t keyword, Span statement);
  void readSimple(Span span);
  void readCondition(Span span, std::size_t scopeEnd);
  bool readDeclaration(Span span, std::size_t scopeEnd);
  bool addLambdasIn(Span span);

  struct Waiting {
    Span statement;
    std::size_t scopeEnd;
  };

  Outline& outline_;
  const Tokens& tokens_;
  std::vector<std::size_t> ends_;  // of the statement that would start at each token
  std::deque<Waiting> waiting_;    // in order, so that a name is known before it is used
};

}  // namespace twosat::locate
