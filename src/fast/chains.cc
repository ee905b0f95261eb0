#include "fast/chains.h"

#include <array>
#include <utility>

#include "fast/accelerate.h"
#include "fast/parallel.h"

namespace twosat::fast {
namespace {

using detail::Array;

constexpr Variable kCutEvery = 64;
constexpr std::size_t kWalksAtOnce = 32;

// The variable's two rows are neighbours. One with a unit clause is no link: its chain would be its
// own mirror image.
bool isLink(const detail::Rows<Literal>& rows, Variable variable) {
  const std::uint32_t* const starts = &rows.starts[Literal::positive(variable).index()];
  return starts[1] == starts[0] + 1 && starts[2] == starts[0] + 2 &&
         variable % kCutEvery != kCutEvery - 1 && rows.values[starts[0]].variable() != variable &&
         rows.values[starts[1]].variable() != variable;
}

}  // namespace

bool Chains::worthContracting(const ImplicationGraph& graph) {
  const Variable stride = graph.variableCount() / 1024 | 1;
  std::size_t links = 0;
  for (Variable variable = 0; variable < graph.variableCount(); variable += stride) {
    links += isLink(graph.rows(), variable) ? stride : 0;
  }
  return 6 * links >= graph.edgeCount();
}

Chains::Chains(const ImplicationGraph& graph, unsigned threads) : state_(graph.rows().size()) {
  const auto boundary = [&](std::size_t part) {
    return static_cast<Variable>(graph.variableCount() * part / threads);
  };
  std::vector<Array<Piece>> found(threads);
  inParallel(threads, [&](unsigned part) {
    found[part] = classify(graph.rows(), boundary(part), boundary(part + 1));
  });
  for (const auto& pieces : found) pieces_.insert(pieces_.end(), pieces.begin(), pieces.end());
  inParallel(threads, [&](unsigned part) { walk(slice(std::span(pieces_), part, threads)); });
}

Array<Chains::Piece> Chains::classify(const detail::Rows<Literal>& rows, Variable first,
                                      Variable last) {
  Array<Piece> pieces;
  for (Variable variable = first; variable < last; ++variable) {
    const Literal x = Literal::positive(variable);
    if (isLink(rows, variable)) {
      state_[x.index()] = rows[x.index()][0].index();
      state_[(~x).index()] = rows[(~x).index()][0].index();
      continue;
    }
    for (const Literal anchor : {x, ~x}) {
      state_[anchor.index()] = kAnchor;
      for (const Literal next : rows[anchor.index()])
        pieces.push_back({anchor, next, anchor, next});
    }
  }
  return pieces;
}

// A link has one edge in, so only one walk ever touches it, and anchors are only read.
void Chains::walk(std::span<Piece> pieces) {
  std::array<Piece*, kWalksAtOnce> walks{};
  std::size_t active = 0;
  std::size_t started = 0;
  do {
    while (active < walks.size() && started < pieces.size()) walks[active++] = &pieces[started++];
    for (std::size_t i = 0; i < active; ++i) {
      Piece& piece = *walks[i];
      std::uint32_t& state = state_[piece.end.index()];
      if (state == kAnchor) {
        walks[i] = walks[--active];
        continue;
      }
      __builtin_prefetch(&state_[state]);
      piece.last = std::exchange(piece.end, Literal::fromIndex(state));
      state = kWalked + static_cast<std::uint32_t>(&piece - pieces_.data());
    }
  } while (active > 0 || started < pieces.size());
}

Array<Clause> Chains::contracted() const {
  Array<Clause> clauses;
  for (const Piece& piece : pieces_) {
    if (piece.isRepresentative()) clauses.push_back({~piece.start, piece.end});
  }
  // No walk enters a ring made of links alone. Its clauses stay.
  for (std::uint32_t index = 0; index < state_.size(); ++index) {
    if (state_[index] >= kWalked) continue;
    const Clause clause{~Literal::fromIndex(index), Literal::fromIndex(state_[index])};
    if (clause.first < clause.second) clauses.push_back(clause);
  }
  return clauses;
}

std::optional<Reduction> contractChains(Problem& problem) {
  if (!problem.needsAccelerators() || !Chains::worthContracting(problem.graph()))
    return std::nullopt;
  Chains chains(problem.graph(), threadCount(problem.tuning()));
  Array<Clause> clauses = chains.contracted();
  // All links of a piece take the value of its end, and those of its mirror image the opposite.
  return Reduction{std::move(clauses), [chains = std::move(chains)](Assignment& model) {
                     chains.forEachLink(
                         [&](const Chains::Piece& piece) {
                           return model[piece.isRepresentative() ? piece.end : piece.start];
                         },
                         [&](Literal link) { model.makeTrue(link); });
                   }};
}

}  // namespace twosat::fast
