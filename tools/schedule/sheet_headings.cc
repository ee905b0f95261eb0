#include "tools/schedule/sheet_headings.h"

#include <algorithm>
#include <set>

#include "base/text.h"
#include "io/accents.h"
#include "io/names.h"
#include "tools/schedule/draft.h"

namespace twosat::schedule {
namespace {

// The words as they are written. Of a cell that holds a whole book, the first page is enough.
std::vector<std::string> writtenWordsOf(const std::string& heading) {
  constexpr std::size_t kPageBytes = 4000;
  std::string text;
  for (const char c : heading.substr(0, kPageBytes)) {
    const bool startsWord = !text.empty() && isCamelHump(text.back(), c);
    text.append(startsWord ? " " : "") += c == '_' ? ' ' : c;
  }
  std::vector<std::string> words;
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t length = io::wordLength(rest);
    if (length != 0) words.emplace_back(rest.substr(0, length));
    rest.remove_prefix(length != 0 ? length : firstCharacter(rest).length);
  }
  return words;
}

class Vocabulary {
 public:
  // A heading on the topic has one of the `words`, and otherwise only `companions`.
  Vocabulary(Topic topic, const std::string& words, const std::string& companions = "")
      : topic_(topic) {
    for (const std::string& word : wordsOf(words)) words_.insert(word);
    const std::string all = words + ' ' + companions + " s of the de du des del";
    for (const std::string& word : wordsOf(all)) allowed_.insert(word);
  }

  Topic topic() const { return topic_; }
  bool hasOneOf(const std::vector<std::string>& words) const {
    return std::ranges::any_of(words, [&](const auto& word) { return words_.contains(word); });
  }
  bool fits(const std::vector<std::string>& words) const {
    return hasOneOf(words) &&
           std::ranges::all_of(words, [&](const auto& word) { return allowed_.contains(word); });
  }

 private:
  Topic topic_;
  std::set<std::string> words_;
  std::set<std::string> allowed_;
};

// Words with two meanings are left out: "Std" is hours in Germany and a class in India, and "curso"
// is a class or a course. The first vocabulary that fits gives the topic.
std::vector<Vocabulary> allVocabularies() {
  const std::string teacher =
      " teacher teachers staff faculty instructor lecturer tutor professor Lehrer Lehrerin "
      "Lehrkraft Lehrperson enseignant enseignante professeur profesor profesora maestro docente "
      "insegnante docent leraar nauczyciel öğretmen guru учитель преподаватель вчитель 教师 教師 "
      "老师 老師 任课教师 教員 先生 교사 ";
  const std::string name = " name surname nom nombre nome naam имя фио 姓名 氏名 이름 ";
  const std::string cohort =
      " class classes cohort cohorts group groups form section grade Klasse Gruppe classe groupe "
      "clase grupo turma klas groep klasa sınıf kelas класс клас группа 班级 班級 クラス "
      "学級 학급 ";
  const std::string students =
      " students pupils learners enrolment enrollment headcount Schüler Schülerzahl élèves "
      "effectif alumnos alunos studenti leerlingen учеников 人数 人數 ";
  const std::string count = " count number no num size Anzahl ";
  const std::string weekly =
      " per a week weekly wk total pro Woche par semaine por semana в неделю ";
  const std::string time =
      " day days weekday date time times period hour slot slots from to until start end when Tag "
      "Tage Stunde jour jours heure día días hora giorno день ";
  const std::string subject =
      " subject subjects course module Fach matière asignatura materia disciplina vak przedmiot "
      "предмет 科目 课程 教科 과목 ";
  const std::string identifier = " id no nr num number code index serial ";
  return {{Topic::kUnavailable,
           "unavailable unavailability not busy absent absence absences blocked off away leave "
           "Sperrzeit Sperrzeiten abwesend nicht indisponible indisponibilités",
           time + "available free hours periods on verfügbar"},
          {Topic::kAvailable,
           "available availability free verfügbar Verfügbarkeit disponible disponibilité "
           "disponibilités disponibilidad disponibilidade disponibilità beschikbaar",
           time + "teacher hours on"},
          {Topic::kTeacher, teacher, name + subject + "full class form member in teaching"},
          {Topic::kName, name + "person employee initials who", "full first last family given"},
          {Topic::kCohort, cohort, name + "id code student students set year"},
          {Topic::kLevel, "year level age Jahrgang"},
          {Topic::kStudents, students + "student size", count + cohort + name + "set sets total"},
          {Topic::kHours,
           "hours hrs lessons periods sessions Stunden Wochenstunden heures horas ore uren godziny "
           "часы часов години 课时 周课时 節數 時数 時間数 시수",
           weekly + count + subject + "class teaching contact"},
          {Topic::kAmount, "count number num duration", weekly + "lesson"},
          {Topic::kIdentifier, identifier, teacher + "employee activity row sr sl"},
          {Topic::kTime, time, "week"},
          {Topic::kSubject, subject, name + identifier + "title"},
          {Topic::kDetail,
           "room rooms email mail phone note notes comment comments remark remarks reason tags "
           "department Raum Bemerkung salle sala кабинет 教室 备注",
           identifier + teacher + name + "e address activity"}};
}

const std::vector<Vocabulary>& vocabularies() {
  static const std::vector<Vocabulary> kAll = allVocabularies();
  return kAll;
}

// As "7A", "B" and "IX" are.
bool isCohortCode(const std::string& word) {
  return hasDigit(word) || (word.size() <= 2 && std::ranges::all_of(word, isCapital)) ||
         word.find_first_not_of("IVX") == std::string::npos;
}

}  // namespace

Topic topicOf(const std::string& heading) {
  if (heading == "#") return Topic::kIdentifier;
  const std::vector<std::string> words = wordsOf(heading);
  for (const Vocabulary& vocabulary : vocabularies()) {
    if (vocabulary.fits(words)) return vocabulary.topic();
  }
  return Topic::kUnknown;
}

bool touchesOn(const std::string& heading, Topic topic) {
  return std::ranges::find(vocabularies(), topic, &Vocabulary::topic)->hasOneOf(wordsOf(heading));
}

bool looksLikeACohort(const std::string& heading) {
  return std::ranges::any_of(writtenWordsOf(heading), isCohortCode);
}

bool namesACohort(const std::string& heading) {
  for (const std::string& word : writtenWordsOf(heading)) {
    if (isCohortCode(word) || isOneOf(word, {"reception", "nursery", "kindergarten"})) return true;
    if (!touchesOn(word, Topic::kCohort) && !touchesOn(word, Topic::kLevel)) break;
  }
  return false;
}

bool namesATime(const std::string& heading) {
  std::string words = heading;
  std::erase_if(words, isDigit);
  if (words.size() == heading.size()) return false;
  const bool isDate = heading.size() >= 8 && isOneOf(words, {"--", "//", ".."});
  return isDate || words.starts_with(':') || topicOf(words) == Topic::kTime;
}

std::optional<int> dayNamedBy(const std::string& heading) {
  static const std::vector<std::vector<std::string>> kWeeks = {
      usualDays(7),
      {"Montag", "Dienstag", "Mittwoch", "Donnerstag", "Freitag"},
      {"Lundi", "Mardi", "Mercredi", "Jeudi", "Vendredi"},
      {"Lunes", "Martes", "Miércoles", "Jueves", "Viernes"}};
  for (const std::vector<std::string>& days : kWeeks) {
    if (const std::optional<int> day = firstDayOf(heading, days)) return day;
  }
  return std::nullopt;
}

bool hasDigit(const std::string& text) { return std::ranges::any_of(text, isDigit); }

std::vector<std::string> wordsOf(const std::string& heading) {
  std::vector<std::string> words = writtenWordsOf(heading);
  for (std::string& word : words) word = io::caseless(word);
  return words;
}

bool hasOneOf(const std::string& heading, std::initializer_list<std::string_view> words) {
  const std::vector<std::string> own = wordsOf(heading);
  return std::ranges::find_first_of(own, words) != own.end();
}

}  // namespace twosat::schedule
