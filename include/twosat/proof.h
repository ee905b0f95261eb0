// A refutation as a proof that drat-trim or lrat-check can verify against the DIMACS file.
//
//   writeProof(out, formula, result.refutation(), ProofFormat::kLrat);
#pragma once

#include <iosfwd>

#include "twosat/formula.h"
#include "twosat/refutation.h"

namespace twosat {

enum class ProofFormat { kDrat, kLrat };

// For a refutation under assumptions, pass withAssumptions(formula, assumptions): that is what the
// proof refutes. Throws std::invalid_argument if the refutation is incomplete or of another
// formula.
void writeProof(std::ostream& out, const Formula& formula, const Refutation& refutation,
                ProofFormat format);

}  // namespace twosat
