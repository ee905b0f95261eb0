#include "tools/kit/handout_format.h"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <vector>

#include "base/strings.h"

namespace twosat::kit {
namespace {

// Returns false if the line holds anything else.
bool readIntegers(std::string_view line, std::vector<long>& numbers) {
  numbers.clear();
  if (line.ends_with('\r')) line.remove_suffix(1);
  const char* const end = line.data() + line.size();
  for (const char* at = line.data(); at != end; ++at) {
    if (*at == ' ' || *at == '\t') continue;
    int number = 0;
    const auto [next, error] = std::from_chars(at, end, number);
    if (error != std::errc() || (next != end && *next != ' ' && *next != '\t')) return false;
    numbers.push_back(number);
    at = next - 1;
  }
  return true;
}

}  // namespace

std::optional<Departure> departureFromTheHandout(std::string_view text) {
  constexpr const char* kHeader = "the first line must be the numbers of variables and clauses";
  std::vector<long> header;
  std::vector<long> numbers;
  long clauses = 0;
  for (std::size_t line = 1; !text.empty(); ++line) {
    const std::size_t end = std::min(text.find('\n'), text.size() - 1);
    const bool isPlain = readIntegers(text.substr(0, text[end] == '\n' ? end : end + 1), numbers);
    text.remove_prefix(end + 1);
    if (isPlain && numbers.empty()) continue;
    if (header.empty()) {
      if (!isPlain || numbers.size() != 2 || std::ranges::min(numbers) < 0)
        return Departure{line, kHeader};
      header = numbers;
    } else if (isPlain && numbers.size() <= 2 && std::ranges::all_of(numbers, [&](long literal) {
                 return literal != 0 && std::abs(literal) <= header[0];
               })) {
      ++clauses;
    } else {
      return Departure{
          line, "this line must be one or two literals of the " + counted(header[0], "variable")};
    }
  }
  if (header.empty()) return Departure{1, kHeader};
  if (clauses == header[1]) return std::nullopt;
  return Departure{
      1, "it announces " + counted(header[1], "clause") + ", but has " + std::to_string(clauses)};
}

}  // namespace twosat::kit
