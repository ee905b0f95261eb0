// Many lists in one array: compressed sparse rows. Not part of the stable interface.
#pragma once

#include <cstdint>
#include <numeric>
#include <span>

#include "twosat/detail/array.h"

namespace twosat::detail {

// Row r is values[starts[r]], ..., values[starts[r + 1] - 1].
template <class T>
struct Rows {
  Array<std::uint32_t> starts;  // may be empty if there are no rows
  Array<T> values;

  std::size_t size() const { return starts.empty() ? 0 : starts.size() - 1; }

  std::span<const T> operator[](std::size_t row) const {
    return {values.data() + starts[row], values.data() + starts[row + 1]};
  }

  // Closes a row that holds the values pushed since the last one.
  void endRow() {
    if (starts.empty()) starts.push_back(0);
    starts.push_back(static_cast<std::uint32_t>(values.size()));
  }

  // A counting sort. `forEachEntry(add)` must call add(row, value) for every entry; it runs twice,
  // to size the rows and to fill them. Entries keep their order within a row.
  template <class ForEachEntry>
  static Rows group(std::size_t rowCount, ForEachEntry forEachEntry) {
    // Counts sit two places to the right, so that filling moves each start into its place.
    Rows rows{Array<std::uint32_t>(rowCount + 2, 0), {}};
    forEachEntry([&](std::size_t row, T /*value*/) { ++rows.starts[row + 2]; });
    std::partial_sum(rows.starts.begin(), rows.starts.end(), rows.starts.begin());
    rows.values.resize(rows.starts.back());
    forEachEntry([&](std::size_t row, T value) { rows.values[rows.starts[row + 1]++] = value; });
    rows.starts.pop_back();
    return rows;
  }
};

}  // namespace twosat::detail
