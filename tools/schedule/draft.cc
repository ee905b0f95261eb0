#include "tools/schedule/draft.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/strings.h"
#include "text/decoder.h"
#include "tools/schedule/other_formats.h"

namespace twosat::schedule {
namespace {

// Two of one name would look like a double booking, so each gets its number in the file.
void tellApart(std::vector<std::string>& names, const std::string& noun) {
  std::map<std::string, int> uses;
  for (const std::string& name : names) ++uses[name];
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (uses[names[i]] == 1 && !names[i].empty()) continue;
    const std::string number = noun + ' ' + std::to_string(i + 1);
    do {
      names[i] = names[i].empty() ? number : names[i].append(" (").append(number).append(")");
    } while (uses.contains(names[i]));
  }
}

bool isOneOf(const std::string& text, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, lowerCase(text)) != words.end();
}
bool meansAlways(const std::string& text) {
  return isOneOf(text, {"always", "all", "any", "full-time", "full time"});
}
bool meansNever(const std::string& text) { return isOneOf(text, {"never", "none"}); }

class Completion {
 public:
  explicit Completion(Draft draft) : draft_(std::move(draft)), week_(draft_.school.week) {}

  School run() && {
    takeShapeOfGrids();
    // Where the file leaves the shape open, any that is allowed will do for reading its texts.
    const Week widest{draft_.days.empty() ? usualDays(7) : draft_.days,
                      draft_.slotsPerDay.value_or(kMostSlotsPerDay)};
    if (!draft_.days.empty()) week_.days = draft_.days;
    week_.slotsPerDay = draft_.slotsPerDay.value_or(week_.slotsPerDay);
    forEachText([&](const Availability::Text& text) { widenFor(text, widest); });
    for (const Availability& availability : draft_.availability) {
      Slots& free =
          draft_.school.free.emplace_back(availability.grid ? availability.grid->free : Slots());
      for (const Availability::Text& text : availability.texts) free |= slotsOf(text, widest);
    }
    tellApart(draft_.school.teachers, "teacher");
    tellApart(draft_.school.cohorts, "cohort");
    return std::move(draft_.school);
  }

 private:
  [[noreturn]] void fail(const Source& source, const std::string& cause) const {
    throw FileError({draft_.fileName, source.line, source.entry + ": " + cause});
  }

  template <class Visit>
  void forEachText(Visit visit) const {
    for (const Availability& availability : draft_.availability) {
      for (const Availability::Text& text : availability.texts) visit(text);
    }
  }

  void takeShapeOfGrids() {
    for (const auto& [texts, grid] : draft_.availability) {
      if (!grid) continue;
      const Week own{usualDays(grid->days), grid->slotsPerDay};
      if (draft_.days.empty() && grid->days > 7 && grid->slotsPerDay <= 7)
        fail(grid->source, "is this " + own.shape() +
                               "? If so, state \"days\". If not, give the grid a row for each day");
      if (draft_.days.empty()) draft_.days = own.days;
      const Week stated{draft_.days,
                        *(draft_.slotsPerDay = draft_.slotsPerDay.value_or(own.slotsPerDay))};
      if (own.shape() != stated.shape())
        fail(grid->source, "has " + own.shape() + ", but the week has " + stated.shape());
    }
  }

  std::vector<Span> spansOf(const Availability::Text& text, const Week& widest) const {
    if (meansAlways(text.text) || meansNever(text.text)) return {};
    try {
      return widest.parse(text.text);
    } catch (const BadEntry& error) {
      fail(text.source, error.what());
    }
  }

  void widenFor(const Availability::Text& text, const Week& widest) {
    for (const Span& span : spansOf(text, widest)) {
      const int days = *std::max_element(span.days.begin(), span.days.end()) + 1;
      if (days > week_.dayCount()) {
        week_.days = usualDays(days);
        addsDays_ = &text;
      }
      if (span.last > week_.slotsPerDay) {
        week_.slotsPerDay = span.last;
        addsSlots_ = &text;
      }
    }
  }

  // One teacher's Saturday need not be part of another's "always".
  void requireStatedWeek(const Availability::Text* widener) const {
    if (widener == nullptr) return;
    fail(widener->source,
         quote(widener->text) + " lies outside the usual week of " + Week().shape() +
             ". Are those who are free all day or all week free then too? State the week, in a "
             "sheet with a row such as 'week," +
             week_.describe(week_.whole()) + "', and in JSON with \"days\" and \"slots\"");
  }

  Slots slotsOf(const Availability::Text& text, const Week& widest) const {
    if (meansAlways(text.text)) {
      requireStatedWeek(addsDays_ != nullptr ? addsDays_ : addsSlots_);
      return week_.whole();
    }
    Slots slots;
    const std::vector<Span> spans = spansOf(text, widest);
    for (std::size_t i = 0; i < spans.size(); ++i) {
      slots |= week_.slotsOf(spans[i]);
      if (spans[i].last != 0) continue;
      requireStatedWeek(addsSlots_);
      if (i + 1 < spans.size() && spans[i + 1].last != 0 &&
          text.text.find_first_of(";\n") == std::string::npos) {
        fail(text.source, "does " + quote(text.text) + " mean all of " +
                              week_.days[spans[i].days.back()] +
                              "? If so, end that day with a semicolon, as in 'Mon; Tue 3'. To give "
                              "days the same slots, write 'Mon/Tue 3'");
      }
    }
    return slots;
  }

  Draft draft_;
  Week& week_;
  // The texts that made the week larger than the usual one.
  const Availability::Text* addsDays_ = nullptr;
  const Availability::Text* addsSlots_ = nullptr;
};

}  // namespace

School complete(Draft draft) { return Completion(std::move(draft)).run(); }

std::size_t checkedHours(double hours) {
  if (hours < 0) throw BadEntry("hours cannot be negative");
  if (hours != std::floor(hours)) throw BadEntry("hours must be whole");
  if (hours > 1e6) throw BadEntry("is above the limit of 1,000,000 hours");
  return static_cast<std::size_t>(hours);
}

std::size_t hoursInText(const std::string& cell) {
  if (cell.empty() || cell == "-") return 0;
  const std::string whole = cell.substr(0, cell.find_first_of(".,"));
  const std::string fraction = cell.substr(std::min(cell.size(), whole.size() + 1));
  if (whole.empty() || whole.size() > 15 || fraction.size() > 2 ||
      !std::ranges::all_of(whole + fraction, isDigit))
    throw BadEntry(quote(cell) + " should be a number of hours");
  return checkedHours(std::stod(whole) +
                      (fraction.find_first_not_of('0') == std::string::npos ? 0 : 0.5));
}

std::string summaryOf(const School& school) {
  constexpr std::size_t kMostNamed = 12;
  std::size_t hours = 0;
  for (const Duty& duty : school.duties) hours += duty.hours;
  std::string names;
  for (std::size_t i = 0; school.cohorts.size() <= kMostNamed && i < school.cohorts.size(); ++i)
    names.append(i == 0 ? " (" : ", ").append(printableLine(school.cohorts[i], 40));
  return counted(school.teachers.size(), "teacher") + ", " +
         counted(school.cohorts.size(), "cohort") + (names.empty() ? "" : names + ')') + " and " +
         counted(hours, "hour");
}

School readSchool(std::string_view bytes, const std::string& fileName,
                  const SheetOptions& options) {
  refuseWorkbooks(bytes, fileName);
  std::string text = decodedText(bytes, fileName);
  if (text.ends_with('\x1A')) text.pop_back();
  if (text.find('\0') != std::string::npos)
    throw FileError({fileName, 0, "this is a binary file, not text: it holds a zero byte"});
  const std::size_t start = text.find_first_not_of(" \t\r\n");
  if (start == std::string::npos) throw FileError({fileName, 0, "the file is empty"});
  const bool isJson =
      mentions("{[/(", text.substr(start, 1)) || (text[start] == '#' && mentions(text, "\n{"));
  if (isJson && !options.columns.empty())
    throw FileError({fileName, 0, "this is JSON, and --columns is only for a sheet"});
  if (!isJson) refuseMarkup(text, fileName);
  if (isJson) return complete(readJsonSchool(text, fileName));
  School school = complete(readSheetSchool(text, fileName, options));
  if (school.duties.empty()) {
    throw FileError({fileName, 0,
                     "the sheet has no lessons. Its columns were read as " +
                         notationOf(school.columns) +
                         "; if that is wrong, give them their roles with --columns"});
  }
  return school;
}

}  // namespace twosat::schedule
