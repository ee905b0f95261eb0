#include <algorithm>
#include <cmath>
#include <optional>
#include <set>

#include "base/text.h"
#include "tools/schedule/json_walk.h"
#include "tools/schedule/school.h"
#include "twosat/read.h"

namespace twosat::schedule {
namespace {

using Kind = JsonValue::Kind;
using std::to_string;

constexpr int kDays = 5;
constexpr int kSlotsPerDay = 10;

// "Mon 3", "monday 3", "TUES. 10", "Wed3", "Thu, 4".
int parseSlot(std::string_view entry) {
  const std::string_view text = skipBlanks(entry);
  const std::string word =
      lowerCase(text.substr(0, std::ranges::find_if_not(text, isLetter) - text.begin()));
  int day = 0;
  while (day < kDays && (word.size() < 2 || !lowerCase(usualDays(kDays).at(day)).starts_with(word)))
    ++day;
  if (day == kDays)
    throw BadEntry(quote(entry) + " has an unknown day; the days are Mon, Tue, Wed, Thu and Fri");

  std::string_view rest = text.substr(word.size());
  if (rest.starts_with('.') || rest.starts_with(',') || rest.starts_with(':'))
    rest.remove_prefix(1);
  rest = skipBlanks(rest);
  int slot = 0;
  for (; !rest.empty() && isDigit(rest[0]) && slot <= kSlotsPerDay; rest.remove_prefix(1))
    slot = 10 * slot + (rest[0] - '0');
  if (slot < 1 || slot > kSlotsPerDay || !skipBlanks(rest).empty()) {
    throw BadEntry(quote(entry) + " should be a day and one slot from 1 to 10, such as 'Mon 3'");
  }
  return slotAt(day, slot - 1);
}

class SchoolReader final : public JsonVisitor {
 public:
  void key(const std::string& name) override {
    if (name != "hours" && name != "available" && name != "teachers" && name != "cohorts") {
      throw BadEntry("unknown key " + quote(name) +
                     "; the keys are hours, available, teachers and cohorts");
    }
    if (!keys_.insert(name).second) throw BadEntry("the key " + quote(name) + " comes twice");
    key_ = name;
    inHours_ = name == "hours";
  }

  void value(Path path, const JsonValue& value) override {
    named(path, [&] {
      if (path.empty()) return require(value.kind == Kind::kList, "should be a list");
      if (inHours_) return readHours(path, value);
      if (key_ == "available") return readAvailability(path, value);
      require(value.kind == Kind::kText, "should be a name in quotes");
      (key_ == "teachers" ? school_.teachers : school_.cohorts)
          .push_back(printableLine(value.text));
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
      if (key_ != "available" || path.empty() || !isGrid_) return;
      if (path.size() == 1 && size != kDays)
        throw BadEntry("has " + counted(size, "day") + ", but a grid has 5 days of 10 slots");
      if (path.size() == 2 && size != kSlotsPerDay)
        throw BadEntry("has " + counted(size, "slot") + ", but a day has 10");
    });
  }

  School finish(const std::string& fileName) {
    const auto expect = [&](const std::string& key, std::size_t size, std::size_t wanted,
                            const char* noun) {
      if (!keys_.contains(key) || size == wanted) return;
      throw FileError({fileName, 0,
                       '"' + key + "\" lists " + counted(size, noun) + ", but \"hours\" has " +
                           to_string(wanted)});
    };
    for (const std::string key : {"hours", "available"}) {
      if (!keys_.contains(key))
        throw FileError({fileName, 0, "the key \"" + key + "\" is missing"});
    }
    if (rows_ == 0) columns_ = school_.cohorts.size();
    expect("available", school_.free.size(), rows_, "teacher");
    expect("teachers", school_.teachers.size(), rows_, "teacher");
    expect("cohorts", school_.cohorts.size(), columns_, "cohort");
    while (school_.teachers.size() < rows_)
      school_.teachers.push_back("teacher " + to_string(school_.teachers.size() + 1));
    while (school_.cohorts.size() < columns_)
      school_.cohorts.push_back("cohort " + to_string(school_.cohorts.size() + 1));
    return std::move(school_);
  }

 private:
  static void require(bool holds, const char* complaint) {
    if (!holds) throw BadEntry(complaint);
  }

  // Puts the entry in front of a complaint: "hours[1][0] (teacher 2, cohort 1): ...".
  template <class Read>
  void named(Path path, Read read) const {
    try {
      read();
    } catch (const BadEntry& error) {
      std::string entry = key_;
      for (const std::size_t position : path) entry += '[' + to_string(position) + ']';
      if (!path.empty() && (inHours_ || key_ == "available")) {
        entry += " (teacher " + to_string(path[0] + 1) +
                 (inHours_ && path.size() > 1 ? ", cohort " + to_string(path[1] + 1) : "") + ')';
      }
      throw BadEntry(entry + ": " + error.what());
    }
  }

  void readHours(Path path, const JsonValue& value) {
    if (path.size() == 1)
      return require(value.kind == Kind::kList, "should be a list, with a number for each cohort");
    require(value.kind == Kind::kNumber, "should be a number of hours");
    if (value.number == 0) return;
    require(value.number > 0, "hours cannot be negative");
    require(value.number == std::floor(value.number), "hours must be whole");
    require(value.number <= 1e6, "is above the limit of 1,000,000 hours");
    school_.duties.push_back({path[0], path[1], static_cast<std::size_t>(value.number)});
  }

  void readAvailability(Path path, const JsonValue& value) {
    constexpr const char* kForms =
        R"(should be a grid of 5 days by 10 slots, or a list such as ["Mon 3"])";
    if (path.size() == 1) {
      require(value.kind == Kind::kList, kForms);
      school_.free.emplace_back();
      isGrid_ = false;
    } else if (path.size() == 2) {
      if (path[1] == 0) isGrid_ = value.kind == Kind::kList;
      require(value.kind == (isGrid_ ? Kind::kList : Kind::kText),
              "does not fit: a teacher's week is either 5 lists of 10 zeros and ones, or slots "
              "such as \"Mon 3\"");
      if (!isGrid_) school_.free.back().insert(parseSlot(value.text));
    } else {
      const bool isBit = (value.kind == Kind::kNumber || value.kind == Kind::kBoolean) &&
                         (value.number == 0 || value.number == 1);
      require(isBit, "should be 0 or 1");
      // A grid of the wrong size is refused when it ends, with its size.
      if (value.number == 1 && path[1] < kDays && path[2] < kSlotsPerDay) {
        school_.free.back().insert(slotAt(static_cast<int>(path[1]), static_cast<int>(path[2])));
      }
    }
  }

  School school_;
  std::set<std::string> keys_;
  std::string key_;
  bool inHours_ = false;
  bool isGrid_ = false;
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
};

}  // namespace

School readSchool(std::string_view bytes, const std::string& fileName) {
  SchoolReader reader;
  walkJson(bytes, fileName, reader);
  return reader.finish(fileName);
}

}  // namespace twosat::schedule
