// Takes an expression apart, by the precedence of its operators.
#pragma once

#include "tools/locate/tokens.h"

namespace twosat::locate {

struct Expression {
  enum class Form {
    kBinary,  // also an assignment
    kPrefix,
    kPostfix,  // ++ or --
    kChoice,   // a ? b : c
    kGroup,    // in parentheses, or cast
    kOperand,  // a literal or a name, with any subscripts, members and calls
  };
  enum class Use { kValue, kCondition, kOther };  // kOther: it is assigned to, or not used

  Span span;
  Use use;
  Form form = Form::kOperand;
  std::size_t sign = 0;          // the operator's token
  std::vector<Span> parts = {};  // the operands; or of a kOperand, all that is in its brackets
};

// The expression, and all the smaller ones in it. A lambda is not taken apart.
std::vector<Expression> expressionsIn(const Tokens& tokens, Span span, Expression::Use use);

}  // namespace twosat::locate
