#include "tools/grade/options.h"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

#include "base/strings.h"
#include "support/files.h"
#include "support/number.h"
#include "text/text_input.h"
#include "tools/grade/json.h"
#include "tools/kit/kit.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

constexpr const char* kIntroduction =
    "# The options of twosat grade for this folder. One that you leave out of a command keeps the\n"
    "# value that it has here. You may change, add or delete lines, and then run\n"
    "#   twosat grade --out THIS-FOLDER\n"
    "# If a file that is named here is gone, its copy in stored/ is used.\n";

enum class OptionKind { kPath, kRule, kTime, kCount, kFlag, kText };

struct KnownOption {
  const char* name;
  OptionKind kind;
};

constexpr auto kKnownOptions = std::to_array<KnownOption>({{"kit", OptionKind::kPath},
                                                           {"cases", OptionKind::kPath},
                                                           {"points", OptionKind::kRule},
                                                           {"timeout", OptionKind::kRule},
                                                           {"memory", OptionKind::kRule},
                                                           {"stack", OptionKind::kRule},
                                                           {"libraries", OptionKind::kRule},
                                                           {"main", OptionKind::kPath},
                                                           {"run", OptionKind::kText},
                                                           {"build", OptionKind::kText},
                                                           {"deadline", OptionKind::kTime},
                                                           {"gradebook", OptionKind::kPath},
                                                           {"column", OptionKind::kText},
                                                           {"similarity", OptionKind::kFlag},
                                                           {"no-debug", OptionKind::kFlag},
                                                           {"locate", OptionKind::kFlag},
                                                           {"jobs", OptionKind::kCount},
                                                           {"relaxed", OptionKind::kFlag},
                                                           {"strict", OptionKind::kFlag}});

// Giving one of a pair removes the other from the folder.
constexpr std::array<std::pair<const char*, const char*>, 3> kRivals = {
    {{"main", "run"}, {"main", "build"}, {"locate", "no-debug"}}};

OptionKind kindOf(const std::string& name) {
  std::vector<std::string> names;
  for (const KnownOption& option : kKnownOptions) {
    if (name == option.name) return option.kind;
    names.emplace_back(option.name);
  }
  throw std::invalid_argument(quote(name) + " is not an option; there are " + listed(names));
}

std::string flagIn(const std::string& label, const std::string& text) {
  const std::string word = lowerCase(text);
  if (word == "yes" || word == "true") return "yes";
  if (word == "no" || word == "false") return "";
  throw std::invalid_argument(label + " must be yes or no, and not " + quote(text));
}

// The value as it is kept, or "" for none. `dashes` go before the name in a message, and a relative
// path starts from `base`. Throws std::invalid_argument.
std::string checkedValue(const std::string& dashes, const std::string& name,
                         const std::string& text, const fs::path& base) {
  const OptionKind kind = kindOf(name);
  if (skipBlanks(text).empty()) return "";
  if (kind == OptionKind::kPath)
    return (fs::absolute(base / text) / "").lexically_normal().parent_path();
  if (kind == OptionKind::kTime) return kit::withItsZone(text);
  if (kind == OptionKind::kFlag) return flagIn(dashes + name, text);
  if (kind == OptionKind::kCount && support::numberIn<int>(text).value_or(0) < 1)
    throw std::invalid_argument(dashes + name + " must be at least 1, and not " + quote(text));
  try {
    if (kind == OptionKind::kRule) kit::Settings().set(name, text);
  } catch (const std::invalid_argument& error) {
    throw std::invalid_argument(dashes + error.what());
  }
  return text;
}

// A value that a line cannot hold as it is, such as a command of several lines, is a JSON string.
std::string lineFor(const std::string& name, const std::string& value) {
  const bool isPlain = value == trimmed(value) && value[0] != '"' &&
                       value.find_first_of("\r\n") == std::string::npos;
  return name + " = " + (isPlain ? value : Json(printable(value)).dump());
}

std::string unquoted(const std::string& text) {
  const Json json = Json::parse(text, nullptr, false);
  return json.is_string() ? json.get<std::string>() : text;
}

}  // namespace

Options::Options(const fs::path& folder, const OptionValues& given) : file_(folder / kOptionsFile) {
  if (fs::exists(file_)) read();
  for (const auto& [name, text] : given) given_[name] = checkedValue("--", name, text, ".");
  for (const auto& [one, other] : kRivals) {
    if (given_.contains(one) && !given_[one].empty()) values_.erase(other);
    if (given_.contains(other) && !given_[other].empty()) values_.erase(one);
  }
  for (const auto& [name, value] : given_) values_[name] = value;
  std::erase_if(values_, [](const auto& option) { return option.second.empty(); });

  if (has("build") && !has("run")) throw std::invalid_argument("--build needs --run");
  if (isGivenNow("column") && !has("gradebook"))
    throw std::invalid_argument("--column needs --gradebook");
  for (const auto& [one, other] : kRivals) {
    if (has(one) && has(other))
      throw std::invalid_argument(std::string("--") + one + " does not go with --" + other);
  }
}

void Options::read() {
  FileSource bytes(file_);
  TextInput input(bytes, file_);
  while (const std::optional<std::string_view> text = input.nextLine()) {
    Line& line = lines_.emplace_back(Line{std::string(*text)});
    const std::string setting = trimmed(*text);
    if (setting.empty() || setting[0] == '#') continue;
    const std::size_t sign = setting.find('=');
    if (sign == std::string::npos)
      input.lines().fail("expected an option, such as timeout = 5 or similarity = yes");
    line.name = lowerCase(trimmed(setting.substr(0, sign)));
    if (line.name.starts_with("--")) line.name.erase(0, 2);
    if (has(line.name)) input.lines().fail(line.name + " is set a second time");
    line.value = unquoted(trimmed(setting.substr(sign + 1)));
    try {
      values_[line.name] = checkedValue("", line.name, line.value, file_.parent_path());
    } catch (const std::invalid_argument& error) {
      input.lines().fail(error.what());
    }
    // Only a time must be written again in its checked form: it may lack the zone.
    if (kindOf(line.name) != OptionKind::kTime) line.value = values_[line.name];
  }
}

std::string Options::operator[](const std::string& name) const {
  return has(name) ? values_.at(name) : "";
}

void Options::save() const {
  std::string before;
  std::string text = fs::exists(file_) ? "" : kIntroduction;
  OptionValues missing = values_;
  for (const Line& line : lines_) {
    before += line.text + '\n';
    missing.erase(line.name);
    if (line.value == (*this)[line.name]) {
      text += line.text + '\n';
    } else if (has(line.name)) {
      text += lineFor(line.name, values_.at(line.name)) + '\n';
    }
  }
  for (const KnownOption& option : kKnownOptions) {
    if (missing.contains(option.name)) text += lineFor(option.name, missing[option.name]) + '\n';
  }
  if (text != before) support::writeFile(file_, text);
}

}  // namespace twosat::grade
