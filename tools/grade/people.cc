#include "tools/grade/people.h"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

#include "base/strings.h"
#include "support/course/nearest.h"
#include "support/course/pattern.h"
#include "text/unicode.h"

namespace twosat::grade {
namespace {

using Texts = std::vector<std::string>;

enum class Fit { kNo, kUnknown, kLoose, kExact };

// A spreadsheet may write the id 0014 as 14 or as 14.0.
std::string comparable(const std::string& text) {
  static const support::Pattern number(R"(0*(\d+)(?:[.,]0+)?)");
  const auto parts = isDigit(text[0]) ? number.match(text) : support::Pattern::Groups();
  return parts.empty() ? caseless(text) : parts[1];
}

// Of a plain folder we know only its name, which may be any of the three.
Fit fitOf(const std::string& cell, const Texts& known, const Person& person, bool isAName) {
  if (cell.empty()) return Fit::kUnknown;
  Fit fit = known.empty() ? Fit::kUnknown : Fit::kNo;
  for (const std::string& text : known.empty() ? Texts{person.submission} : known) {
    if (comparable(text) == comparable(cell) && !text.empty()) return Fit::kExact;
    if (isAName && submission::isSameName(text, cell)) fit = Fit::kLoose;
  }
  return fit;
}

std::array<Fit, 4> fitsOf(const Naming& row, const Person& person) {
  const std::string& any = row.submission;
  return {
      fitOf(row.name, person.names, person, true), fitOf(row.id, person.ids, person, false),
      fitOf(row.email, person.emails, person, false),
      std::max({Fit::kUnknown, fitOf(any, person.names, person, true),
                fitOf(any, person.ids, person, false), fitOf(any, person.emails, person, false)})};
}

Texts cellsOf(const Naming& naming) {
  Texts cells = {naming.submission, naming.name, naming.id, naming.email};
  std::erase(cells, "");
  return cells;
}

std::string quoted(const Naming& naming) {
  Texts cells = cellsOf(naming);
  std::ranges::transform(cells, cells.begin(), quote);
  return listed(cells);
}

Texts wordsIn(const Texts& texts) {
  Texts words;
  for (const std::string& text : texts) {
    for (std::string& word :
         splitAt(text.substr(0, std::min<std::size_t>(text.find('@'), 200)), " ,._-")) {
      if (!word.empty()) words.push_back(std::move(word));
    }
  }
  return words;
}

bool isLike(const Naming& naming, const Person& person) {
  Texts known = {person.submission};
  for (const Texts& more : {person.names, person.ids, person.emails})
    known.insert(known.end(), more.begin(), more.end());
  const Texts typed = wordsIn(cellsOf(naming));
  known = wordsIn(known);
  return std::ranges::find_first_of(typed, known, support::differByASlip) != typed.end();
}

void addFacts(const Enrolment& enrolment, Person& person) {
  if (!enrolment.name.empty()) person.names.push_back(enrolment.name);
  if (!enrolment.email.empty()) person.emails.push_back(enrolment.email);
  for (const std::string& id : enrolment.ids) {
    if (!id.empty()) person.ids.push_back(id);
  }
}

}  // namespace

std::string Person::label() const {
  if (!submission.empty()) return submission;
  const std::string id = !ids.empty() ? ids[0] : !emails.empty() ? emails[0] : "";
  return names.empty() ? id : id.empty() ? names[0] : names[0] + '_' + id;
}

People::People(const std::vector<Grade>& students, const std::vector<Enrolment>& enrolled) {
  for (const Grade& grade : students) {
    const auto& [platform, name, id] = grade.student;
    addFacts({name == id ? "" : name, {id}, "", "", ""}, people_.emplace_back(Person{grade.name}));
  }
  for (const Enrolment& enrolment : enrolled) {
    const std::string& work = enrolment.submission;
    const bool isAlone =
        !work.empty() && std::ranges::count(enrolled, work, &Enrolment::submission) == 1;
    addFacts(enrolment, isAlone ? *std::ranges::find(people_, work, &Person::submission)
                                : people_.emplace_back(Person{.submission = "", .group = work}));
  }
}

const Person* People::submissionNamed(const std::string& name) const {
  if (name.empty()) return nullptr;
  if (const auto exact = std::ranges::find(people_, name, &Person::submission);
      exact != people_.end())
    return &*exact;
  const auto isAlike = [&](const Person& person) {
    return caseless(person.submission) == caseless(name);
  };
  return std::ranges::count_if(people_, isAlike) == 1 ? &*std::ranges::find_if(people_, isAlike)
                                                      : nullptr;
}

// Some cell must fit, and none may speak against them. Exact fits push out loose ones.
std::vector<const Person*> People::allWhoFit(const Naming& naming) const {
  std::vector<const Person*> found;
  Fit best = Fit::kLoose;
  for (const Person& person : people_) {
    const auto [worst, fit] = std::ranges::minmax(fitsOf(naming, person));
    if (worst == Fit::kNo || fit < best) continue;
    if (fit > best) found.clear();
    best = fit;
    found.push_back(&person);
  }
  return found;
}

Person People::find(const Naming& naming, bool givesAScore) const {
  const Person* const named = submissionNamed(naming.submission);
  // Its other cells may have been damaged by a spreadsheet, but may not be someone else's.
  const Naming rest{"", naming.name, naming.id, naming.email};
  if (named != nullptr && std::ranges::min(fitsOf(rest, *named)) != Fit::kNo) return *named;
  const std::vector<const Person*> found = allWhoFit(named != nullptr ? rest : naming);
  if (named != nullptr) {
    if (found.empty() || found[0]->group == named->submission) return *named;
    throw std::invalid_argument("this row names both " + quote(named->label()) + " and " +
                                quote(found[0]->label()));
  }
  if (found.empty()) return newcomer(naming, givesAScore);
  if (found.size() > 1)
    throw std::invalid_argument(quoted(naming) + " may be " + quote(found[0]->label()) + " or " +
                                quote(found[1]->label()) +
                                "; give the submission's name from class.csv, or an id");
  if (!found[0]->group.empty())
    throw std::invalid_argument(
        quoted(naming) + " is in a group, whose members share one score. For them all, write " +
        quote(found[0]->group) + " in the column submission");
  return *found[0];
}

Person People::newcomer(const Naming& naming, bool givesAScore) const {
  const std::string name = naming.name.empty() ? naming.submission : naming.name;
  Texts labels;
  bool isLikeSomeone = false;
  for (const Person& person : people_) {
    if (std::ranges::max(fitsOf(naming, person)) > Fit::kUnknown)
      throw std::invalid_argument(quoted(naming) + " fit " + quote(person.label()) +
                                  " only in part; correct the row, or leave out what does not fit");
    isLikeSomeone |= isLike(naming, person);
    labels.push_back(person.label());
  }
  const bool isDeliberate = !name.empty() && !(naming.id + naming.email).empty();
  if (!isDeliberate && (isLikeSomeone || !givesAScore)) {
    Texts nearest = support::nearestTo(cellsOf(naming).at(0).substr(0, 200), labels);
    std::ranges::transform(nearest, nearest.begin(), quote);
    throw std::invalid_argument("no submission is named " + quoted(naming) +
                                "; the nearest names are " + listed(nearest) +
                                ". To add a student, give their name and their id");
  }
  Person person{""};
  addFacts({name, {naming.id}, naming.email, "", ""}, person);
  return person;
}

}  // namespace twosat::grade
