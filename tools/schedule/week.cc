#include "tools/schedule/week.h"

#include <algorithm>
#include <optional>

#include "base/strings.h"
#include "text/words.h"

namespace twosat::schedule {
namespace {

constexpr std::array kWeekdays = {"Monday", "Tuesday",  "Wednesday", "Thursday",
                                  "Friday", "Saturday", "Sunday"};

std::string shortName(const std::string& day) {
  return std::ranges::find(kWeekdays, day) == kWeekdays.end() ? day : day.substr(0, 3);
}

// Both in lower case. "tu", "tues" and "tuesdays" stand for "tuesday", and for "tue" as well.
bool standsFor(std::string word, const std::string& day) {
  if (word.size() > 3 && word.ends_with('s')) word.pop_back();
  if (word.size() < 2) return false;
  return day.starts_with(word) || std::ranges::any_of(kWeekdays, [&](const char* weekday) {
           return day.size() >= 2 && lowerCase(weekday).starts_with(day) &&
                  lowerCase(weekday).starts_with(word);
         });
}

class SpanParser {
 public:
  SpanParser(const Week& week, std::string_view text)
      : week_(week), text_(text), lower_(lowerCase(text)), rest_(lower_) {}

  std::vector<Span> run() {
    std::vector<Span> spans;
    do {
      Span span;
      if (!atNumber() || spans.empty()) {
        span.days = takeDays();
        // "Thu, 4" is one slot, but "Thu, Fri 4" has all of Thursday.
        const std::string_view afterDays = rest_;
        if (!take(":")) take(",");
        if (!atNumber()) rest_ = afterDays;
      } else {
        span.days = spans.back().days;  // the 5 of "Mon 1-2, 5"
      }
      if (atNumber()) {
        span.first = takePeriod();
        span.last = takeDash() ? takePeriod() : span.first;
        if (span.last < span.first) fail("has a range that runs backwards");
      }
      spans.push_back(span);
      while (take(",") || take(";") || take("\n") || take("\r") || takeJoiner()) {
      }
    } while (!(rest_ = skipBlanks(rest_)).empty());
    return spans;
  }

 private:
  [[noreturn]] void fail(const std::string& complaint) const {
    throw BadEntry(quote(text_) + ' ' + complaint);
  }

  bool take(std::string_view sign) {
    rest_ = skipBlanks(rest_);
    if (!rest_.starts_with(sign)) return false;
    rest_.remove_prefix(sign.size());
    return true;
  }
  bool takeJoiner() { return take("/") || take("&") || take("and "); }
  bool takeDash() {
    rest_ = skipBlanks(rest_);
    const std::size_t length = minusLength(rest_);
    rest_.remove_prefix(length);
    return length != 0 || take("to ");
  }
  bool atNumber() {
    if ((rest_ = skipBlanks(rest_)).empty() || !isDigit(rest_[0])) return false;
    // A day may be called by its date.
    return std::ranges::none_of(
        week_.days, [&](const std::string& day) { return startsWithWhole(lowerCase(day)); });
  }

  // "Mon", "Mon-Wed", "Mon/Wed", "Mon Wed"
  std::vector<int> takeDays() {
    std::vector<int> days;
    do {
      int day = takeDay();
      const int last = takeDash() ? takeDay() : day;
      for (; day != last; day = (day + 1) % week_.dayCount()) days.push_back(day);
      days.push_back(last);
    } while (takeJoiner() || (!rest_.empty() && isLetter(rest_[0])));
    return days;
  }

  int takeDay() {
    rest_ = skipBlanks(rest_);
    const std::string word(
        rest_.substr(0, std::min(wordLength(rest_), rest_.find_first_of("0123456789"))));
    std::optional<int> whole;
    std::vector<int> shortened;
    for (int day = 0; day < week_.dayCount(); ++day) {
      const std::string name = lowerCase(week_.days[day]);
      if (startsWithWhole(name) && (!whole || name.size() > week_.days[*whole].size())) whole = day;
      if (standsFor(word, name)) shortened.push_back(day);
    }
    if (!whole && word.empty() && !isDigit(week_.days[0][0]))
      fail("should be days with their slots, such as 'Mon 1-3, Tue'");
    if (!whole && shortened.size() != 1) {
      std::string days;
      for (const std::string& day : week_.days)
        days.append(days.empty() ? "" : ", ").append(shortName(day));
      fail("has an unknown day; the days are " + days);
    }
    rest_.remove_prefix(whole ? week_.days[*whole].size() : word.size());
    take(".");
    return whole ? *whole : shortened[0];
  }

  bool startsWithWhole(const std::string& name) const {
    if (!rest_.starts_with(name)) return false;
    const std::string_view after = rest_.substr(name.size());
    return wordLength(after) == 0 || (isDigit(after[0]) && !isDigit(name.back()));
  }

  int takePeriod() {
    int period = 0;
    for (const bool found = atNumber(); found && !rest_.empty() && isDigit(rest_[0]);
         rest_.remove_prefix(1))
      period = std::min(10 * period + (rest_[0] - '0'), 1000);
    if (period < 1 || period > week_.slotsPerDay || rest_.starts_with(':') ||
        rest_.starts_with('.'))
      fail("should have slots from 1 to " + std::to_string(week_.slotsPerDay) +
           ", as in 'Mon 3' or 'Mon 1-3'");
    return period;
  }

  const Week& week_;
  std::string_view text_;
  std::string lower_;
  std::string_view rest_;
};

}  // namespace

std::vector<std::string> usualDays(int count) {
  std::vector<std::string> days(count);
  for (int day = 0; day < count; ++day)
    days[day] =
        count <= std::ssize(kWeekdays) ? kWeekdays.at(day) : "Day" + std::to_string(day + 1);
  return days;
}

Slots Week::slotsOf(const Span& span) const {
  Slots slots;
  for (const int day : span.days) {
    for (int period = span.first; period <= (span.last == 0 ? slotsPerDay : span.last); ++period)
      slots.insert(slotAt(day, period - 1));
  }
  return slots;
}

Slots Week::whole() const {
  Slots slots;
  for (int day = 0; day < dayCount(); ++day) slots |= wholeDay(day);
  return slots;
}

std::string Week::name(int slot) const {
  return shortName(days.at(dayOf(slot))) + ' ' + std::to_string(periodOf(slot) + 1);
}

// Days with the same slots become one range.
std::string Week::describe(const Slots& slots) const {
  std::string text;
  for (int day = 0, lastDay = 0; day < dayCount(); day = ++lastDay) {
    while (lastDay + 1 < dayCount() && slots.on(lastDay + 1) == slots.on(day)) ++lastDay;
    for (std::uint64_t left = slots.on(day); left != 0;) {
      const int first = std::countr_zero(left);
      const int last = first + std::countr_one(left >> first);
      text.append(text.empty() ? "" : ", ").append(shortName(days[day]));
      if (lastDay != day) text.append("-").append(shortName(days[lastDay]));
      text.append(" ").append(std::to_string(first + 1));
      if (last != first + 1) text.append("-").append(std::to_string(last));
      left = left >> last << last;
    }
  }
  return text;
}

std::string Week::shape() const {
  return counted(days.size(), "day") + " of " + counted(slotsPerDay, "slot");
}

std::vector<Span> Week::parse(std::string_view text) const { return SpanParser(*this, text).run(); }

}  // namespace twosat::schedule
