// As much of a program's structure as small changes need: its statements, their expressions, and
// which names can be used where. This is no C++ parser. Where it is wrong, a change is missed or
// does not compile, and either is harmless.
#pragma once

#include "support/files.h"
#include "tools/locate/declaration.h"
#include "tools/locate/tokens.h"

namespace twosat::locate {

// A piece of code that can be switched for another while the program runs.
struct Slot {
  enum class Kind {
    kStatement,  // also a block, but no declaration
    kGap,        // the empty place before or after a statement of a block
    kEffect,     // an expression whose value is not used
    kCondition,
    kValue,      // that initialises a variable
    kReference,  // that initialises a reference
  };

  Kind kind;
  Span span;
};

// A variable, or a function, whose type is written as in "number(number,bool)".
struct Name {
  std::string text;
  std::string type;
  Span scope = {};
  std::string owner = {};  // the class that it is a member of
};

struct LocalDeclaration {
  Span span;
  Declaration declaration;
};

struct Outline {
  std::string file;
  Tokens tokens;
  std::vector<Slot> slots = {};
  // Values that have no slot of their own, such as the one after `return`.
  std::vector<Span> otherValues = {};
  std::vector<std::vector<Span>> blocks = {};  // the statements of each
  std::vector<LocalDeclaration> declarations = {};
  std::vector<Name> names = {};
  std::vector<Name> members = {};  // of all classes

  // What this text means at this token: the name with the innermost scope, or null.
  const Name* lookUp(const std::string& text, std::size_t at) const;
};

std::vector<Outline> outlinesOf(const support::Files& sources);

}  // namespace twosat::locate
