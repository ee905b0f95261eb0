// One program that holds all the small changes of another, each behind a switch, so that one
// compilation serves for all (Untch, Offutt and Harrold, "Mutation Analysis Using Mutant Schemata",
// 1993). The global `int twosat_change`, which the caller defines, has the number of the change
// that is on. With 0, the program is the original.
#pragma once

#include <map>

#include "tools/locate/change.h"

namespace twosat::locate {

struct Line {
  std::string file;
  int number;

  bool operator==(const Line&) const = default;
};

// A change's number, counted from 1.
using ChangeId = int;

class Schema {
 public:
  // All the files are C++. Of a large program, only the first `mostChanges` are made.
  Schema(const support::Files& sources, std::size_t mostChanges);

  // In the order of Change::Kind.
  std::vector<ChangeId> changes() const;
  // False also if a file could not be read.
  bool hasAllChanges() const { return hasAllChanges_; }
  Line lineOf(ChangeId change) const;

  // The files that have any change, with all their changes built in.
  support::Files sources() const;

  // Only the compiler knows which changes are valid. This gives up those that its messages about
  // sources() blame, and returns whether there were any.
  bool dropRejected(std::string_view compilerOutput);

 private:
  struct Switch {
    std::size_t file;
    Slot slot;
    std::map<ChangeId, std::string> alternatives = {};
  };

  void add(const Change& change);
  std::string opening(std::size_t index) const;
  std::string sourceOf(std::size_t file) const;

  std::vector<Outline> outlines_;
  std::vector<Switch> switches_;  // by file and position, an outer one first
  std::map<ChangeId, Line> lines_;
  bool hasAllChanges_ = true;
};

}  // namespace twosat::locate
