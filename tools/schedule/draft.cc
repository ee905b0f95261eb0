#include "tools/schedule/draft.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/text.h"
#include "io/decoder.h"
#include "support/files.h"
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
    if (widenedBy_ && leansOnShape_) {
      warn(widenedBy_->source,
           "because of " + quote(widenedBy_->text) + ", the week is taken to have " +
               week_.shape() +
               ", also for those who are free all day or all week; state its shape to be sure");
    }
    tellApart(draft_.school.teachers, "teacher");
    tellApart(draft_.school.cohorts, "cohort");
    return std::move(draft_.school);
  }

 private:
  Diagnostic about(const Source& source, const std::string& cause) const {
    return {draft_.fileName, source.line, source.entry + ": " + cause};
  }
  void warn(const Source& source, const std::string& cause) {
    constexpr std::size_t kMostWarnings = 10;
    if (draft_.school.warnings.size() < kMostWarnings)
      draft_.school.warnings.push_back(about(source, cause));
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
        warn(grid->source, "this is read as " + own.shape() + "; a grid has a row for each day");
      if (draft_.days.empty()) draft_.days = own.days;
      const Week stated{draft_.days,
                        *(draft_.slotsPerDay = draft_.slotsPerDay.value_or(own.slotsPerDay))};
      if (own.shape() != stated.shape())
        throw FileError(
            about(grid->source, "has " + own.shape() + ", but the week has " + stated.shape()));
    }
  }

  std::vector<Span> spansOf(const Availability::Text& text, const Week& widest) const {
    if (meansAlways(text.text) || meansNever(text.text)) return {};
    try {
      return widest.parse(text.text);
    } catch (const BadEntry& error) {
      throw FileError(about(text.source, error.what()));
    }
  }

  void widenFor(const Availability::Text& text, const Week& widest) {
    for (const Span& span : spansOf(text, widest)) {
      const int days = *std::max_element(span.days.begin(), span.days.end()) + 1;
      if (days <= week_.dayCount() && span.last <= week_.slotsPerDay) continue;
      if (days > week_.dayCount()) week_.days = usualDays(days);
      week_.slotsPerDay = std::max(week_.slotsPerDay, span.last);
      widenedBy_ = &text;
    }
  }

  Slots slotsOf(const Availability::Text& text, const Week& widest) {
    leansOnShape_ |= meansAlways(text.text);
    Slots slots = meansAlways(text.text) ? week_.whole() : Slots();
    const std::vector<Span> spans = spansOf(text, widest);
    for (std::size_t i = 0; i < spans.size(); ++i) {
      slots |= week_.slotsOf(spans[i]);
      if (spans[i].last != 0) continue;
      leansOnShape_ = true;
      if (i + 1 < spans.size() && spans[i + 1].last != 0 && !mentions(text.text, ";")) {
        warn(text.source, quote(text.text) + " is read with all of " +
                              week_.days[spans[i].days.back()] +
                              "; write 'Mon/Tue 3' to give days the same slots, or 'Mon; Tue 3' if "
                              "that is meant");
      }
    }
    return slots;
  }

  Draft draft_;
  Week& week_;
  const Availability::Text* widenedBy_ = nullptr;
  bool leansOnShape_ = false;
};

}  // namespace

bool isOneOf(const std::string& text, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, lowerCase(text)) != words.end();
}

bool isAvailability(const std::string& text) {
  return text.empty() || meansAlways(text) || meansNever(text) || firstDayOf(text, usualDays(7));
}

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
                  const std::vector<ColumnUse>& columns) {
  refuseWorkbooks(bytes, fileName);
  io::MemorySource source(bytes);
  io::Decoder decoder(source, fileName);
  std::string text = support::readAll(decoder, fileName, kMaxSchoolBytes);
  if (text.ends_with('\x1A')) text.pop_back();
  if (text.find('\0') != std::string::npos)
    throw FileError({fileName, 0, "this is a binary file, not text: it holds a zero byte"});
  const std::size_t start = text.find_first_not_of(" \t\r\n");
  if (start == std::string::npos) throw FileError({fileName, 0, "the file is empty"});
  const bool isJson =
      mentions("{[/(", text.substr(start, 1)) || (text[start] == '#' && mentions(text, "\n{"));
  if (isJson && !columns.empty())
    throw FileError({fileName, 0, "this is JSON, and --columns is only for a sheet"});
  if (!isJson) refuseMarkup(text, fileName);
  if (isJson) return complete(readJsonSchool(std::move(text), fileName));
  School school = complete(readSheetSchool(text, fileName, columns));
  if (school.duties.empty()) {
    throw FileError({fileName, 0,
                     "the sheet has no lessons. Its columns were read as " +
                         notationOf(school.columns) +
                         "; if that is wrong, give them their roles with --columns"});
  }
  return school;
}

}  // namespace twosat::schedule
