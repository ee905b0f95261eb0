#include "io/lexer.h"

#include <algorithm>
#include <utility>

#include "base/strings.h"
#include "io/comments.h"
#include "io/names.h"
#include "text/words.h"

namespace twosat::io {
namespace {

bool subscriptFollowsBraces(std::string_view text) {
  const std::size_t length = wordLength(text.substr(1));
  return length != 0 && text.substr(1 + length).starts_with("}_");
}

std::string withoutSpaces(std::string text) {
  std::erase(text, ' ');
  return text;
}

std::string complaintAbout(std::string_view text) {
  const Character character = firstCharacter(text);
  if (character.code == kInvalid) return kNotUtf8;
  if (character.code < ' ') return "a control character; is this a binary file?";
  if (character.code == '^') return "'^' could mean 'and' or 'xor'; write & or xor";
  if (minusLength(text) != 0) return "a minus sign negates only what it touches; write !name";
  return quote(text.substr(0, character.length)) + " has no meaning in a formula";
}

}  // namespace

Lexeme Lexer::next() {
  peek();
  Lexeme lexeme = std::move(ahead_.front());
  ahead_.pop_front();
  return lexeme;
}

const Lexeme& Lexer::peek(std::size_t ahead) {
  while (ahead_.size() <= ahead) readMore();
  return ahead_[ahead];
}

void Lexer::readMore() {
  Lexeme lexeme;
  do {
    if (!skipToText(lexeme)) break;
    if (std::exchange(orIsNext_, false)) {
      lexeme.symbol = Symbol::kOr;
      lexeme.text = take(1);
    } else if (std::optional<Quoted> quoted = quotedAtStartOf(rest_)) {
      readQuoted(lexeme, std::move(*quoted));
    } else if (wordLength(rest_) != 0 || (rest_[0] == '{' && subscriptFollowsBraces(rest_))) {
      readWord(lexeme);
    } else if (rest_.size() > 1 && rest_[0] == '\\' && isLetter(rest_[1])) {
      readCommand(lexeme);
    } else {
      readSymbol(lexeme);
    }
  } while (lexeme.symbol == Symbol::kBlank);
  if (sawLatex_ && firstTilde_) fail(*firstTilde_, "in LaTeX, ~ is a space; write \\neg for 'not'");
  if (lexeme.place.line == titleLine_ &&
      (isBinary(lexeme.symbol) || lexeme.symbol == Symbol::kOpen))
    titleLine_ = 0;
  matchBrackets(lexeme);
  ahead_.push_back(std::move(lexeme));
}

// Returns false at the end of the file.
bool Lexer::skipToText(Lexeme& lexeme) {
  lexeme.afterBlank = skipBlanks(rest_).size() != rest_.size();
  skip(rest_.size() - skipBlanks(rest_).size());
  while (rest_.empty() || startsComment(rest_)) {
    const std::optional<std::string_view> line = input_.nextLine();
    rest_ = line.value_or("");
    if (!line) {
      lexeme = {Symbol::kEnd, "", place_};
      return false;
    }
    place_ = {input_.lines().line(), 1};
    lexeme.startsLine = openBrackets_.empty();
    skip(rest_.size() - skipBlanks(rest_).size());
  }
  lexeme.place = place_;
  if (!titleLine_) titleLine_ = place_.line;
  return true;
}

void Lexer::readSymbol(Lexeme& lexeme) {
  const std::optional<Spelling> spelling = signAtStartOf(rest_);
  if (!spelling) {
    // "- a" might be a bullet point.
    const std::string_view after = rest_.substr(minusLength(rest_));
    if (after.size() == rest_.size() ||
        (wordLength(after) == 0 && !after.starts_with('(') && !quotedAtStartOf(after))) {
      fail(place_, complaintAbout(rest_));
    }
    lexeme.symbol = Symbol::kNot;
    lexeme.text = take(minusLength(rest_));
    return;
  }
  if (spelling->text == "~" && !firstTilde_) firstTilde_ = place_;
  sawLatex_ |= spelling->symbol == Symbol::kBlank;
  lexeme.startsLine |= spelling->text == "\\\\" && openBrackets_.empty();
  lexeme.symbol = spelling->symbol;
  lexeme.text = take(spelling->text.size());
  if (!spelling->plain.empty()) lexeme.text = spelling->plain;
}

void Lexer::readCommand(Lexeme& lexeme) {
  sawLatex_ = true;
  take(1);
  const std::string command = take(std::ranges::find_if_not(rest_, isLetter) - rest_.begin());
  const std::optional<Symbol> symbol = latexCommand(command);
  if (!symbol)
    fail(lexeme.place,
         "the LaTeX command " + quote('\\' + command) + " has no meaning in a formula");
  lexeme.symbol = *symbol;
  lexeme.text = '\\' + command;
  if (symbol == Symbol::kName) {
    readWord(lexeme, command);
  } else if (command == "begin" || command == "end") {
    const std::string environment = take(rest_.starts_with('{') ? rest_.find('}') + 1 : 0);
    if (command == "begin") skipLayoutOf(environment);
  } else if (command.starts_with("text") || command.starts_with("math")) {
    if (const std::string word = takeBracedWord(); !word.empty()) readWord(lexeme, word);
  }
}

// As in \begin{array}[t]{l@{}l}: a position, and for some environments their columns.
void Lexer::skipLayoutOf(const std::string& environment) {
  if (rest_.starts_with("[t]") || rest_.starts_with("[b]") || rest_.starts_with("[c]")) skip(3);
  const bool hasColumns = mentions(environment, "tabular") || environment.ends_with("at}") ||
                          environment.ends_with("at*}") ||
                          (mentions(environment, "array") && !mentions(environment, "{eqnarray"));
  if (!hasColumns) return;
  const std::size_t start = rest_.size() - skipBlanks(rest_).size();
  int depth = 0;
  for (std::size_t at = start; at < rest_.size() && rest_[start] == '{'; ++at) {
    depth += rest_[at] == '{' ? 1 : rest_[at] == '}' ? -1 : 0;
    if (depth == 0) return skip(at + 1);
  }
  fail(place_, "expected the columns of " + quote(environment) + " on this line, as in {l}");
}

// "12" from "{12}". Nothing is taken unless the braces hold just a word.
std::string Lexer::takeBracedWord() {
  if (!rest_.starts_with('{')) return "";
  const std::string_view inside = skipBlanks(rest_.substr(1));
  const std::string_view after = skipBlanks(inside.substr(wordLength(inside)));
  if (wordLength(inside) == 0 || !after.starts_with('}')) return "";
  take(rest_.size() - after.size() + 1);
  return std::string(inside.substr(0, wordLength(inside)));
}

// Also x_{12}, and the {x}_4 of \bar{x}_4.
void Lexer::readWord(Lexeme& lexeme, std::string start) {
  lexeme.text = start.empty() ? takeBracedWord() : std::move(start);
  if (lexeme.text.empty() || rest_.starts_with('_')) lexeme.text += take(lengthBeforeOr());
  if (lexeme.text.ends_with('_') && rest_.starts_with('{')) {
    sawLatex_ = true;
    lexeme.text += takeBracedWord();
  }

  lexeme.symbol = std::ranges::all_of(lexeme.text, isDigit) ? Symbol::kNumber : Symbol::kName;
  const bool bracketFollows = rest_.starts_with('[') || rest_.starts_with('(');
  if (bracketFollows && lowerCase(lexeme.text) == "equivalent") {
    lexeme.symbol = Symbol::kIff;
  } else if (isReservedWord(lexeme.text)) {
    const std::optional<Symbol> symbol = keyword(lowerCase(lexeme.text));
    if (!symbol)
      fail(lexeme.place,
           quote(lexeme.text) + " would be read as a variable: there are no constants");
    lexeme.symbol = *symbol;
  } else {
    // In a list, n(1) and n[a] are negations.
    const bool mayNegate = lexeme.text == "n" && (inList_ || rest_.starts_with('('));
    while (lexeme.symbol == Symbol::kName && !mayNegate && indexLength(rest_) != 0)
      lexeme.text += withoutSpaces(take(indexLength(rest_)));
    if (!orIsNext_) requireEndOf(lexeme);
  }
}

// Of the word that starts here, or of its part before a v that means "or".
std::size_t Lexer::lengthBeforeOr() {
  const std::optional<GluedOr> glued = gluedOrIn(rest_);
  if (glued && !glued->certain)
    fail(place_, "does the v in " + quote(rest_.substr(0, wordLength(rest_))) +
                     " mean 'or'? Write | for it, or put the name in quotes");
  orIsNext_ = glued.has_value();
  return glued ? glued->position : wordLength(rest_);
}

// Whoever writes job#1, python3-foo or libc.so means one name.
void Lexer::requireEndOf(const Lexeme& name) const {
  if (rest_.empty() || blankLength(rest_) != 0 || rest_[0] == '\\') return;
  if (name.symbol == Symbol::kNumber && startsComment(rest_)) return;
  const std::optional<Spelling> sign = signAtStartOf(rest_);
  if (sign && sign->symbol != Symbol::kNot &&
      (sign->symbol != Symbol::kStop || wordLength(rest_.substr(1)) == 0))
    return;
  const Character next = firstCharacter(rest_);
  if (next.code == kInvalid || next.code < ' ' || next.code == '^')
    fail(place_, complaintAbout(rest_));
  std::size_t end = next.length;
  while (end < rest_.size() && !mentions(" \t()[]{},;|&", rest_.substr(end, 1))) ++end;
  fail(name.place, quote(name.text + std::string(rest_.substr(0, end))) +
                       " is not a name, because of the " + quote(rest_.substr(0, next.length)) +
                       ". If it is meant as one, put it in quotes; " +
                       (startsComment(rest_) ? "a comment needs a space before it"
                                             : "for a negation, write !name"));
}

void Lexer::readQuoted(Lexeme& lexeme, Quoted quoted) {
  if (quoted.length == 0)
    fail(lexeme.place, "this quote is not closed on its line; for a negation, write !name");
  if (quoted.name.empty()) fail(lexeme.place, "a name cannot be empty");
  if (!isUtf8(quoted.name)) fail(lexeme.place, kNotUtf8);
  if (printableLine(quoted.name) != quoted.name)
    fail(lexeme.place, "a name cannot hold a tab or another control character");
  skip(quoted.length);
  lexeme.fillsLine =
      lexeme.startsLine && rest_.find_first_not_of(" \t,;") == std::string_view::npos;
  if (quoted.negated)
    ahead_.push_back({Symbol::kNot, "-", lexeme.place, std::exchange(lexeme.startsLine, false),
                      false, lexeme.afterBlank});
  lexeme.text = std::move(quoted.name);
  lexeme.quoted = true;
  const bool isNumber = lexeme.text[0] != '0' && std::ranges::all_of(lexeme.text, isDigit);
  lexeme.symbol = isNumber ? Symbol::kNumber : Symbol::kName;
}

void Lexer::matchBrackets(const Lexeme& lexeme) {
  if (lexeme.symbol == Symbol::kOpen) {
    inList_ |= openBrackets_.empty() && lexeme.text != "(";
    openBrackets_ += lexeme.text == "(" ? ')' : lexeme.text == "[" ? ']' : '}';
    if (openBrackets_.size() > kMaxBracketDepth)
      fail(lexeme.place, "more than 1,000 levels of brackets");
  } else if (lexeme.symbol == Symbol::kClose) {
    if (openBrackets_.empty()) fail(lexeme.place, "this bracket closes nothing");
    if (lexeme.text[0] != openBrackets_.back())
      failExpecting(quote({&openBrackets_.back(), 1}), lexeme);
    openBrackets_.pop_back();
  }
}

std::string Lexer::take(std::size_t bytes) {
  std::string text(rest_.substr(0, bytes));
  skip(bytes);
  return text;
}

void Lexer::skip(std::size_t bytes) {
  place_.column += characterCount(rest_.substr(0, bytes));
  rest_.remove_prefix(bytes);
}

void Lexer::fail(Place place, const std::string& cause) const {
  input_.lines().failAt(
      place.line,
      "column " + std::to_string(place.column) + ": " + cause +
          (place.line == titleLine_ ? ". If this line is a title, put # before it" : ""));
}

void Lexer::failExpecting(const std::string& wanted, const Lexeme& found) const {
  if (found.symbol == Symbol::kEnd) fail(found.place, "expected " + wanted + ", but the file ends");
  fail(found.place,
       "expected " + wanted + ", but found " + quote(found.text) +
           (isReservedWord(found.text) && !found.quoted ? ". A name with this spelling needs quotes"
                                                        : ""));
}

std::string nameOrOperator(const std::string& word) {
  return "is " + quote(word) +
         " an operator or a name? Write the operator as | & ! or ->, or put the name in quotes";
}

}  // namespace twosat::io
