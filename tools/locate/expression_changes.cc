// Changes of operators, conditions and numbers.
#include <set>
#include <sstream>
#include <utility>

#include "base/strings.h"
#include "tools/locate/change.h"
#include "tools/locate/expression.h"

namespace twosat::locate {
namespace {

class ExpressionChanger {
 public:
  using Form = Expression::Form;
  using Kind = Change::Kind;
  using Use = Expression::Use;

  ExpressionChanger(const Outline& outline, std::vector<Change>& changes)
      : outline_(outline), tokens_(outline.tokens), changes_(changes) {
    for (std::size_t i = 1; i < tokens_.size(); ++i) {
      const bool isSimple = tokens_[i + 2].kind == Token::Kind::kSign &&
                            !tokens_.isOneOf(i + 2, {"(", "[", ".", "->", "::", "*"});
      if (tokens_.isOneOf(i, {"+", "-", "^", "/"}) && tokens_.endsAnOperand(i - 1) && isSimple)
        endings_.emplace(tokens_[i].text, tokens_[i + 1].text);
    }
  }

  void changeAllIn(Span span, Use use) {
    for (const Expression& expression : expressionsIn(tokens_, span, use)) {
      if (expression.form == Form::kGroup) continue;
      if (expression.form == Form::kBinary) changeBinary(expression);
      if (expression.form == Form::kPrefix || expression.form == Form::kPostfix)
        changeUnary(expression);
      if (expression.form == Form::kOperand) changeCall(expression);
      if (expression.use == Use::kCondition) changeCondition(expression.span);
      if (expression.use == Use::kValue && mayBeANumber(expression)) changeNumber(expression.span);
    }
  }

 private:
  void add(Kind kind, Span span, const std::string& text) {
    changes_.push_back({kind, {{span, text}}});
  }
  std::string grouped(Span span) const { return '(' + tokens_.text(span) + ')'; }

  // If the sign is one of the family, it becomes each of the others.
  void replaceWithin(const std::string& family, std::size_t sign) {
    if (!mentions(' ' + family + ' ', ' ' + tokens_[sign].text + ' ')) return;
    std::istringstream others(family);
    for (std::string other; others >> other;) {
      if (!tokens_.is(sign, other)) add(Kind::kOperator, {sign, sign + 1}, other);
    }
  }

  void swap(Span one, Span other) {
    if (tokens_.text(one) != tokens_.text(other))
      changes_.push_back({Kind::kSwap, {{one, tokens_.text(other)}, {other, tokens_.text(one)}}});
  }

  void changeBinary(const Expression& whole) {
    const Span left = whole.parts[0];
    const Span right = whole.parts[1];
    for (const char* family : {"< <= > >= == !=", "+ - * / %", "&& ||", "& | ^"})
      replaceWithin(family, whole.sign);
    if (tokens_.isOneOf(whole.sign, {"-", "/", "%", "="})) swap(left, right);
    if (tokens_.isOneOf(whole.sign, {"+", "-", "*", "/", "%", "&&", "||", "&", "|", "^"})) {
      for (const Span part : whole.parts) add(Kind::kDropped, whole.span, grouped(part));
    }
    if (whole.use != Use::kValue) {
      // What is tested should compare, and what is not used should assign.
      if (tokens_.is(whole.sign, whole.use == Use::kCondition ? "=" : "=="))
        replaceWithin("= ==", whole.sign);
    }
    if (!mayBeANumber(expressionsIn(tokens_, left, Use::kValue).at(0), "bool")) return;
    replaceWithin("= += -= |= &=", whole.sign);
    for (const std::string keep : {" < ", " > "}) {
      // "x = y" keeps the smaller or the larger of the two.
      if (tokens_.is(whole.sign, "=") && whole.use == Use::kOther && !mentions(grouped(right), "="))
        add(Kind::kOperator, right,
            grouped(left) + keep + grouped(right) + '?' + grouped(left) + ':' + grouped(right));
    }
  }

  void changeUnary(const Expression& whole) {
    const std::string& sign = tokens_[whole.sign].text;
    const std::string operand = grouped(whole.parts[0]);
    replaceWithin("++ --", whole.sign);
    const bool counts = sign == "++" || sign == "--";
    if (counts && whole.use != Use::kOther)
      add(Kind::kOperator, whole.span,
          whole.form == Form::kPrefix ? operand + sign : sign + operand);
    if (counts || sign == "-" || sign == "~") add(Kind::kDropped, whole.span, operand);
  }

  void changeCall(const Expression& whole) {
    for (std::size_t i = 0; i + 1 < whole.parts.size(); ++i)
      swap(whole.parts[i], whole.parts[i + 1]);
    // f(x) becomes x, and min(a, b) becomes a or b.
    const std::size_t bracket = tokens_.find(whole.span, {"(", "[", ".", "->"});
    if (whole.use != Use::kValue || !tokens_.is(bracket, "(") ||
        tokens_.after(bracket) != whole.span.end)
      return;
    for (const Span argument : whole.parts) add(Kind::kDropped, whole.span, grouped(argument));
  }

  void changeCondition(Span span) {
    add(Kind::kCondition, span, "(!" + grouped(span) + ')');
    add(Kind::kDropped, span, "true");
  }

  void changeNumber(Span span) {
    for (const auto& [sign, operand] : endings_) {
      const Name* const name = outline_.lookUp(operand, span.begin);
      if (name == nullptr ? isDigit(operand[0]) : name->type == kNumberType)
        add(Kind::kNumber, span, ('(' + grouped(span)).append(sign).append(operand) + ')');
    }
    if (tokens_[span.begin].kind == Token::Kind::kLiteral) return;
    if (span.size() == 1) add(Kind::kNumber, span, grouped(span) + "++");
    // A forgotten conversion, by one of the program's own functions.
    for (const Name& name : outline_.names) {
      if (name.scope.contains(span.begin) && name.type == "number(number)")
        add(Kind::kNumber, span, name.text + grouped(span));
    }
  }

  // It is better to be wrong here than to miss a number, but each change that does not compile
  // costs time.
  bool mayBeANumber(const Expression& expression, std::string_view alsoType = "") const {
    const auto [first, end] = expression.span;
    if (expression.form == Form::kBinary)
      return tokens_.isOneOf(expression.sign, {"+", "-", "*", "/", "%", "^", "&", "|"});
    if (expression.form == Form::kChoice)
      return !tokens_[end - 1].text.ends_with('"') && !tokens_[end - 1].text.ends_with('\'');
    if (expression.form != Form::kOperand) return !tokens_.isOneOf(first, {"!", "&"});
    if (!tokens_.isName(first)) return isDigit(tokens_[first].text[0]);
    const Name* const name = outline_.lookUp(tokens_[first].text, first);
    if (tokens_.is(end - 1, ")"))
      return !tokens_.isOneOf(end - 3, {"begin", "end", "rbegin", "rend", "c_str", "str", "empty"});
    if (tokens_.find(expression.span, {".", "->"}) < end) return true;
    if (name == nullptr) return false;
    if (expression.parts.empty()) return name->type == kNumberType || name->type == alsoType;
    return std::ssize(expression.parts) >= dimensionsOf(name->type);
  }

  const Outline& outline_;
  const Tokens& tokens_;
  std::vector<Change>& changes_;
  // What may be missing after a number: these, and each that the file has elsewhere, such as "+ n".
  std::set<std::pair<std::string, std::string>> endings_ = {
      {"+", "1"}, {"-", "1"}, {"*-", "1"}, {"*", "2"}};
};

}  // namespace

void addExpressionChanges(const Outline& outline, std::vector<Change>& changes) {
  ExpressionChanger changer(outline, changes);
  for (const Span value : outline.otherValues) changer.changeAllIn(value, Expression::Use::kValue);
  for (const auto [kind, span] : outline.slots) {
    if (kind == Slot::Kind::kCondition) changer.changeAllIn(span, Expression::Use::kCondition);
    if (kind == Slot::Kind::kValue) changer.changeAllIn(span, Expression::Use::kValue);
    if (kind == Slot::Kind::kEffect || kind == Slot::Kind::kReference)
      changer.changeAllIn(span, Expression::Use::kOther);
  }
}

}  // namespace twosat::locate
