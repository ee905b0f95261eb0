#pragma once

#include <sstream>

#include "tests/harness/oracle.h"

namespace twosat::test {

// Unit propagation on plain numbers, from the definitions of the two proof formats.
class ProofChecker {
 public:
  explicit ProofChecker(const Formula& formula) {
    for (const Clause c : formula.clauses())
      clauses_.push_back(c.isEmpty() ? Numbers()
                                     : Numbers{c.first.toDimacs(), c.second.toDimacs()});
  }

  bool accepts(const std::string& proof, ProofFormat format) {
    std::istringstream in(proof);
    for (std::size_t id = 0; in >> std::ws && !in.eof();) {
      if (format == ProofFormat::kLrat && (!(in >> id) || id != clauses_.size() + 1)) return false;
      const std::vector<int> lemma = upToZero(in);
      isFalse_ = {lemma.begin(), lemma.end()};
      if (!(format == ProofFormat::kLrat ? followHints(upToZero(in)) : propagate())) return false;
      if (lemma.empty()) return true;
      clauses_.emplace_back(lemma.begin(), lemma.end());
    }
    return false;
  }

 private:
  using Numbers = std::set<int>;

  static std::vector<int> upToZero(std::istream& in) {
    std::vector<int> numbers;
    for (int number = 0; in >> number && number != 0;) numbers.push_back(number);
    return numbers;
  }

  Numbers open(Numbers clause) const {
    std::erase_if(clause, [&](int number) { return isFalse_.contains(number); });
    return clause;
  }

  bool followHints(const std::vector<int>& hints) {
    for (const int& hint : hints) {
      const Numbers rest = open(clauses_.at(hint - 1));
      if (rest.empty()) return &hint == &hints.back();
      if (rest.size() != 1 || !isFalse_.insert(-*rest.begin()).second) return false;
    }
    return false;
  }

  bool propagate() {
    for (bool changed = true; std::exchange(changed, false);) {
      for (const Numbers& clause : clauses_) {
        const Numbers rest = open(clause);
        if (rest.empty()) return true;
        if (rest.size() == 1) changed |= isFalse_.insert(-*rest.begin()).second;
      }
    }
    return false;
  }

  std::vector<Numbers> clauses_;
  Numbers isFalse_;
};

}  // namespace twosat::test
