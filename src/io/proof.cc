// The proof has two steps, both by unit propagation: x leads to a conflict, so ¬x holds; and ¬x
// leads to a conflict too. DRAT states only the steps. LRAT adds the clauses that propagate.
#include "twosat/proof.h"

#include "text/text_writer.h"

namespace twosat {
namespace {

void requireMatch(const Formula& formula, const Refutation& refutation) {
  const auto has = [&](std::size_t position, Clause clause) {
    return position < formula.clauseCount() && formula.clauses()[position] == clause;
  };
  bool matches = refutation.emptyClause ? has(*refutation.emptyClause, Clause::empty())
                                        : !refutation.toNegation.empty();
  for (const auto* path : {&refutation.toNegation, &refutation.fromNegation}) {
    for (const Implication& step : *path) {
      matches &= has(step.clause, {~step.from, step.to}) || has(step.clause, {step.to, ~step.from});
    }
  }
  if (!matches) throw std::invalid_argument("this is not a complete refutation of this formula");
}

// Propagation along a path ends at the first step whose target is already false.
void writeHints(TextWriter& text, const Formula& formula, const std::vector<Implication>& path) {
  detail::LiteralSet isTrue(formula.variableCount());
  for (const Implication& step : path) {
    isTrue.insert(step.from);
    text << ' ' << step.clause + 1;
    if (isTrue.contains(~step.to)) break;
  }
  text << " 0\n";
}

}  // namespace

void writeProof(std::ostream& out, const Formula& formula, const Refutation& refutation,
                ProofFormat format) {
  requireMatch(formula, refutation);
  TextWriter text(out);
  const Literal lemma = Literal::negative(refutation.variable);
  const std::size_t lemmaId = formula.clauseCount() + 1;
  if (format == ProofFormat::kDrat) {
    if (!refutation.emptyClause) text << lemma << " 0\n";
    text << "0\n";
  } else if (refutation.emptyClause) {
    text << lemmaId << " 0 " << *refutation.emptyClause + 1 << " 0\n";
  } else {
    text << lemmaId << ' ' << lemma << " 0";
    writeHints(text, formula, refutation.toNegation);
    text << lemmaId + 1 << " 0 " << lemmaId;
    writeHints(text, formula, refutation.fromNegation);
  }
  text.flush();
}

}  // namespace twosat
