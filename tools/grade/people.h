// Whom a row of the adjustments means. A wrong guess would give one student another's mark, so a
// row must fit exactly one person.
#pragma once

#include <string>
#include <vector>

#include "tools/grade/record.h"

namespace twosat::grade {

// A student as the platform's gradebook has them.
struct Enrolment {
  std::string name;
  std::vector<std::string> ids;  // the platform's own comes first
  std::string email;
  std::string wordsOnLateness;
  std::string submission;  // theirs or their group's; empty if there is none
};

// What a row says of its student. Each may be empty.
struct Naming {
  std::string submission = {};  // which may also hold any of the other three
  std::string name = {};
  std::string id = {};
  std::string email = {};
};

struct Person {
  std::string submission;  // empty if they are not in the download
  std::vector<std::string> names = {};
  std::vector<std::string> ids = {};
  std::vector<std::string> emails = {};
  std::string group = {};  // the submission that they share with others

  std::string label() const;
};

class People {
 public:
  // Of `students`, only the names and what the platform said of them are used.
  People(const std::vector<Grade>& students, const std::vector<Enrolment>& enrolled);

  // A row that fits nobody adds a person, unless it may be a slip. That is ruled out if it has both
  // a name and an id or an address, or if it `givesAScore` and is like nobody else. Throws
  // std::invalid_argument.
  Person find(const Naming& naming, bool givesAScore) const;

 private:
  const Person* submissionNamed(const std::string& name) const;
  std::vector<const Person*> allWhoFit(const Naming& naming) const;
  Person newcomer(const Naming& naming, bool givesAScore) const;

  std::vector<Person> people_;
};

}  // namespace twosat::grade
