#include "io/spellings.h"

#include <array>

#include "base/strings.h"

namespace twosat::io {
namespace {

using enum Symbol;

// A spelling stands before any other that it starts with.
constexpr auto kSigns = std::to_array<Spelling>(
    {{"==>", kImplies},   {"<==>", kIff},       {"(", kOpen},     {")", kClose},
     {"[", kOpen},        {"]", kClose},        {"{", kOpen},     {"}", kClose},
     {"（", kOpen, "("},  {"）", kClose, ")"},  {",", kComma},    {"，", kComma},
     {";", kComma},       {".", kStop},         {"!=", kDiffer},  {"≠", kDiffer},
     {"==", kSame},       {"≡", kIff},          {"!", kNot},      {"~", kNot},
     {"¬", kNot},         {"∼", kNot},          {"￢", kNot},     {"！", kNot},
     {"～", kNot},        {"&&", kAnd},         {"&", kAnd},      {"∧", kAnd},
     {"/\\", kAnd},       {"⋀", kAnd},          {"＆", kAnd},     {"||", kOr},
     {"|", kOr},          {"∨", kOr},           {"\\/", kOr},     {"⋁", kOr},
     {"｜", kOr},         {"⊕", kXor},          {"->", kImplies}, {"=>", kImplies},
     {"→", kImplies},     {"⇒", kImplies},      {"⟶", kImplies},  {"⟹", kImplies},
     {"<->", kIff},       {"<=>", kIff},        {"↔", kIff},      {"⇔", kIff},
     {"⟷", kIff},         {"⟺", kIff},          {"=", kEquals},   {":=", kEquals},
     {"\\{", kOpen, "{"}, {"\\}", kClose, "}"}, {"$", kBlank},    {"\\(", kBlank},
     {"\\)", kBlank},     {"\\[", kBlank},      {"\\]", kBlank},  {"\\\\", kBlank},
     {"\\,", kBlank},     {"\\;", kBlank},      {"\\:", kBlank},  {"\\!", kBlank},
     {"\\ ", kBlank}});

struct Words {
  Symbol symbol;
  std::string_view list;  // with a space on both sides of each
};

constexpr auto kKeywords = std::to_array<Words>({{kNot, " not "},
                                                 {kAnd, " and "},
                                                 {kOr, " or "},
                                                 {kXor, " xor "},
                                                 {kImplies, " implies "},
                                                 {kIff, " iff "}});

constexpr auto kCommands = std::to_array<Words>(
    {{kNot, " neg lnot sim bar overline widebar "},
     {kAnd, " land wedge "},
     {kOr, " lor vee "},
     {kXor, " oplus veebar "},
     {kImplies, " to rightarrow Rightarrow longrightarrow Longrightarrow implies "},
     {kIff, " iff equiv leftrightarrow Leftrightarrow longleftrightarrow Longleftrightarrow "},
     {kDiffer, " ne neq "},
     {kEquals, " coloneqq "},
     {kBlank,
      " left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr quad qquad displaystyle begin "
      "end text textit textrm texttt mathit mathrm mathbf mathsf mathtt mathcal "},
     {kName,
      " alpha beta gamma delta epsilon theta lambda mu pi rho sigma tau phi varphi chi psi omega "
      "Gamma Delta Phi Psi "}});

template <class Table>
std::optional<Symbol> lookUp(const Table& table, std::string_view word) {
  for (const auto& [symbol, list] : table) {
    for (std::size_t at = list.find(word, 1); !word.empty() && at != std::string_view::npos;
         at = list.find(word, at + 1)) {
      if (list[at - 1] == ' ' && list.substr(at + word.size()).starts_with(' ')) return symbol;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Spelling> signAtStartOf(std::string_view text) {
  for (const Spelling& spelling : kSigns) {
    if (text.starts_with(spelling.text[0]) && text.starts_with(spelling.text)) return spelling;
  }
  return std::nullopt;
}

std::optional<Symbol> keyword(std::string_view word) { return lookUp(kKeywords, word); }
bool isReservedWord(std::string_view word) {
  if (word.size() < 2 || word.size() > 7 || !isLetter(word.back())) return false;
  const std::string lower = lowerCase(word);
  return lower == "true" || lower == "false" || keyword(lower);
}
bool isUnknownOperator(std::string_view word) {
  constexpr std::string_view kWords =
      " nand nor xnor nxor ite if then unless imp imply equiv eqv neg no non nicht niet nie não не "
      "oder und ou et или ";
  return mentions(kWords, ' ' + lowerCase(word) + ' ');
}
std::optional<Symbol> latexCommand(std::string_view command) { return lookUp(kCommands, command); }

}  // namespace twosat::io
