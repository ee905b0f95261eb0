// Choose a literal that does not reach its negation, make all it reaches true, and repeat. O(n +
// m). S. Even, A. Itai and A. Shamir, "On the complexity of timetable and multicommodity flow
// problems", SIAM J. Comput. 5(4), 1976.
//
// A choice that succeeds satisfies every clause it touches, so it never has to be taken back. A
// choice that fails may waste linear time, though. So x and ¬x are tried in lockstep, an edge each,
// and the first to succeed wins: no more work is wasted than is kept.
#include "core/algorithms.h"
#include "core/search.h"

namespace twosat {
namespace {

// The consequences of one choice, found an edge at a time.
class Trial {
 public:
  Trial(const ImplicationGraph& graph, const detail::LiteralSet& settled)
      : graph_(graph), settled_(settled), isReached_(graph.variableCount()) {}

  void restart(Literal choice) {
    for (const Visit& visit : reached_) isReached_.erase(visit.literal);
    reached_.clear();
    current_ = 0;
    failed_ = false;
    reach(choice);
  }

  void step() {
    if (failed_) return;
    const std::optional<Literal> next = reached_[current_].nextSuccessor(graph_);
    if (!next) {
      ++current_;
    } else if (isReached_.contains(~*next)) {
      failed_ = true;
    } else if (!isReached_.contains(*next) && !settled_.contains(*next)) {
      reach(*next);
    }
  }

  bool failed() const { return failed_; }
  bool succeeded() const { return current_ == reached_.size(); }
  std::span<const Visit> reached() const { return reached_; }

 private:
  void reach(Literal literal) {
    isReached_.insert(literal);
    reached_.push_back({literal});
  }

  const ImplicationGraph& graph_;
  // True for good. No open literal implies a false one: the contrapositive would have settled it.
  const detail::LiteralSet& settled_;
  detail::LiteralSet isReached_;
  detail::Array<Visit> reached_;
  std::size_t current_ = 0;
  bool failed_ = false;
};

}  // namespace

Verdict propagate(const ImplicationGraph& graph) {
  Assignment assignment(graph.variableCount());
  detail::LiteralSet settled(graph.variableCount());
  Trial ifTrue(graph, settled);
  Trial ifFalse(graph, settled);

  for (Variable variable = 0; variable < graph.variableCount(); ++variable) {
    const Literal x = Literal::positive(variable);
    if (settled.containsEitherSign(x)) continue;
    ifTrue.restart(x);
    ifFalse.restart(~x);
    while (!ifTrue.succeeded() && !ifFalse.succeeded()) {
      if (ifTrue.failed() && ifFalse.failed()) return variable;
      ifTrue.step();
      ifFalse.step();
    }
    for (const Visit& visit : (ifTrue.succeeded() ? ifTrue : ifFalse).reached()) {
      settled.insert(visit.literal);
      assignment.makeTrue(visit.literal);
    }
  }
  return assignment;
}

}  // namespace twosat
