// With more than two slots a teacher, timetabling is NP-complete, so CaDiCaL takes over. A variable
// says that a duty has a lesson in a slot. The hours of one duty are not told apart, which spares
// the solver from trying them in every order.
#include <algorithm>

#include "tools/schedule/task.h"

#ifdef TWOSAT_NO_CADICAL

namespace twosat::schedule {

bool hasCadical() { return false; }
Attempt solveByCadical(const Task& /*task*/, Effort /*effort*/) { return {}; }

}  // namespace twosat::schedule

#else
#include <cadical.hpp>

namespace twosat::schedule {
namespace {

using Literals = std::vector<int>;

class Encoder : public CaDiCaL::Terminator {
 public:
  Encoder(const Task& task, Effort effort)
      : task_(task), effort_(effort), variableOf_(task.duties.size()) {
    solver_.set("quiet", 1);
    // From version 3 on it would invent variables of its own, and abort on ours as undeclared.
    // Versions without the option ignore this.
    solver_.set("factor", 0);
  }

  Attempt solve() {
    for (std::size_t i = 0; i < task_.duties.size(); ++i) {
      if (terminate()) return {};
      addDuty(i);
    }
    for (const auto role : kRoles) {
      for (const Group& group : task_.groupedBy(role)) {
        if (terminate()) return {};
        addParty(group);
      }
    }
    solver_.limit("conflicts", effort_.conflicts);
    solver_.connect_terminator(this);
    const int status = solver_.solve();
    solver_.disconnect_terminator();
    if (status == kSatisfiable) return {timetable(), {}};
    if (status == kUnsatisfiable) return {{}, task_.duties};
    return {};
  }

  bool terminate() override { return Clock::now() >= effort_.deadline; }

 private:
  static constexpr int kSatisfiable = 10;
  static constexpr int kUnsatisfiable = 20;

  void addDuty(std::size_t i) {
    Literals lessons;
    for (const int slot : task_.slots[i]) lessons.push_back(variableOf_[i][slot] = ++variables_);
    exactly(lessons, task_.duties[i].hours);
  }

  // A teacher or a cohort has at most one lesson a slot.
  void addParty(const Group& group) {
    std::vector<Literals> bySlot;
    for (const int slot : task_.slotsOf(group)) {
      Literals lessons;
      for (const std::size_t duty : group) {
        if (task_.slots[duty].contains(slot)) lessons.push_back(variableOf_[duty].at(slot));
      }
      atMostOne(lessons);
      bySlot.push_back(std::move(lessons));
    }

    // It follows that a role with no slot to spare must fill them all. Saying so outright saves
    // the solver a pigeonhole argument.
    if (bySlot.size() != task_.hoursOf(group)) return;
    for (const Literals& lessons : bySlot) addClause(lessons);
  }

  // Pairs are best for a few. Of more, each few are summed up in a new literal.
  void atMostOne(Literals literals) {
    constexpr std::size_t kFew = 8;
    while (literals.size() > 1) {
      Literals few(literals.end() - static_cast<std::ptrdiff_t>(std::min(kFew, literals.size())),
                   literals.end());
      literals.resize(literals.size() - few.size());
      if (!literals.empty()) {
        literals.push_back(++variables_);
        few.push_back(-variables_);
      }
      for (std::size_t i = 0; i < few.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) addClause({-few[i], -few[j]});
      }
    }
  }

  // A sequential counter: atLeast[k] says that k of the literals so far are true.
  void exactly(const Literals& literals, std::size_t count) {
    const int yes = ++variables_;
    addClause({yes});
    Literals atLeast(count + 1, -yes);
    atLeast[0] = yes;
    for (std::size_t seen = 1; seen <= literals.size(); ++seen) {
      const int literal = literals[seen - 1];
      addClause({-atLeast[count], -literal});
      for (std::size_t k = std::min(count, seen); k >= 1; --k) {
        const int now = ++variables_;
        addClause({-atLeast[k], now});
        addClause({-atLeast[k - 1], -literal, now});
        addClause({-now, atLeast[k], literal});
        addClause({-now, atLeast[k - 1]});
        atLeast[k] = now;
      }
    }
    addClause({atLeast[count]});
  }

  void addClause(const Literals& literals) {
    for (const int literal : literals) solver_.add(literal);
    solver_.add(0);
  }

  Timetable timetable() {
    Timetable lessons;
    for (std::size_t i = 0; i < task_.duties.size(); ++i) {
      const Duty& duty = task_.duties[i];
      for (const int slot : task_.slots[i]) {
        if (solver_.val(variableOf_[i].at(slot)) > 0)
          lessons.push_back({duty.teacher, duty.cohort, slot});
      }
    }
    return lessons;
  }

  const Task& task_;
  Effort effort_;
  CaDiCaL::Solver solver_;
  std::vector<std::map<int, int>> variableOf_;  // by duty and slot
  int variables_ = 0;
};

}  // namespace

bool hasCadical() { return true; }
Attempt solveByCadical(const Task& task, Effort effort) { return Encoder(task, effort).solve(); }

}  // namespace twosat::schedule

#endif
