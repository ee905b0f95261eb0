#include "support/console.h"

#include <sys/stat.h>
#include <unistd.h>

#ifdef _WIN32
#include <fcntl.h>
#include <windows.h>
#endif

#include <chrono>
#include <csignal>
#include <cstdio>
#include <system_error>
#include <utility>

namespace twosat::support {

using namespace std::chrono_literals;

#ifdef _WIN32
// Makes the standard streams behave as elsewhere: no byte is changed on its way, and a terminal
// understands UTF-8 and escape codes. The terminal gets its code page back at the end.
class WindowsStreams {
 public:
  WindowsStreams() {
    _setmode(STDOUT_FILENO, _O_BINARY);
    // At a terminal, only text mode takes Ctrl-Z for the end of the input.
    if (isatty(STDIN_FILENO) == 0) _setmode(STDIN_FILENO, _O_BINARY);
    SetConsoleOutputCP(CP_UTF8);
    for (const DWORD stream : {STD_OUTPUT_HANDLE, STD_ERROR_HANDLE}) {
      if (DWORD mode = 0; GetConsoleMode(GetStdHandle(stream), &mode) != 0)
        SetConsoleMode(GetStdHandle(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
  }
  ~WindowsStreams() { SetConsoleOutputCP(earlierCodePage_); }

 private:
  UINT earlierCodePage_ = GetConsoleOutputCP();
};
#endif

Console::Console() {
#ifdef _WIN32
  static const WindowsStreams streams;  // It outlasts every Console, and the last error message.
#endif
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
