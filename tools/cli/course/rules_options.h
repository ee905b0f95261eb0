#pragma once

#include <map>
#include <string>
#include <utility>

#include "tools/cli/command.h"

namespace twosat::cli {

// The options for points and limits, which starter and grade share.
class RulesOptions {
 public:
  Option points() {
    return option("points", "A,B,C", "The weights of the three parts (default: 30,40,30)");
  }
  Option timeout() {
    return option("timeout", "SECONDS",
                  "The limit on processor time for one case (default: 10; in a kit for Python 30, "
                  "and for Java 20)");
  }
  Option memory() {
    return option("memory", "MIB", "The memory limit for one case (default: 1024)");
  }
  Option stack() { return option("stack", "MIB", "The stack limit for one case (default: 8)"); }

  const std::map<std::string, std::string>& given() const { return given_; }

 private:
  Option option(const std::string& key, std::string value, std::string help) {
    return {"--" + key, std::move(value), std::move(help), &given_[key]};
  }

  std::map<std::string, std::string> given_;
};

}  // namespace twosat::cli
