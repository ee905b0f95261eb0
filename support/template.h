// Pages and other texts from Mustache templates, which are embedded files. {{name}} escapes its
// value for HTML, {{#name}} repeats for a list, and {{>path}} includes another template.
#pragma once

#include <kainjow/mustache.hpp>
#include <string>

namespace twosat::support {

using Value = kainjow::mustache::data;
using Values = kainjow::mustache::object;
using ValueList = kainjow::mustache::list;

// For a section that is shown only if the text is not empty.
inline Value ifAny(const std::string& text) { return text.empty() ? Value(false) : Value(text); }

std::string render(const std::string& path, Values values);

}  // namespace twosat::support
