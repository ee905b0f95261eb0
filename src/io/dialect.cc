#include "io/dialect.h"

#include <algorithm>
#include <string>
#include <vector>

#include "base/strings.h"
#include "io/comments.h"
#include "io/expression_reader.h"
#include "io/names.h"
#include "io/number_scanner.h"
#include "io/other_formats.h"
#include "io/quotes.h"
#include "io/spellings.h"
#include "text/words.h"

namespace twosat::io {
namespace {

// A title, a subtitle, column headings... More text than this is a formula in words.
constexpr std::size_t kMaxTitleLines = 5;

struct TextLine {
  std::size_t number;
  std::string text;  // the start is enough to judge it
  bool dimacsComment;
};

bool opensList(std::string_view line) {
  line = skipBlanks(line);
  if (!line.starts_with('[')) return false;
  line = skipBlanks(line.substr(1));
  return line.empty() || line[0] == '[' || line[0] == '(' || line[0] == ']' || startsComment(line);
}

// "1 | -2", or the same with a name in double quotes, which may look like a number or a comment.
bool joinsOperands(std::string_view line) {
  line = skipBlanks(line);
  line.remove_prefix(minusLength(line));
  const std::size_t length =
      line.starts_with('"')
          ? quotedAtStartOf(line).value().length
          : static_cast<std::size_t>(std::ranges::find_if_not(line, isDigit) - line.begin());
  const std::string_view after = skipBlanks(line.substr(length));
  const std::string word = lowerCase(after.substr(0, wordLength(after)));
  std::optional<Symbol> symbol = word == "v" ? Symbol::kOr : keyword(word);
  if (after.starts_with('\\')) symbol = latexCommand(after.substr(1, wordLength(after.substr(1))));
  if (const std::optional<Spelling> sign = signAtStartOf(after)) symbol = sign->symbol;
  return length != 0 && symbol && isBinary(*symbol);
}

bool startsWithAQuotedWord(std::string_view text) {
  const std::optional<Quoted> quoted = quotedAtStartOf(text);
  return quoted && !quoted->name.empty() && !mentions(quoted->name, " ");
}

bool hasWord(std::string_view text) {
  const auto inWord = [](char c) { return isLetter(c) || (c & 0x80) != 0; };
  return std::ranges::adjacent_find(text, [&](char a, char b) { return inWord(a) && inWord(b); }) !=
         text.end();
}

bool isDate(std::string_view text) { return std::ranges::count(text, '-') > 1; }

// "1.5", "4E+00", "NaN" and "#N/A" stand where a number was meant. "2-SAT" does not.
bool isMalformedNumber(std::string_view token, bool beforeNumber) {
  const char32_t first = firstCharacter(token).code;
  if (isDigit(token[0])) return !hasWord(token) && !isDate(token);
  const std::string word = lowerCase(token.substr(minusLength(token), 9));
  return first == '#' || (first >= U'０' && first <= U'９') ||
         (beforeNumber && (word == "nan" || word == "inf" || word == "infinity" || word == "null"));
}

// Nothing, unless the line starts with a number.
std::optional<Dialect> numericDialect(std::string_view line) {
  NumberScanner scanner(line);
  NumberScanner::Token token = scanner.next();
  if (!token.isNumber() && !isMalformedNumber(token.text, scanner.next().isNumber()))
    return std::nullopt;
  for (int position = 0; token.isNumber(); token = scanner.next(), ++position) {
    if (token.value < 0 || (position >= 2 && token.value == 0)) return Dialect::kNoHeader;
  }
  return Dialect::kCounts;
}

bool endsInZero(std::string_view line) {
  const std::vector<std::int64_t> numbers = firstNumbers(line, 64);
  return numbers.size() >= 2 && numbers.front() != 0 && numbers.back() == 0;
}

// "1 0" is a header that promises no clauses, unless DIMACS clauses follow: then it is one of them.
bool nextEndsInZero(TextInput& input) {
  while (const std::optional<std::string_view> line = input.nextLine()) {
    if (NumberScanner(*line).next() && !isDimacsComment(*line)) return endsInZero(*line);
  }
  return false;
}

// Skipping a line that holds clauses would change the answer.
bool holdsClauses(std::string_view text) {
  const auto has = [&](std::string_view symbol) { return mentions(text, symbol); };
  // "Smith v Jones" and "Truth implies beauty" are titles.
  const bool mayBeProse = (has(" v ") || has(" V ") || has(" implies ")) && !has("(");
  return has("|") || has("∨") || has("∧") || has("→") || has("↔") || has("->") ||
         (!mayBeProse && isCompoundExpression(text));
}

// Skipping a mistyped header, such as "n=4 m=5", would turn the first clause into the header.
bool mayBeTitle(std::string_view text) {
  if (std::ranges::none_of(text, isDigit)) return true;
  if (lowerCase(NumberScanner(text).next().text) == "p") return false;
  return hasWord(text) || isDate(text);
}

void refuseOtherFormat(const TextLine& line, const LineSplitter& lines) {
  if (const std::optional<std::string> complaint = complaintAboutFormat(line.text))
    lines.failAt(line.number, *complaint);
}

Preamble belowTitles(Dialect dialect, const std::vector<TextLine>& above,
                     const LineSplitter& lines) {
  Preamble preamble{dialect, lines.line()};
  for (const TextLine& line : above) {
    if (dialect == Dialect::kDimacs && line.dimacsComment) continue;
    if (dialect != Dialect::kDimacs) refuseOtherFormat(line, lines);
    if (dialect != Dialect::kDimacs && holdsClauses(line.text)) return {Dialect::kNamed};
    if (dialect != Dialect::kDimacs && !mayBeTitle(line.text)) {
      lines.failAt(line.number, quote(line.text) +
                                    " is not a header: expected 'N M', 'N' or "
                                    "'p cnf N M', with whole numbers");
    }
    if (preamble.titleLine == 0) preamble.titleLine = line.number;
  }
  return preamble;
}

Preamble scan(TextInput& input) {
  std::vector<TextLine> above;
  std::size_t titles = 0;
  bool sawComment = false;
  // Among numbers, "c -> d" and "C++" in quotes are comments. In a file without numbers, the first
  // such line tells whether they are clauses.
  std::string firstOfTwoKinds;
  while (const std::optional<std::string_view> line = input.nextLine()) {
    if (opensList(*line) || joinsOperands(*line)) return {Dialect::kNamed};
    if (!NumberScanner(*line).next()) {
      const std::string_view text = skipBlanks(*line);
      sawComment |= !text.empty() && !mentions(",;", text.substr(0, 1));
      if (firstOfTwoKinds.size() <= 1 && (isDimacsComment(text) || startsWithAQuotedWord(text)))
        firstOfTwoKinds = trimmed(text);
      continue;
    }
    if (isDimacsHeader(*line)) return belowTitles(Dialect::kDimacs, above, input.lines());
    if (const auto dialect = numericDialect(*line)) {
      const bool mayBeUnit = dialect == Dialect::kCounts && endsInZero(*line);
      Preamble preamble = belowTitles(*dialect, above, input.lines());
      if (mayBeUnit && preamble.dialect == Dialect::kCounts && nextEndsInZero(input))
        preamble.dialect = Dialect::kNoHeader;
      return preamble;
    }

    const bool comment = isDimacsComment(*line);
    if (!comment && ++titles > kMaxTitleLines) break;
    above.push_back({input.lines().line(), std::string(line->substr(0, 1000)), comment});
  }
  for (const TextLine& line : above) refuseOtherFormat(line, input.lines());
  if (above.empty() && firstOfTwoKinds.size() != 1 && !startsWithAQuotedWord(firstOfTwoKinds) &&
      !holdsClauses(firstOfTwoKinds)) {
    input.lines().failAt(
        0, !firstOfTwoKinds.empty()
               ? "the file holds only comments, and no formula. If c is a name, put it in quotes"
           : sawComment ? "the file holds only comments, and no formula"
                        : "the file is empty: it holds no formula");
  }
  return {Dialect::kNamed};
}

}  // namespace

Preamble detectDialect(TextInput& input) {
  input.remember();
  const Preamble preamble = scan(input);
  input.rewind();
  return preamble;
}

bool isDimacsHeader(std::string_view line) {
  NumberScanner scanner(line);
  const std::string_view first = scanner.next().text;
  return (first == "p" || first == "P") && lowerCase(scanner.next().text) == "cnf";
}

bool isDimacsComment(std::string_view line) {
  line = skipBlanks(line);
  return line.starts_with('c') || line.starts_with('C');
}

}  // namespace twosat::io
