// Stage files as students' programs might write them: right or wrong, and laid out in any way.
#pragma once

#include <algorithm>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "base/strings.h"

namespace twosat::test {

class StageFileWriter {
 public:
  using Lines = std::vector<std::vector<int>>;

  explicit StageFileWriter(unsigned seed) : random_(seed) {}

  // A file with about these lines, for a formula with so many variables.
  std::string fileLike(Lines lines, int part, int variables) {
    if (part != 3 && oneIn(2)) std::shuffle(lines.begin(), lines.end(), random_);
    while (oneIn(3)) spoil(lines, variables);
    std::string text = oneIn(4) ? plainly(lines) : oddly(lines, part);
    if (oneIn(10)) text += pick({"\x1A", "\x1A\n \n", "\x1A\x1A\r\n\x1A", "\x1A\n1", "\x1A 1"});
    if (oneIn(6)) text = encoded(text);
    if (oneIn(30)) text.insert(below(text.size() + 1), 1, static_cast<char>(below(256)));
    return text;
  }

  std::size_t below(std::size_t bound) { return random_() % bound; }

 private:
  bool oneIn(std::size_t n) { return below(n) == 0; }
  std::string pick(const std::vector<const char*>& texts) { return texts[below(texts.size())]; }

  // Some of these changes do no harm, which is for the checkers to find out.
  void spoil(Lines& lines, int variables) {
    lines.emplace_back();
    std::vector<int>& line = lines[below(lines.size())];
    std::vector<int>& other = lines[below(lines.size())];
    const std::size_t change = below(7);
    if (change == 0) line.push_back(static_cast<int>(below(2 * variables + 3)) - variables - 1);
    if (change == 1) lines = {{-1}};
    if (change < 2 || line.empty()) return;
    if (change == 2) line.pop_back();
    if (change == 3) line[below(line.size())] ^= 1;
    if (change == 4) std::shuffle(line.begin(), line.end(), random_);
    // One number, or all of them, moves to another line.
    for (std::size_t count = change == 5 ? 1 : line.size(); change >= 5 && count > 0; --count) {
      const int moved = line.back();
      line.pop_back();
      other.push_back(moved);
    }
  }

  static std::string plainly(const Lines& lines) {
    std::string text;
    for (const std::vector<int>& line : lines) {
      for (const int number : line) text += std::to_string(number) + ' ';
      text += '\n';
    }
    return text;
  }

  std::string oddly(const Lines& lines, int part) {
    const std::string gap = pick({" ", "  ", "\t", ",", ", ", ";", "\",\"", "\u00A0", "\xA0", "\f",
                                  "\u2009", "\u3000", " \u200B", "\u200B", "\uFEFF", "][", ")("});
    const std::string first =
        part == 1 || oneIn(9) ? pick({":", ": ", "->", " => ", "→", " "}) : gap;
    const std::string end =
        pick({"\n", "\n", "\r\n", "\r", " \n", "\n\n", "}\n", " # a\n", "//\n"});
    std::string text;
    for (const std::vector<int>& line : lines) {
      for (std::size_t i = 0; i < line.size(); ++i)
        text += (i == 0 ? "" : i == 1 ? first : gap) + spelled(line[i]);
      if (oneIn(25)) text += pick({"", " "}) + remark();
      text += end;
    }
    return text;
  }

  std::string spelled(int number) {
    if (!oneIn(12)) return std::to_string(number);
    std::string text = number < 0 ? pick({"-", "−", "–", "\x96", "\uFF0D", "\u2015"})
                                  : pick({"", "", "", "+", "+", number == 0 ? "-" : ""});
    text += pick({"", "", "", "0", "00", "0000000000000"});
    text += std::to_string(number < 0 ? -number : number);
    return text + pick({"", "", "", "", "", ".0", ".00", ".000", "."});
  }

  std::string remark() {
    return pick({"c",     "c 1",  "C-",      "c-1",    "c−1",    "c1",
                 "cc",    "c->1", "c:1",     "cé",     "#",      "#1",
                 "#N/A",  "#n/a", "#DIV/0!", "#NAME?", "# \xFF", "/",
                 "// 1",  "-",    "+",       "--1",    "x1",     "1_0",
                 "١",     "\x1C", "\u0085",  "\u2028", "1e0",    "99999999999999999999",
                 "\u200B"});
  }

  // In UTF-8, UTF-16 or UTF-32, mostly with a byte order mark.
  std::string encoded(const std::string& text) {
    const std::string marked = (oneIn(4) ? "" : "\uFEFF") + text;
    const std::size_t width = std::size_t{1} << below(3);
    const bool bigEndian = oneIn(2);
    std::string bytes;
    for (std::string_view rest = marked; !rest.empty();) {
      const Character character = firstCharacter(rest);
      for (std::size_t i = 0; i < width; ++i)
        bytes += static_cast<char>(character.code >> 8 * (bigEndian ? width - 1 - i : i));
      rest.remove_prefix(character.length);
    }
    return width == 1 ? marked : bytes + (oneIn(8) ? pick({"\x1A", " "}) : "");
  }

  std::mt19937 random_;
};

}  // namespace twosat::test
