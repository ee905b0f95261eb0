// The whole library. docs/library.md is its manual.
//
//   twosat::Formula formula;
//   twosat::Literal a = formula.addVariable("a"), b = formula.addVariable("b");
//   formula.addClause(a, ~b);
//   if (twosat::Result result = twosat::solve(formula); result.satisfiable()) result.model()[a] ...
#pragma once

#include "twosat/assignment.h"
#include "twosat/components.h"
#include "twosat/condensation.h"
#include "twosat/constraints.h"
#include "twosat/formula.h"
#include "twosat/generate.h"
#include "twosat/implication_graph.h"
#include "twosat/literal.h"
#include "twosat/proof.h"
#include "twosat/queries.h"
#include "twosat/read.h"
#include "twosat/refutation.h"
#include "twosat/solve.h"
#include "twosat/solver.h"
#include "twosat/tuning.h"
#include "twosat/version.h"
#include "twosat/write.h"
