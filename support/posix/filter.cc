#include "support/filter.h"

#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <utility>

#include "support/descriptor.h"

extern char** environ;  // macOS declares it in no header.

namespace twosat::support {
namespace {

// Unlike a pipe, a socket can be written without waiting, and without the risk of SIGPIPE.
std::array<Descriptor, 2> connectedSockets() {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0)
    throw std::system_error(errno, std::generic_category());
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

class Filter final : public ByteSource {
 public:
  Filter(ByteSource& input, std::string program, std::string option) : input_(input) {
    auto [data, childsData] = connectedSockets();
    auto [complaints, childsComplaints] = connectedSockets();
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_addclose(&streams, data.number());
    posix_spawn_file_actions_adddup2(&streams, childsData.number(), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&streams, childsData.number(), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&streams, childsComplaints.number(), STDERR_FILENO);
    const std::array<char*, 3> command = {program.data(), option.data(), nullptr};
    const int error = posix_spawnp(&child_, command[0], &streams, nullptr, command.data(), environ);
    posix_spawn_file_actions_destroy(&streams);
    if (error != 0) throw std::system_error(error, std::generic_category());
    data_ = std::move(data);
    complaints_ = std::move(complaints);
  }
  Filter(const Filter&) = delete;
  Filter& operator=(const Filter&) = delete;
  ~Filter() override {
    if (child_ != 0 && kill(child_, SIGKILL) == 0) waitpid(child_, nullptr, 0);
  }

  std::size_t read(std::span<char> buffer) override {
    if (child_ == 0) return 0;
    while (!inputEnded_ && waitsForInput()) feed();
    const ssize_t count = ::read(data_.number(), buffer.data(), buffer.size());
    if (count > 0) return count;

    int status = -1;
    waitpid(std::exchange(child_, 0), &status, 0);
    const ssize_t length = ::read(complaints_.number(), chunk_.data(), chunk_.size());
    if (status != 0 || length > 0) throw FilterFailure({chunk_.data(), length > 0 ? length : 0UL});
    return 0;
  }

 private:
  // Waits until the program has output, or room for input.
  bool waitsForInput() const {
    pollfd ready = {data_.number(), POLLIN | POLLOUT, 0};
    return poll(&ready, 1, -1) < 0 || ready.revents == POLLOUT;
  }

  void feed() {
    if (unsent_.empty()) unsent_ = std::span(chunk_).first(input_.read(chunk_));
    inputEnded_ = unsent_.empty();
    const ssize_t count = inputEnded_ ? shutdown(data_.number(), SHUT_WR)
                                      : send(data_.number(), unsent_.data(), unsent_.size(),
                                             MSG_DONTWAIT | MSG_NOSIGNAL);
    if (count > 0) unsent_ = unsent_.subspan(count);
  }

  ByteSource& input_;
  std::array<char, 1 << 16> chunk_{};
  std::span<char> unsent_;
  bool inputEnded_ = false;
  pid_t child_ = 0;
  Descriptor data_;  // its standard input and output
  Descriptor complaints_;
};

}  // namespace

std::unique_ptr<ByteSource> filtered(ByteSource& input, const std::string& program,
                                     const std::string& option) {
  return std::make_unique<Filter>(input, program, option);
}

}  // namespace twosat::support
