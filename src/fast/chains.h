// A link is a variable with one edge in and one edge out. A chain a → link → ... → link → b says no
// more than a → b. Following one chain is a cache miss at every step, so chains are cut at every
// 64th variable and many pieces are followed at once, which lets their misses overlap.
#pragma once

#include "twosat/implication_graph.h"

namespace twosat::fast {

class Chains {
 public:
  // An edge from an anchor, which is any literal but a link, followed up to the next anchor.
  struct Piece {
    Literal start;
    Literal first;  // the literal after the start
    Literal last;   // the literal before the end
    Literal end;

    // Every piece has a mirror image that says the same. One of the two represents both.
    bool isRepresentative() const { return first <= ~last; }
  };

  // Whether a sample suggests that dropping the links would drop a third of the edges.
  static bool worthContracting(const ImplicationGraph& graph);

  Chains(const ImplicationGraph& graph, unsigned threads);

  // The formula without its links.
  detail::Array<Clause> contracted() const;

  // Calls visit(link) for the links of the pieces for which chosen(piece) holds.
  template <class Chosen, class Visit>
  void forEachLink(Chosen chosen, Visit visit) const {
    detail::Array<std::uint8_t> isChosen(pieces_.size());
    for (std::size_t i = 0; i < pieces_.size(); ++i) isChosen[i] = chosen(pieces_[i]) ? 1 : 0;
    for (std::uint32_t index = 0; index < state_.size(); ++index) {
      if ((state_[index] & kWalked) != 0 && isChosen[state_[index] - kWalked] != 0)
        visit(Literal::fromIndex(index));
    }
  }

 private:
  static constexpr std::uint32_t kAnchor = 1U << 31;
  static constexpr std::uint32_t kWalked = 1U << 30;

  detail::Array<Piece> classify(const detail::Rows<Literal>& rows, Variable first, Variable last);
  void walk(std::span<Piece> pieces);

  // By literal: kAnchor; or a link's successor; or, once walked, kWalked plus its piece.
  detail::Array<std::uint32_t> state_;
  detail::Array<Piece> pieces_;
};

}  // namespace twosat::fast
