#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <numeric>
#include <sstream>
#include <utility>

#include "tests/harness/shell.h"
#include "tools/schedule/plan.h"
#include "tools/schedule/task.h"
#include "tools/schedule/two_slots.h"

namespace twosat::test {
namespace {

using namespace schedule;
using Scheduling = Shell;

bool isValid(const School& school, const Timetable& timetable) {
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> owed;
  for (const Duty& duty : school.duties) owed[{duty.teacher, duty.cohort}] = duty.hours;
  std::set<std::pair<std::size_t, int>> teachersBusy;
  std::set<std::pair<std::size_t, int>> cohortsBusy;
  for (const auto [teacher, cohort, slot] : timetable) {
    --owed[{teacher, cohort}];
    if (!school.free[teacher].contains(slot) || !teachersBusy.emplace(teacher, slot).second ||
        !cohortsBusy.emplace(cohort, slot).second)
      return false;
  }
  return std::ranges::all_of(owed, [](const auto& entry) { return entry.second == 0; });
}

// Tries every slot for every hour.
std::optional<std::size_t> fewestDays(const School& school, const std::vector<Duty>& duties) {
  std::vector<Timetable> partial{{}};
  for (const Duty& duty : duties) {
    for (std::size_t hour = 0; hour < duty.hours; ++hour) {
      for (const Timetable& lessons : std::exchange(partial, {})) {
        for (const int slot : school.free[duty.teacher]) {
          const auto clashes = [&](const Lesson& l) {
            return l.slot == slot && (l.teacher == duty.teacher || l.cohort == duty.cohort);
          };
          if (std::ranges::none_of(lessons, clashes))
            partial.emplace_back(lessons).push_back({duty.teacher, duty.cohort, slot});
        }
      }
    }
  }
  std::optional<std::size_t> fewest;
  for (const Timetable& lessons : partial) {
    std::set<int> days;
    for (const Lesson& lesson : lessons) days.insert(dayOf(lesson.slot));
    fewest = std::min(fewest.value_or(kMostDays), days.size());
  }
  return fewest;
}

School randomSchool(Rng& rng, int mostSlots) {
  School school{std::vector<std::string>(2 + rng() % 4, "T"),
                std::vector<std::string>(2 + rng() % 2, "C"),
                {},
                {}};
  // Half of the weeks are the usual one.
  if (rng() % 2 == 0)
    school.week = {usualDays(1 + static_cast<int>(rng() % 9)), 1 + static_cast<int>(rng() % 32)};
  std::vector<int> slots(6);
  for (int& slot : slots) {
    const int day = static_cast<int>(rng() % school.week.days.size());
    slot = slotAt(day, static_cast<int>(rng() % school.week.slotsPerDay));
  }
  const std::size_t choices = 3 + rng() % 4;
  for (std::size_t teacher = 0; teacher < school.teachers.size(); ++teacher) {
    Slots free;
    for (int i = 0; i < mostSlots; ++i) free.insert(slots[rng() % choices]);
    school.free.push_back(rng() % 60 == 0 ? Slots() : free);
    std::map<std::size_t, std::size_t> hours;
    for (int i = static_cast<int>(free.size()) - static_cast<int>(rng() % 5 / 3); i > 0; --i)
      ++hours[rng() % school.cohorts.size()];
    for (const auto& [cohort, count] : hours) school.duties.push_back({teacher, cohort, count});
  }
  return school;
}

TEST_F(Scheduling, AgreesWithExhaustiveSearch) {
  Rng rng(14);
  std::map<std::pair<Method, bool>, int> seen;
  for (int round = 0; round < 2000; ++round) {
    const School school = randomSchool(rng, 2 + round % 3);
    const Plan result = plan(school, 600);
    const std::optional<std::size_t> days = fewestDays(school, school.duties);
    ASSERT_EQ(result.timetable.has_value(), days.has_value()) << round;
    ++seen[{result.method, days.has_value()}];
    if (!days) {
      ASSERT_FALSE(fewestDays(school, result.conflict.value())) << round;
      continue;
    }
    ASSERT_TRUE(isValid(school, *result.timetable) && result.fewestDaysProven) << round;
    ASSERT_EQ(static_cast<std::size_t>(daysUsed(*result.timetable)), *days) << round;
  }
  EXPECT_GE(seen.size(), 4U) << "each of our own methods must have had its say";
}

TEST_F(Scheduling, EmittedFormulaHasAModelExactlyWhenThereIsATimetable) {
  Rng rng(15);
  for (int round = 0; round < 500; ++round) {
    const School school = randomSchool(rng, 2);
    if (school.duties.empty()) continue;
    std::ostringstream text;
    writeTwoSlotFormula(text, school);
    ASSERT_EQ(solve(readText(text.str(), "f", {.strict = true}).formula).satisfiable(),
              fewestDays(school, school.duties).has_value())
        << text.str();
  }
}

School emptySchool(std::size_t teachers, std::size_t cohorts, const Week& week = {}) {
  School school{{}, {}, std::vector<Slots>(teachers, week.whole()), {}, week};
  while (school.teachers.size() < teachers)
    school.teachers.push_back('T' + std::to_string(school.teachers.size() + 1));
  while (school.cohorts.size() < cohorts)
    school.cohorts.push_back('C' + std::to_string(school.cohorts.size() + 1));
  return school;
}

// The number of days, once the timetable is checked and proven to have the fewest.
int provenDays(const School& school) {
  const Plan result = plan(school, 600);
  EXPECT_TRUE(result.fewestDaysProven && isValid(school, result.timetable.value()));
  return daysUsed(result.timetable.value());
}

School oneCohort(std::size_t lessons) {
  School school{std::vector<std::string>(lessons, "T"),
                {"7A"},
                std::vector<Slots>(lessons, Week().whole()),
                {}};
  for (std::size_t teacher = 0; teacher < lessons; ++teacher)
    school.duties.push_back({teacher, 0, 1});
  return school;
}

TEST_F(Scheduling, PigeonholesAreSettledByCounting) {
  const Plan refuted = plan(oneCohort(51), 600);
  EXPECT_TRUE(
      contains(explainConflict(refuted),
               "7A is owed 51 hours by teachers who between them are free in only 50 slots"));
  const Plan solved = plan(oneCohort(21), 600);
  EXPECT_TRUE(isValid(oneCohort(21), solved.timetable.value()));
  EXPECT_EQ(summaryOf(solved),
            "21 lessons in 3 days, the fewest possible. Method: edge colouring.");
}

// Each tutor fills Mon 1-2 of a cohort, and Music owes every cohort an hour.
School tutorsAndMusic() {
  School school = emptySchool(13, 12);
  school.teachers[12] = "Music";
  for (std::size_t i = 0; i < 12; ++i) {
    school.free[i] = school.week.slotsOf({{0}, 1, 2});
    school.duties.insert(school.duties.end(), {{i, i, 2}, {12, i, 1}});
  }
  return school;
}

TEST_F(Scheduling, ForcedLessonsTakeTheirSlotsFromOthers) {
  School school = tutorsAndMusic();
  EXPECT_EQ(provenDays(school), 2);
  school.free[12] = school.week.wholeDay(0) | school.week.slotsOf({{1}, 1, 3});
  EXPECT_TRUE(contains(explainConflict(plan(school, 600)),
                       "Music owes 12 hours for which the other lessons below leave only 11 slots: "
                       "Mon 3-10, Tue 1-3."));
}

// Teachers from `onFriday` on are away that day. Every cohort has five teachers.
School shortOnFriday(std::size_t onFriday, std::size_t spareSlots) {
  School school = emptySchool(15, 10, {usualDays(5), 5});
  for (std::size_t teacher = onFriday; teacher < 15; ++teacher)
    school.free[teacher] = school.week.slotsOf({{0, 1, 2, 3}});
  for (std::size_t cohort = 0; cohort < 10; ++cohort) {
    for (std::size_t i = 0; i < 5; ++i)
      school.duties.push_back({(cohort + 3 * i) % 15, cohort, 5 - (i == 0 ? spareSlots : 0)});
  }
  return school;
}

TEST_F(Scheduling, CohortsAreMatchedToTeachersSlotBySlot) {
  EXPECT_TRUE(contains(explainConflict(plan(shortOnFriday(9, 0), 600)),
                       "Fri 1 has 3 teachers for 4 cohorts with no slot to spare.\n  Cohorts: C1, "
                       "C4, C7, C10\n  Teachers: T1, T4, T7\n"));
  // With a slot to spare each, no one slot shows it.
  EXPECT_TRUE(contains(explainConflict(plan(shortOnFriday(7, 1), 600)),
                       "3 cohorts are owed 72 hours, but with no teacher in two lessons at once, "
                       "the week has room for only 70."));
}

// Everyone has a lesson in every slot.
School packed(std::size_t size) {
  Rng rng(16);
  School school = emptySchool(size, size);
  std::vector<std::size_t> cohortOf(size);
  std::iota(cohortOf.begin(), cohortOf.end(), 0);
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> hours;
  for (int slot = 0; slot < 50; ++slot) {
    std::shuffle(cohortOf.begin(), cohortOf.end(), rng);
    for (std::size_t teacher = 0; teacher < size; ++teacher) ++hours[{teacher, cohortOf[teacher]}];
  }
  for (const auto& [pair, count] : hours) school.duties.push_back({pair.first, pair.second, count});
  return school;
}

TEST_F(Scheduling, AFullyPackedSchoolIsAnEdgeColouring) {
  EXPECT_EQ(provenDays(packed(80)), 5);
  const School small = packed(30);
  EXPECT_TRUE(colourEdges({small, small.duties}, {0, Clock::time_point::max()}))
      << "it needs no second try";
}

TEST_F(Scheduling, TheReleasedExamplesKeepTheirDays) {
  for (const auto& [name, days] : {std::pair("week", 3), {"two-slots", 1}})
    EXPECT_EQ(provenDays(readSchool(
                  support::readAll(std::string("examples/schools/") + name + ".json"), name)),
              days);
}

// The other methods leave it little to do on schools as small as these, so it is asked directly.
TEST_F(Scheduling, CadicalAgreesWithExhaustiveSearch) {
  if (!hasCadical()) GTEST_SKIP() << "built without CaDiCaL";
  Rng rng(17);
  for (int round = 0; round < 500; ++round) {
    const School school = randomSchool(rng, 4);
    const Task task(school, school.duties);
    if (findShortage(task)) continue;
    const Attempt found = solveByCadical(task, {1'000'000, Clock::time_point::max()});
    ASSERT_TRUE(fewestDays(school, school.duties) ? isValid(school, found.timetable.value())
                                                  : found.conflict.has_value())
        << round;
  }
}

TEST_F(Scheduling, CadicalKeepsManyDutiesOfOneCohortApart) {
  if (!hasCadical()) GTEST_SKIP() << "built without CaDiCaL";
  const School school = oneCohort(40);
  EXPECT_TRUE(
      isValid(school, solveByCadical({school, school.duties}, {1'000'000, Clock::time_point::max()})
                          .timetable.value()));
}

TEST_F(Scheduling, ASchoolThatNeedsCadicalIsDecidedOrNamesThePackage) {
  const std::string text =
      "teacher,available,7A,7B,7C,7D\nT1,Mon 1-4,2,1,1\nT2,Mon 2-4,,1,,2\nT3,Mon 2; Mon 4,1,1\n"
      "T4,Mon 1-2; Mon 4,1,1,,1\nT5,Mon 1; Mon 3,,,1,1\n";
  write("s", text);
  if (!hasCadical()) return refuses("twosat schedule s", "install the package libcadical-dev");
  const School school = readSchool(text, "s");
  const Plan result = plan(school, 600);
  EXPECT_FALSE(fewestDays(school, result.conflict.value()));
  EXPECT_LT(result.conflict->size(), school.duties.size());
  EXPECT_EQ(result.method, Method::kCadical);
}

TEST_F(Scheduling, RunningOutOfTimeIsUnknownAndNotImpossible) {
  EXPECT_TRUE(contains(out("twosat schedule $ROOT/examples/schools/week.json --timeout 1e-9"),
                       "The answer is unknown"));
  const Plan unproven{Timetable{{0, 0, 0}}, false, {}, Method::kCadical};
  EXPECT_TRUE(contains(summaryOf(unproven), "not proven fewest"));
}

TEST_F(Scheduling, NamesArePrintedWholeAndNoTwoAlike) {
  const std::string course = "Information and Communication Technology, year ";
  write(
      "s",
      R"({"teachers": ["Lee", "Lee"], "hours": [[1, 0], [0, 1]], "A": ["Mon 1", "Mon 1"], "cohorts": [")" +
          course + R"(1", ")" + course + R"(2"]})");
  const std::string grid = out("twosat schedule s", 10);
  EXPECT_TRUE(contains(grid, course + "1: Lee (teacher 1)"));
  EXPECT_TRUE(contains(grid, course + "2: Lee (teacher 2)"));
}

TEST_F(Scheduling, EachCohortOrTeacherCanHaveATimetableOfTheirOwn) {
  write("s", "teacher,available,7A,7B\nweek,Mon-Tue 1-2\nAda,Mon 2,1\nBo,Tue 1,1\n");
  EXPECT_EQ(
      out("twosat schedule s --by cohort", 10),
      "7A: 2 lessons\nslot  Monday  Tuesday\n1     -       Bo\n2     Ada     -\n\n7B: 0 lessons\n\n"
      "2 lessons in 2 days, the fewest possible. Method: 2-SAT.\n");
  EXPECT_TRUE(contains(out("twosat schedule s --by teacher", 10),
                       "Bo: 1 lesson\nslot  Monday  Tuesday\n1     -       7A\n"));
  refuses("twosat schedule s --by teacher --csv", "choose one of");
}

TEST_F(Scheduling, AnyAlgorithmCanTakeTheTwoSlotCase) {
  for (const Algorithm algorithm : kAlgorithms) {
    const std::string command = "twosat schedule --algorithm " + std::string(nameOf(algorithm)) +
                                " $ROOT/examples/schools/";
    const bool walks = algorithm == Algorithm::kRandomWalk;
    EXPECT_TRUE(contains(out(command + "two-slots.json", 10), "in 1 day, the fewest possible"));
    EXPECT_TRUE(contains(out(command + "impossible.json", walks ? 0 : 20),
                         walks ? "the random walk gave up" : "There is no timetable"));
  }
}

TEST_F(Scheduling, PrintsEachFormat) {
  write("s.json", R"({"teachers": ["=Ms, A"], "hours": [[0, 1]], "available": [["TUESDAY 10"]]})");
  EXPECT_EQ(
      nlohmann::json::parse(out("twosat schedule s.json --json", 10)),
      nlohmann::json::parse(
          R"({"days": 1, "lessons": [[1, 2, 2, 10]], "fewest_days_proven": true, "method": "2-SAT"})"));
  EXPECT_EQ(out("twosat schedule - --csv < s.json", 10),
            "teacher,cohort,day,slot\n\"'=Ms, A\",cohort 2,Tuesday,10\n");
  EXPECT_TRUE(
      contains(out("twosat schedule s.json --emit f", 10), "10    -       cohort 2: =Ms, A  -"));
  EXPECT_EQ(out("twosat solve f --format names", 10), "MsA_cohort2_Tue10 = 1\n");
  write("two.json",
        R"({"teachers": ["Lee", "LEE"], "hours": [[1], [1]], "A": ["Mon 1-2", "Mon 1-2"]})");
  out("twosat schedule two.json --emit f; twosat solve f", 10);
  EXPECT_EQ(out("twosat schedule $ROOT/examples/schools/impossible.json --json", 20), "[]\n");
  EXPECT_TRUE(contains(out("twosat schedule $ROOT/examples/schools/impossible.json", 20),
                       "Maths owes 1 hour to 7A, 1 hour to 7B; free Mon 1-2"));
  refuses("twosat schedule $ROOT/examples/schools/week.json --emit g",
          "free in more than two slots");
}

}  // namespace
}  // namespace twosat::test
