#include "tools/kit/policy.h"

#include <fnmatch.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <stdexcept>
#include <utility>

#include "base/strings.h"
#include "check/check.h"
#include "support/course/pattern.h"
#include "text/unicode.h"
#include "tools/kit/deadline.h"

namespace twosat::kit {
namespace {

std::invalid_argument misfit(const std::string& key, const std::string& wanted,
                             const std::string& value) {
  return std::invalid_argument(key + " must be " + wanted + ", and not " + quote(value));
}

std::vector<std::string> itemsOf(const std::string& list) {
  std::vector<std::string> items = splitAt(list, ",;");
  std::ranges::transform(items, items.begin(), trimmed);
  std::erase(items, "");
  return items;
}

std::vector<Share> sharesIn(const std::string& key, const std::string& list,
                            const std::string& example) {
  static const support::Pattern pattern(R"(([^:]*[^: \t])\s*:\s*(\d{1,6}(?:\.\d{1,9})?))");
  std::vector<Share> shares;
  for (const std::string& item : itemsOf(list)) {
    const auto parts = pattern.match(item);
    if (parts.empty()) throw misfit(key, "a list such as " + example, list);
    for (const Share& earlier : shares) {
      if (caseless(earlier.name) == caseless(parts[1]))
        throw std::invalid_argument(key + " has " + quote(parts[1]) + " twice");
    }
    shares.push_back({printableLine(parts[1]), std::stod(parts[2])});
  }
  return shares;
}

double latePenaltyIn(const std::string& text) {
  static const support::Pattern pattern(R"((\d{1,3})(?:[.,](\d{1,9}))? ?%?)");
  const auto parts = pattern.match(text);
  const double percent = parts.empty() ? -1 : std::stod(parts[1] + '.' + parts[2]);
  if (percent < 0 || percent > 100) throw misfit("late_penalty", "a percentage such as 10", text);
  return percent;
}

int lateDaysIn(const std::string& text) {
  static const support::Pattern pattern(R"(\d{1,3})");
  if (pattern.match(text).empty() || std::stoi(text) > kMostLateDays)
    throw misfit("late_days", "a whole number from 0 to " + std::to_string(kMostLateDays), text);
  return std::stoi(text);
}

// Further numbers, as in 3.11.7, do not change the language.
std::string versionIn(const std::string& text) {
  static const support::Pattern pattern(R"((3\.(?:9|[1-9]\d)|1[1-9]|[2-9]\d)(?:\.\d+)*)");
  const auto parts = pattern.match(text);
  if (parts.empty()) throw misfit("version", "at least 3.9 for Python or 11 for Java", text);
  return parts[1];
}

}  // namespace

void Policy::set(const std::string& key, const std::string& value) {
  if (value.empty()) return;
  asWritten[key] = value;
  if (key == "title") title = printableLine(value);
  if (key == "late_penalty") latePenalty = latePenaltyIn(value);
  if (key == "late_days") lateDays = lateDaysIn(value);
  if (key == "marks") marks = sharesIn(key, value, "style:20, report:10");
  if (key == "weights") weights = sharesIn(key, value, "input15:3, hidden/*:2");
  if (key == "libraries") libraries = itemsOf(value);
  if (key == "version") version = versionIn(value);
  if (key == "due") parseDeadline(due = value);
  if (pointsOfTheTests() < 0) throw misfit(key, "worth at most 100 points in all", value);
}

int Policy::lastLateDay() const {
  if (latePenalty.value_or(0) == 0) return lateDays.value_or(latePenalty ? kMostLateDays : 0);
  const double lastWithPoints = std::ceil(100 / *latePenalty) - 1;
  return static_cast<int>(std::min<double>(lateDays.value_or(kMostLateDays), lastWithPoints));
}

double Policy::penaltyFor(int daysLate) const {
  if (!isAboutLateWork()) return 0;
  return daysLate > lastLateDay() ? 100 : daysLate * latePenalty.value_or(0);
}

double Policy::pointsOfTheTests() const {
  double byHand = 0;
  for (const Share& mark : marks) byHand += mark.size;
  return check::kMaxScore - std::round(1e6 * byHand) / 1e6;  // 33.3 + 33.3 + 33.4 is 100
}

double Policy::weightOf(const std::string& path) const {
  double weight = 1;
  std::pair best(0L, -static_cast<long>(support::Pattern::kLongestText));
  for (const auto& [pattern, size] : weights) {
    const long wildcards = std::ranges::count(pattern, '*') + std::ranges::count(pattern, '?');
    const std::pair specificity(static_cast<long>(characterCount(pattern)) - wildcards, -wildcards);
    if (!fitsCase(pattern, path) || specificity < best) continue;
    best = specificity;
    weight = size;
  }
  return weight;
}

bool fitsCase(const std::string& pattern, const std::string& path) {
  const std::string name = lowerCase(path);
  return std::ranges::any_of(
      std::array{std::filesystem::path(name).replace_extension().native(), name, name + ".xz"},
      [&](const std::string& spelling) {
        return fnmatch(lowerCase(pattern).c_str(), spelling.c_str(), FNM_NOESCAPE) == 0;
      });
}

}  // namespace twosat::kit
