#include "tools/sandbox/workers.h"

#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <fstream>
#include <map>
#include <system_error>

#include "support/files.h"
#include "support/temporary_folder.h"
#include "tools/sandbox/descendants.h"
#include "tools/sandbox/linux.h"

namespace twosat::sandbox {
namespace {

// A signal handler has nowhere else to write.
volatile std::sig_atomic_t interruption = 0;

class CatchInterruptions {
 public:
  CatchInterruptions() {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
      previous_[signal] = std::signal(signal, [](int) { interruption = 1; });
    }
    if (previous_[SIGHUP] == SIG_IGN) std::signal(SIGHUP, SIG_IGN);  // under nohup
  }
  CatchInterruptions(const CatchInterruptions&) = delete;
  CatchInterruptions& operator=(const CatchInterruptions&) = delete;
  ~CatchInterruptions() {
    for (const auto& [signal, handler] : previous_) std::signal(signal, handler);
  }

 private:
  std::map<int, void (*)(int)> previous_;
};

[[noreturn]] void beWorker(const std::function<void()>& work,
                           const std::filesystem::path& failureFile) noexcept {
  signalWhenParentEnds(SIGTERM);
  adoptOrphans();
  int exitCode = 0;
  try {
    work();
  } catch (const std::exception& error) {
    std::ofstream(failureFile) << error.what();
    exitCode = 1;
  }
  endDescendants();
  _exit(exitCode);  // The caller's objects are not ours to destroy.
}

}  // namespace

bool interrupted() { return interruption != 0; }

void runInWorkers(std::size_t count, std::size_t jobs, const std::function<void(std::size_t)>& work,
                  const std::function<void(std::size_t, const std::string&)>& done) {
  const CatchInterruptions catching;
  const support::TemporaryFolder failures;
  const auto failureFile = [&](std::size_t task) { return failures.path() / std::to_string(task); };
  std::map<pid_t, std::size_t> running;
  for (std::size_t next = 0; !running.empty() || (next < count && !interrupted());) {
    if (next < count && running.size() < jobs && !interrupted()) {
      const pid_t worker = fork();
      if (worker == 0) beWorker([&] { work(next); }, failureFile(next));
      if (worker < 0)
        throw std::system_error(errno, std::generic_category(), "cannot start a worker");
      running[worker] = next++;
      continue;
    }
    usleep(10'000);
    std::erase_if(running, [&](const auto& entry) {
      const auto [worker, task] = entry;
      if (interrupted()) kill(worker, SIGTERM);
      int status = 0;
      if (waitpid(worker, &status, WNOHANG) == 0) return false;
      std::string failure;
      if (status != 0) std::getline(std::ifstream(failureFile(task)), failure, '\0');
      done(task, status != 0 && failure.empty() ? "the worker was killed" : failure);
      return true;
    });
  }
}

}  // namespace twosat::sandbox
