#include "support/console.h"

#include <sys/stat.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdio>
#include <system_error>
#include <utility>

namespace twosat::support {

using namespace std::chrono_literals;

Console::Console() {
#ifdef SIGXFSZ
  std::signal(SIGXFSZ, SIG_IGN);
#endif
}

void Console::start() {
  if (ticker_.joinable() || isatty(STDERR_FILENO) == 0) return;
  running_ = true;
  try {
    ticker_ = std::thread([this] { tick(); });
  } catch (const std::system_error&) {
    running_ = false;  // The work matters more than its progress line.
  }
}

void Console::startIfLarge(const std::string& inputPath) {
  constexpr off_t kLarge = 1 << 20;
  struct stat file {};
  if (stat(inputPath.c_str(), &file) == 0 && (S_ISFIFO(file.st_mode) || file.st_size > kLarge)) {
    start();
  }
}

void Console::stop() {
  {
    const std::lock_guard lock(mutex_);
    running_ = false;
    erase();
  }
  wake_.notify_one();
  if (ticker_.joinable()) ticker_.join();
}

void Console::status(std::string text) {
  const std::lock_guard lock(mutex_);
  status_ = std::move(text);
}

void Console::warn(const std::vector<Diagnostic>& warnings) {
  const std::lock_guard lock(mutex_);
  erase();
  for (const Diagnostic& warning : warnings)
    std::fprintf(stderr, "%s\n", warning.asWarning().c_str());
}

void Console::tick() {
  const auto started = std::chrono::steady_clock::now();
  std::unique_lock lock(mutex_);
  for (auto next = started + 1s; !wake_.wait_until(lock, next, [&] { return !running_; });) {
    const auto now = std::chrono::steady_clock::now();
    std::fprintf(stderr, "\r\033[K%s (%.1f s)", status_.c_str(),
                 std::chrono::duration<double>(now - started).count());
    shown_ = true;
    next = now + 200ms;
  }
}

void Console::erase() {
  if (std::exchange(shown_, false)) std::fputs("\r\033[K", stderr);
}

}  // namespace twosat::support
