// The keys of a school in JSON. docs/scheduling.md describes them.
#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "base/strings.h"
#include "support/json_walk.h"
#include "tools/schedule/draft.h"

namespace twosat::schedule {
namespace {

using support::JsonValue;
using Kind = JsonValue::Kind;
using std::to_string;

constexpr int kMostCounted = 1'000'000;

void require(bool holds, std::string_view complaint) {
  if (!holds) throw BadEntry(std::string(complaint));
}

int countUpTo(const JsonValue& value, int most) {
  require(value.kind == Kind::kNumber && value.number >= 1 && value.number <= most &&
              value.number == std::floor(value.number),
          "should be a whole number from 1 to the limit of " + to_string(most));
  return static_cast<int>(value.number);
}

class SchoolReader final : public support::JsonVisitor {
 public:
  explicit SchoolReader(const std::string& fileName) : draft_{fileName}, school_(draft_.school) {}

  void key(const std::string& name) override {
    const std::set<std::string> known = {"hours",   "available", "teachers",
                                         "cohorts", "days",      "slots"};
    key_ = lowerCase(name);
    if (key_ == "r") key_ = "hours";
    if (key_ == "a") key_ = "available";
    require(known.contains(key_),
            "unknown key " + quote(name) +
                "; the keys are hours, available, teachers, cohorts, days and slots");
    require(keys_.insert(key_).second, "the key " + quote(key_) + " comes twice");
    inHours_ = key_ == "hours";
  }

  // The textbook's pair [R, A].
  std::string keyOfEntry(std::size_t position) override {
    require(position < 2, "a school as a list has two entries: [hours, available]");
    return position == 0 ? "hours" : "available";
  }

  void value(Path path, const JsonValue& written) override {
    named(path, [&] {
      // Where a number belongs, it may be in quotes.
      const bool wantsNumber = inHours_              ? path.size() == 2
                               : key_ == "available" ? path.size() == 3
                                                     : path.empty();
      const JsonValue value =
          wantsNumber && written.kind == Kind::kText && !written.text.empty() &&
                  isDigit(written.text[0])
              ? JsonValue{Kind::kNumber,
                          static_cast<double>(hoursInText(std::string(written.text)))}
              : written;
      if (inHours_) return readHours(path, value);
      if (key_ == "available") return readAvailability(path, value);
      if (key_ == "slots") {
        draft_.slotsPerDay = countUpTo(value, kMostSlotsPerDay);
      } else if (key_ == "days" && path.empty() && value.kind != Kind::kList) {
        draft_.days = usualDays(countUpTo(value, kMostDays));
      } else if (path.empty() && value.kind == Kind::kNumber) {
        counts_[key_] = countUpTo(value, kMostCounted);
      } else if (path.empty()) {
        require(value.kind == Kind::kList, "should be a list");
      } else {
        readName(value);
      }
    });
  }

  void endList(Path path, std::size_t size) override {
    named(path, [&] {
      if (inHours_ && path.empty()) rows_ = size;
      if (inHours_ && path.size() == 1) {
        if (path[0] == 0) columns_ = size;
        if (size != columns_)
          throw BadEntry("has " + counted(size, "number") + ", but the first row has " +
                         to_string(columns_));
      }
      if (key_ == "days") require(size > 0, "should name at least one day");
      if (key_ != "available" || path.size() != 2) return;
      int& slots = draft_.availability.back().grid->slotsPerDay;
      if (path[1] == 0) slots = static_cast<int>(size);
      require(size > 0, "a day needs at least one slot");
      require(std::cmp_equal(size, slots),
              "has " + counted(size, "slot") + ", but the first day has " + to_string(slots));
    });
  }

  Draft finish() {
    if (!keys_.contains("hours")) fail("the key \"hours\" is missing");
    counts_.emplace("teachers", school_.teachers.size());
    counts_.emplace("cohorts", school_.cohorts.size());
    if (rows_ == 0) columns_ = counts_["cohorts"];
    const auto expect = [&](const std::string& key, std::size_t size, std::size_t wanted,
                            const char* noun) {
      if (keys_.contains(key) && size != wanted)
        fail('"' + key + "\" lists " + counted(size, noun) + ", but \"hours\" has " +
             to_string(wanted));
    };
    expect("teachers", counts_["teachers"], rows_, "teacher");
    expect("cohorts", counts_["cohorts"], columns_, "cohort");
    if (isList_) expect("available", draft_.availability.size(), rows_, "teacher");
    while (school_.teachers.size() < rows_)
      school_.teachers.push_back("teacher " + to_string(school_.teachers.size() + 1));
    while (school_.cohorts.size() < columns_)
      school_.cohorts.push_back("cohort " + to_string(school_.cohorts.size() + 1));
    if (!isList_) orderByTeacher();
    return std::move(draft_);
  }

 private:
  [[noreturn]] void fail(const std::string& cause, std::size_t line = 0) const {
    throw FileError({draft_.fileName, line, cause});
  }

  // "hours[1][0] (teacher 2, cohort 1)"
  std::string entryAt(Path path) const {
    const bool byName = key_ == "available" && !isList_;
    std::string entry = key_;
    for (std::size_t i = 0; i < path.size(); ++i)
      entry += '[' + (i == 0 && byName ? quote(owners_.back().entry) : to_string(path[i])) + ']';
    if (path.empty() || byName || (!inHours_ && key_ != "available")) return entry;
    return entry + " (teacher " + to_string(path[0] + 1) +
           (inHours_ && path.size() > 1 ? ", cohort " + to_string(path[1] + 1) : "") + ')';
  }

  template <class Read>
  void named(Path path, Read read) const {
    try {
      read();
    } catch (const BadEntry& error) {
      throw BadEntry(entryAt(path) + ": " + error.what());
    }
  }

  void readName(const JsonValue& value) {
    require(value.kind == Kind::kText || value.kind == Kind::kNumber, "should be a name in quotes");
    const std::string name = printableLine(value.text);
    if (key_ == "days") {
      const auto same = [&](const std::string& day) { return lowerCase(day) == lowerCase(name); };
      const bool looksLikeSlots = name.find_first_not_of("0123456789- ") == std::string::npos &&
                                  std::ranges::count(name, '-') < 2;
      require(!looksLikeSlots && skipBlanks(name) == name,
              "a day's name should be a word or a date, such as Monday or 2026-06-01");
      require(std::ranges::none_of(draft_.days, same), quote(name) + " comes twice");
      require(draft_.days.size() < kMostDays, "is past the limit of " + counted(kMostDays, "day"));
    }
    (key_ == "days"       ? draft_.days
     : key_ == "teachers" ? school_.teachers
                          : school_.cohorts)
        .push_back(name);
  }

  void readHours(Path path, const JsonValue& value) {
    if (path.size() == 2 && value.kind == Kind::kNumber) {
      if (value.number != 0)
        school_.duties.push_back({path[0], path[1], checkedHours(value.number)});
      return;
    }
    require(path.size() < 2, "should be a number of hours");
    require(value.kind == Kind::kList,
            path.empty() ? "should be a list" : "should be a list, with a number for each cohort");
  }

  void readAvailability(Path path, const JsonValue& value) {
    if (path.empty()) {
      isList_ = value.kind == Kind::kList;
      return require(isList_ || value.kind == Kind::kObject || value.kind == Kind::kNull,
                     "should be a list, with an entry for each teacher");
    }
    if (path.size() == 1) {
      if (!isList_) owners_.push_back({value.line, printableLine(value.member)});
      draft_.availability.push_back(value.kind == Kind::kNull ? Availability::always()
                                                              : Availability());
      if (value.kind == Kind::kList || value.kind == Kind::kNull) return;
    }
    auto& [texts, grid] = draft_.availability.back();
    if (path.size() == 3) {
      require((value.kind == Kind::kNumber || value.kind == Kind::kBoolean) &&
                  (value.number == 0 || value.number == 1),
              "should be 0 or 1");
      if (path[2] >= kMostSlotsPerDay)
        throw BadEntry("is past the limit of " + counted(kMostSlotsPerDay, "slot") + " a day");
      if (value.number == 1) grid->free.insert(slotAt(grid->days - 1, static_cast<int>(path[2])));
    } else if (value.kind == Kind::kList && texts.empty()) {
      if (!grid) grid = {0, 0, {}, {value.line, entryAt(path.first(1))}};
      require(++grid->days <= kMostDays, "is past the limit of " + counted(kMostDays, "day"));
    } else {
      require(
          value.kind == Kind::kText && !grid,
          R"(does not fit: a teacher's week is either a list of zeros and ones for each day, or slots such as "Mon 1-3")");
      texts.push_back({std::string(value.text), {value.line, entryAt(path)}});
    }
  }

  // From {"Music": "Tue"}. Whoever is not named is always free.
  void orderByTeacher() {
    std::multimap<std::string, std::size_t> rows;
    for (std::size_t row = 0; row < rows_; ++row) rows.emplace(school_.teachers[row], row);
    std::vector<Availability> byRow(rows_, Availability::always());
    std::set<std::string> seen;
    for (std::size_t i = 0; i < owners_.size(); ++i) {
      const auto& [line, name] = owners_[i];
      const char* const complaint = !seen.insert(name).second ? " comes twice"
                                    : !rows.contains(name)    ? " is not among \"teachers\""
                                    : rows.count(name) > 1    ? " is the name of several teachers"
                                                              : nullptr;
      if (complaint != nullptr) fail("available: " + quote(name).append(complaint), line);
      byRow[rows.find(name)->second] = std::move(draft_.availability[i]);
    }
    draft_.availability = std::move(byRow);
  }

  Draft draft_;
  School& school_;
  std::set<std::string> keys_;
  std::map<std::string, std::size_t> counts_;  // of the teachers and of the cohorts
  std::string key_;
  bool inHours_ = false;
  bool isList_ = false;         // "available" goes by position, not by name
  std::vector<Source> owners_;  // otherwise, the names
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
};

}  // namespace

Draft readJsonSchool(const std::string& text, const std::string& fileName) {
  SchoolReader reader(fileName);
  support::walkJson(text, fileName, reader);
  return reader.finish();
}

}  // namespace twosat::schedule
