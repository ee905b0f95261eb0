#pragma once

#include <string>

namespace twosat::submission {

// Whether these can be one person's name, as a file name and as a gradebook write it. The order of
// the words, and the spaces between them, depend on the language and on the platform. One of the
// two may also have a middle name. But a part of a word is no match: Ann Lee is not Joanna Leeds.
bool isSameName(const std::string& a, const std::string& b);

}  // namespace twosat::submission
