// What a program tells its user on stderr: warnings, and progress when that is a terminal.
#pragma once

#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "twosat/read.h"

namespace twosat::support {

class Console {
 public:
  // Also makes a write past the file size limit fail with an error, instead of a signal.
  Console();
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console() { stop(); }

  // On a terminal, shows the status and the time taken once the work has lasted a second.
  void start();
  // The same, but a small input does not pay for a thread.
  void startIfLarge(const std::string& inputPath);
  // Erases the progress line. Call it before writing results.
  void stop();

  void status(std::string text);
  void warn(const std::vector<Diagnostic>& warnings);

 private:
  void tick();
  void erase();

  std::mutex mutex_;
  std::condition_variable wake_;
  std::thread ticker_;
  std::string status_;
  bool running_ = false;
  bool shown_ = false;
};

}  // namespace twosat::support
