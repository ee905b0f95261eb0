// Cuts source code into its smallest pieces. One set of rules serves C++, Java and Python.
#pragma once

#include <string_view>
#include <vector>

namespace twosat::syntax {

struct Piece {
  // A sign is one character. Python's texts in triple quotes count as comments.
  enum class Kind { kBlank, kComment, kName, kNumber, kString, kSign };

  Kind kind;
  std::string_view text;  // It points into the source.
  int line;               // counted from 1
  bool afterHash;         // in a line of the preprocessor, or a comment of Python, with its #

  bool isCode() const { return kind != Kind::kBlank && kind != Kind::kComment; }
};

// The pieces make up the whole source.
std::vector<Piece> scan(std::string_view source);

}  // namespace twosat::syntax
