// A plain counting sort of millions of edges misses the cache on every one. This sorts in two steps
// that do not: first into buckets of neighbouring source literals, which is a few hundred
// sequential writes, then each bucket on its own, inside the cache. Both steps keep the order of
// the edges, so the rows do not depend on the number of threads.
//
// Where neighbouring clauses have neighbouring variables, the first step is left out: each bucket
// picks its edges from the few stretches of clauses that hold any.
#include "fast/bucketed_edges.h"

#include <atomic>
#include <bit>
#include <utility>
#include <vector>

#include "core/edges.h"
#include "fast/parallel.h"
#include "twosat/implication_graph.h"

namespace twosat::fast {
namespace {

using detail::Array;

class BucketSort {
 public:
  BucketSort(const Formula& formula, unsigned threads)
      : clauses_(formula.clauses()),
        threads_(threads),
        rowCount_(2 * formula.variableCount()),
        shift_(std::clamp(static_cast<int>(std::bit_width(rowCount_)) - kBucketBits, 2, 16)),
        bucketCount_((rowCount_ >> shift_) + 1),
        cursors_(threads),
        stretches_(threads, std::vector<Stretches>(bucketCount_)) {}

  detail::Rows<Literal> run() && {
    inParallel(threads_, [&](unsigned thread) { count(thread); });
    layOutBuckets();
    // Picking pays if it reads a clause less than twice on average.
    const bool picks = picked_ < 2 * clauses_.size();
    if (!picks) {
      sources_.resize(rows_.values.size());
      inParallel(threads_, [&](unsigned thread) { distribute(thread); });
    }
    std::atomic<std::uint32_t> next = 0;
    inParallel(threads_, [&](unsigned /*thread*/) {
      Scratch scratch;
      for (auto bucket = next++; bucket < bucketCount_; bucket = next++)
        picks ? pick(bucket, scratch) : sort(bucket, scratch);
    });
    return std::move(rows_);
  }

 private:
  static constexpr int kBucketBits = 7;
  static constexpr std::size_t kStretch = 2048;
  using Stretches = std::vector<std::span<const Clause>>;

  struct Scratch {
    Array<std::uint32_t> cursors;
    Array<Literal> targets;
  };

  void count(unsigned thread) {
    std::vector<std::uint32_t> counts(bucketCount_);
    const int shift = shift_;
    for (auto rest = slice(clauses_, thread, threads_); !rest.empty();) {
      const auto stretch = rest.first(std::min(rest.size(), kStretch));
      rest = rest.subspan(stretch.size());
      const std::vector<std::uint32_t> before = counts;
      for (const Clause clause : stretch)
        forEachImplication(clause, [&](Literal from, Literal) { ++counts[from.index() >> shift]; });
      for (std::uint32_t bucket = 0; bucket < bucketCount_ && picked_ < 2 * clauses_.size();
           ++bucket) {
        if (counts[bucket] == before[bucket]) continue;
        stretches_[thread][bucket].push_back(stretch);
        picked_ += stretch.size();
      }
    }
    cursors_[thread] = std::move(counts);
  }

  // Turns the counts into positions. Within a bucket, each thread writes behind the one before.
  void layOutBuckets() {
    std::uint32_t edges = 0;
    for (std::uint32_t bucket = 0; bucket < bucketCount_; ++bucket) {
      bucketStarts_.push_back(edges);
      for (auto& cursors : cursors_) edges += std::exchange(cursors[bucket], edges);
    }
    bucketStarts_.push_back(edges);
    rows_.values.resize(edges);
    rows_.starts.resize(std::size_t{rowCount_} + 1);
    rows_.starts.back() = edges;
  }

  void distribute(unsigned thread) {
    std::uint32_t* const cursors = cursors_[thread].data();
    std::uint16_t* const sources = sources_.data();
    Literal* const targets = rows_.values.data();
    const std::uint32_t last = bucketStarts_.back();
    const int shift = shift_;
    for (const Clause clause : slice(clauses_, thread, threads_)) {
      forEachImplication(clause, [&](Literal from, Literal to) {
        const std::uint32_t position = cursors[from.index() >> shift]++;
        sources[position] = static_cast<std::uint16_t>(from.index() & ((1U << shift) - 1));
        targets[position] = to;
        // There are more streams than the processor would prefetch by itself.
        __builtin_prefetch(targets + std::min(position + 48, last), 1);
        __builtin_prefetch(sources + std::min(position + 96, last), 1);
      });
    }
  }

  void sort(std::uint32_t bucket, Scratch& scratch) {
    const std::uint32_t begin = bucketStarts_[bucket];
    const std::uint32_t size = bucketStarts_[bucket + 1] - begin;
    const std::uint16_t* const sources = sources_.data() + begin;
    scratch.targets.resize(size);
    std::copy_n(rows_.values.data() + begin, size, scratch.targets.data());
    fillRows(bucket, scratch.cursors, [&](auto visit) {
      for (std::uint32_t i = 0; i < size; ++i) visit(sources[i], scratch.targets[i]);
    });
  }

  void pick(std::uint32_t bucket, Scratch& scratch) {
    const std::uint32_t firstRow = bucket << shift_;
    const std::uint32_t rowsInBucket = 1U << shift_;
    fillRows(bucket, scratch.cursors, [&](auto visit) {
      for (const auto& ofThread : stretches_) {
        for (const std::span<const Clause> stretch : ofThread[bucket]) {
          for (const Clause clause : stretch) {
            forEachImplication(clause, [&](Literal from, Literal to) {
              if (from.index() - firstRow < rowsInBucket) visit(from.index() - firstRow, to);
            });
          }
        }
      }
    });
  }

  // A counting sort of a bucket's edges, whose rows are counted within the bucket.
  template <class ForEachEdge>
  void fillRows(std::uint32_t bucket, Array<std::uint32_t>& cursors, ForEachEdge forEachEdge) {
    const std::uint32_t firstRow = bucket << shift_;
    Literal* const targets = rows_.values.data();
    cursors.assign(std::min(1U << shift_, rowCount_ - firstRow), 0);
    forEachEdge([&](std::uint32_t row, Literal) { ++cursors[row]; });
    std::exclusive_scan(cursors.begin(), cursors.end(), cursors.begin(), bucketStarts_[bucket]);
    std::ranges::copy(cursors, rows_.starts.begin() + firstRow);
    forEachEdge([&](std::uint32_t row, Literal to) { targets[cursors[row]++] = to; });
  }

  std::span<const Clause> clauses_;
  unsigned threads_;
  std::uint32_t rowCount_;
  int shift_;  // a bucket holds 2^shift_ rows
  std::uint32_t bucketCount_;
  std::vector<std::vector<std::uint32_t>> cursors_;  // by thread, then by bucket
  std::vector<std::vector<Stretches>> stretches_;    // likewise
  std::atomic<std::size_t> picked_ = 0;              // clauses in all stretches
  std::vector<std::uint32_t> bucketStarts_;
  Array<std::uint16_t> sources_;  // each edge's row, counted within its bucket
  detail::Rows<Literal> rows_;
};

}  // namespace

detail::Rows<Literal> bucketedEdges(const Formula& formula, Tuning tuning) {
  return BucketSort(formula, threadCount(tuning)).run();
}

// Each thread packs its own rows to the front of their place. Then the gaps are closed.
detail::Rows<Literal> distinctEdges(const Formula& formula, Tuning tuning) {
  detail::Rows<Literal> rows = bucketedEdges(formula, tuning);
  const unsigned threads = threadCount(tuning);
  const auto firstRow = [&](std::size_t part) {
    return static_cast<std::uint32_t>(std::uint64_t{rows.size()} * part / threads);
  };
  std::vector<std::uint32_t> ends(threads);
  inParallel(threads, [&](unsigned part) {
    ends[part] = packRows(rows, firstRow(part), firstRow(part + 1));
  });

  std::uint32_t kept = 0;
  for (unsigned part = 0; part < threads; ++part) {
    const std::uint32_t begin = rows.starts[firstRow(part)];
    if (begin != kept) {
      std::copy(rows.values.begin() + begin, rows.values.begin() + ends[part],
                rows.values.begin() + kept);
      for (std::uint32_t row = firstRow(part); row < firstRow(part + 1); ++row)
        rows.starts[row] -= begin - kept;
    }
    kept += ends[part] - begin;
  }
  rows.starts.back() = kept;
  rows.values.resize(kept);
  return rows;
}

}  // namespace twosat::fast
