// Small changes to a program, of general kinds. None knows anything of what the program is for.
#pragma once

#include "tools/locate/outline.h"

namespace twosat::locate {

struct Edit {
  Span span;  // empty for an insertion
  std::string text;
};

struct Change {
  // In the order in which they are tried. The smaller a change, the likelier its line is at fault.
  enum class Kind {
    kOperator,     // also another word of a pair such as min and max
    kDeclaration,  // a reference for a copy, or the outer variable for one that hides it
    kName,         // another variable, member or function of the same type
    kCondition,    // negated or dropped
    kSwap,         // of two arguments, two variables, or a loop's two ends
    kNumber,       // off by one, or the like
    kDropped,      // a statement, or a part of an expression
    kMoved,        // a statement
  };

  Kind kind;
  std::vector<Edit> edits;  // the first gives the change its line
  std::size_t file = 0;     // among the outlines
};

// Each adds the changes that it can make in one file.
void addExpressionChanges(const Outline& outline, std::vector<Change>& changes);
void addNameChanges(const Outline& outline, std::vector<Change>& changes);
void addStatementChanges(const Outline& outline, std::vector<Change>& changes);

}  // namespace twosat::locate
