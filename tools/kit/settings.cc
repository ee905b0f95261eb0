#include "tools/kit/settings.h"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <optional>
#include <set>
#include <sstream>
#include <stdexcept>
#include <vector>

#include "base/strings.h"
#include "support/number.h"
#include "support/template.h"
#include "text/text_input.h"
#include "tools/kit/code.h"

namespace twosat::kit {
namespace {

constexpr std::array kKeys = {"points", "timeout", "memory", "stack", "language", "interface"};

[[noreturn]] void refuse(std::string_view key, const std::string& wanted,
                         const std::string& value) {
  throw std::invalid_argument(std::string(key) + " must be " + wanted + ", and not " +
                              quote(value));
}

Points weightsIn(const std::string& text) {
  std::vector<double> weights;
  for (const std::string& weight : splitAt(text, ","))
    weights.push_back(support::numberIn<double>(weight).value_or(-1));
  if (weights.size() != 3 || std::ranges::min(weights) < 0 || std::ranges::max(weights) <= 0 ||
      std::ranges::max(weights) > 1e9)
    refuse("points", "three weights such as 30,40,30", text);
  return {weights[0], weights[1], weights[2]};
}

std::size_t mebibytesIn(std::string_view key, const std::string& text, long least) {
  const long size = support::numberIn<long>(text).value_or(0);
  if (size < least || size > 1 << 20)
    refuse(key, "a whole number of MiB from " + std::to_string(least) + " to 1048576", text);
  return size;
}

template <class Values>
auto valueNamed(std::string_view key, const std::string& text, const Values& values) {
  std::string names;
  for (const auto value : values) {
    if (text == nameOf(value)) return value;
    names += (names.empty() ? "" : " or ") + std::string(nameOf(value));
  }
  refuse(key, names, text);
}

std::string withAllDigits(double number) {
  std::ostringstream text;
  text << std::setprecision(15) << number;
  return text.str();
}

}  // namespace

std::string formatScore(double score) {
  std::ostringstream text;
  text << std::round(100 * score) / 100;
  return text.str();
}

Points Settings::points() const {
  Points scaled = weights;
  for (double& weight : scaled)
    weight = weight * check::kMaxScore / (weights[0] + weights[1] + weights[2]);
  return scaled;
}

void Settings::set(std::string_view key, const std::string& value) {
  if (key == "points") {
    weights = weightsIn(value);
  } else if (key == "timeout") {
    seconds = support::numberIn<double>(value).value_or(0);
    if (seconds <= 0 || seconds > 1e6)
      refuse(key, "a number of seconds above 0 and up to 1000000", value);
  } else if (key == "memory") {
    memoryMib = mebibytesIn(key, value, 32);
  } else if (key == "stack") {
    stackMib = mebibytesIn(key, value, 1);
  } else if (key == "language") {
    edition.language = valueNamed(key, value, kLanguages);
  } else if (key == "interface") {
    edition.interface = valueNamed(key, value, kInterfaces);
  } else if (std::ranges::count(kPolicyKeys, key) > 0) {
    policy.set(std::string(key), value);
  } else {
    std::vector<std::string> keys(kKeys.begin(), kKeys.end());
    keys.insert(keys.end(), kPolicyKeys.begin(), kPolicyKeys.end());
    throw std::invalid_argument(quote(key) + " is not a setting; there are " + listed(keys));
  }
}

void Settings::requireConsistent() const {
  if (stackMib > memoryMib) throw std::invalid_argument("stack must be at most the memory limit");
  if (std::ranges::find(kEditions, edition) == kEditions.end())
    throw std::invalid_argument("interface must be streams, unless the language is cpp");
  const Language language = policy.version.starts_with("3.") ? Language::kPython : Language::kJava;
  if (!policy.version.empty() && edition.language != language)
    throw std::invalid_argument("version " + policy.version + " is not one of the language " +
                                nameOf(edition.language));
}

Settings Settings::overruledBy(const std::map<std::string, std::string>& options) const {
  Settings settings = *this;
  try {
    for (const auto& [key, value] : options) {
      const bool isSetting =
          std::ranges::count(kKeys, key) + std::ranges::count(kPolicyKeys, key) > 0;
      if (isSetting && !value.empty()) settings.set(key, value);
    }
    settings.requireConsistent();
  } catch (const std::invalid_argument& error) {
    throw std::invalid_argument(std::string("--") + error.what());
  }
  return settings;
}

std::map<std::string, std::string> Settings::asText() const {
  return {{"points", withAllDigits(weights[0]) + ',' + withAllDigits(weights[1]) + ',' +
                         withAllDigits(weights[2])},
          {"points1", formatScore(points()[0])},
          {"points2", formatScore(points()[1])},
          {"points3", formatScore(points()[2])},
          {"timeout", withAllDigits(seconds)},
          {"memory", std::to_string(memoryMib)},
          {"stack", std::to_string(stackMib)},
          {"language", nameOf(edition.language)},
          {"interface", nameOf(edition.interface)},
          {"version", policy.version}};
}

std::string Settings::asFile() const {
  std::string file = filledIn("common/course.txt");
  for (const auto& [key, value] : policy.asWritten) {
    if (key != "version") file.append(key + " = ").append(value + '\n');
  }
  return file;
}

std::string Settings::filledIn(const std::string& path) const {
  support::Values values;
  for (const auto& [key, text] : asText()) values[key] = support::ifAny(text);
  values[nameOf(edition.language)] = true;
  values["destination"] = edition.interface == Interface::kCourse
                              ? "the name of the file to write:"
                              : "a stream to write to, and saves it as";
  values["start"] = kitFile(std::string(nameOf(edition.language)) + "/start.md");
  values["main"] = factsOf(edition.language).mainFile;
  return support::render("tools/kit/" + path, values);
}

std::string Settings::asOptions() const {
  auto text = asText();
  return "--points " + text["points"] + " --timeout " + text["timeout"] + " --memory " +
         text["memory"] + " --stack " + text["stack"];
}

Settings readSettings(const std::filesystem::path& file) {
  FileSource bytes(file);
  TextInput input(bytes, file);
  Settings settings;
  std::set<std::string> seen;
  while (const std::optional<std::string_view> text = input.nextLine()) {
    const std::string line = trimmed(text->substr(0, text->find('#')));
    if (line.empty()) continue;
    const std::size_t sign = line.find('=');
    if (sign == std::string::npos) input.lines().fail("expected a setting, such as timeout = 10");
    const std::string key = lowerCase(trimmed(line.substr(0, sign)));
    // "Project #3" is a title, and has no comment.
    const std::string value =
        key == "title" ? trimmed(text->substr(0, text->find(" # ")).substr(text->find('=') + 1))
                       : trimmed(line.substr(sign + 1));
    if (!seen.insert(key).second) input.lines().fail(key + " is set a second time");
    try {
      settings.set(key, value);
    } catch (const std::invalid_argument& error) {
      input.lines().fail(error.what());
    }
  }
  for (const std::string key : kKeys) {
    if (!seen.contains(key)) throw FileError({file, 0, key + " is not set"});
  }
  try {
    settings.requireConsistent();
  } catch (const std::invalid_argument& error) {
    throw FileError({file, 0, error.what()});
  }
  return settings;
}

}  // namespace twosat::kit
