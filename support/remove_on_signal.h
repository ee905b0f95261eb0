#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace twosat::support {

// While this exists, Ctrl-C, a hang-up or a termination request removes the file before it ends the
// program. A signal that the program handles or ignores is left to it. One at a time.
class RemoveOnSignal {
 public:
  explicit RemoveOnSignal(const std::filesystem::path& file);
  RemoveOnSignal(const RemoveOnSignal&) = delete;
  RemoveOnSignal& operator=(const RemoveOnSignal&) = delete;
  ~RemoveOnSignal();

 private:
  std::string file_;
  std::vector<int> taken_;
};

}  // namespace twosat::support
