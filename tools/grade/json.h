// What the JSON files of a grade folder share.
#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "tools/submission/submission.h"

namespace twosat::grade {

using Json = nlohmann::ordered_json;

inline std::string textOf(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

inline Json studentAsJson(const submission::Student& student) {
  return {{"platform", student.platform}, {"name", student.name}, {"id", student.id}};
}

inline submission::Student studentFrom(const Json& json) {
  return {json.at("platform"), json.at("name"), json.at("id")};
}

}  // namespace twosat::grade
