#include "support/remove_on_signal.h"

#include <unistd.h>

#include <atomic>
#include <csignal>

namespace twosat::support {

// A signal handler has nowhere else to look.
static std::atomic<const char*> doomed = nullptr;

RemoveOnSignal::RemoveOnSignal(const std::filesystem::path& file) : file_(file.string()) {
  doomed = file_.c_str();
#ifndef _WIN32  // which cannot remove a file that is open
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction current {};
    if (sigaction(signal, nullptr, &current) != 0 || current.sa_handler != SIG_DFL) continue;
    taken_.push_back(signal);
    std::signal(signal, [](int caught) {
      if (const char* const path = doomed) unlink(path);
      std::signal(caught, SIG_DFL);
      std::raise(caught);
    });
  }
#endif
}

RemoveOnSignal::~RemoveOnSignal() {
  for (const int signal : taken_) std::signal(signal, SIG_DFL);
  doomed = nullptr;
}

}  // namespace twosat::support
