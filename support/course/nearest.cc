#include "support/course/nearest.h"

#include <algorithm>
#include <utility>

#include "text/unicode.h"

namespace twosat::support {
namespace {

// Levenshtein's distance from the word to the part of the text that is most like it (Sellers 1980).
std::size_t editsToFind(const std::string& word, const std::string& text) {
  std::vector<std::size_t> row(text.size() + 1, 0);
  for (const char letter : word) {
    std::size_t diagonal = row[0]++;
    for (std::size_t i = 1; i < row.size(); ++i) {
      const std::size_t replaced = diagonal + (letter == text[i - 1] ? 0 : 1);
      diagonal = std::exchange(row[i], std::min({replaced, row[i] + 1, row[i - 1] + 1}));
    }
  }
  return std::ranges::min(row);
}

}  // namespace

bool differByASlip(const std::string& a, const std::string& b) {
  const bool isShorter = a.size() < b.size();
  const std::string longer = caseless(isShorter ? b : a);
  return editsToFind(longer, caseless(isShorter ? a : b)) <= (longer.size() < 8 ? 1 : 2);
}

std::vector<std::string> nearestTo(const std::string& word, std::vector<std::string> choices) {
  constexpr std::size_t kMost = 3;
  const std::string wanted = caseless(word);
  std::ranges::stable_sort(choices, {}, [&](const std::string& choice) {
    return std::pair(editsToFind(wanted, caseless(choice)), choice.size());
  });
  choices.resize(std::min(choices.size(), kMost));
  return choices;
}

}  // namespace twosat::support
