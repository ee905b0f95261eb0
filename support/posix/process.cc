#include "support/process.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <system_error>
#include <utility>

extern char** environ;  // macOS declares it in no header.

namespace twosat::support {
namespace {

using namespace std::chrono_literals;

[[noreturn]] void failToRun(int cause, const std::string& what) {
  throw std::system_error(cause, std::generic_category(), "cannot run " + what);
}

class Pipe {
 public:
  Pipe() {
    if (pipe(ends_.data()) != 0) failToRun(errno, "a program");
    for (const int end : ends_) fcntl(end, F_SETFD, FD_CLOEXEC);
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    closeReader();
    closeWriter();
  }

  int reader() const { return ends_[0]; }
  int writer() const { return ends_[1]; }
  void closeReader() { closeEnd(ends_[0]); }
  void closeWriter() { closeEnd(ends_[1]); }

 private:
  static void closeEnd(int& end) {
    if (end >= 0) close(std::exchange(end, -1));
  }

  std::array<int, 2> ends_{-1, -1};
};

std::vector<char*> pointersTo(const std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (const std::string& text : strings) pointers.push_back(const_cast<char*>(text.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

pid_t start(const std::vector<std::string>& command, const ProcessOptions& options, Pipe& out,
            Pipe& err) {
  std::vector<char*> arguments = pointersTo(command);
  std::vector<char*> environment;
  if (options.environment) environment = pointersTo(*options.environment);
  Pipe failure;  // closed by a successful exec
  const pid_t child = fork();
  if (child < 0) failToRun(errno, command[0]);
  if (child == 0) {
    std::signal(SIGXFSZ, SIG_DFL);
    std::signal(SIGPIPE, SIG_DFL);
    if (options.environment) environ = environment.data();
    if (dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO) >= 0 &&
        dup2(out.writer(), STDOUT_FILENO) >= 0 && dup2(err.writer(), STDERR_FILENO) >= 0 &&
        chdir(options.folder.c_str()) == 0 && (!options.prepare || options.prepare())) {
      execvp(arguments[0], arguments.data());
    }
    const int cause = errno;
    _exit(write(failure.writer(), &cause, sizeof cause) > 0 ? 127 : 126);
  }

  out.closeWriter();
  err.closeWriter();
  failure.closeWriter();
  if (int cause = 0; read(failure.reader(), &cause, sizeof cause) > 0) {
    waitpid(child, nullptr, 0);
    failToRun(cause, command[0]);
  }
  return child;
}

// Returns whether there was anything to read.
bool collect(Pipe& out, Pipe& err, int waitMilliseconds, std::size_t maxKept,
             ProcessResult& result) {
  std::array<pollfd, 2> ready = {{{out.reader(), POLLIN, 0}, {err.reader(), POLLIN, 0}}};
  const bool bothClosed = out.reader() < 0 && err.reader() < 0;
  if (poll(ready.data(), ready.size(),
           bothClosed ? std::min(waitMilliseconds, 1) : waitMilliseconds) <= 0)
    return false;
  std::array<char, 65536> chunk{};
  for (const pollfd& stream : ready) {
    if (stream.revents == 0) continue;
    const bool isOut = &stream == ready.data();
    const ssize_t count = read(stream.fd, chunk.data(), chunk.size());
    if (count <= 0) {
      (isOut ? out : err).closeReader();
      continue;
    }
    std::string& text = (isOut ? result.out : result.err).append(chunk.data(), count);
    if (text.size() > maxKept) text.erase(maxKept / 2, text.size() - maxKept);
    result.bytesPrinted += count;
  }
  return true;
}

}  // namespace

ProcessResult runProcess(const std::vector<std::string>& command, const ProcessOptions& options) {
  Pipe out;
  Pipe err;
  const pid_t child = start(command, options, out, err);
  ProcessResult result;
  int status = 0;
  auto nextCheck = std::chrono::steady_clock::now() + 20ms;
  // The end is the child's exit, not the end of the pipes, which its own children may hold open.
  for (pid_t ended = 0; ended != child; ended = waitpid(child, &status, WNOHANG)) {
    if (ended < 0) failToRun(errno, command[0]);
    collect(out, err, 20, options.maxKept, result);
    if (!options.mustStop || std::chrono::steady_clock::now() < nextCheck) continue;
    if (options.mustStop(result)) kill(child, SIGKILL);
    nextCheck = std::chrono::steady_clock::now() + 20ms;
  }
  constexpr int kChunksInAFullPipe = 18;
  for (int i = 0; i < kChunksInAFullPipe && collect(out, err, 0, options.maxKept, result);) ++i;
  if (WIFEXITED(status)) result.exitCode = WEXITSTATUS(status);
  if (WIFSIGNALED(status)) result.signal = WTERMSIG(status);
  return result;
}

}  // namespace twosat::support
