#include "tools/sandbox/landlock.h"

#include <cerrno>
#include <system_error>

// The filter below knows the system calls of these processors.
#if defined(__linux__) && !defined(TWOSAT_NOT_LINUX) && \
    (defined(__x86_64__) || defined(__aarch64__))
#include <fcntl.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "support/files.h"

namespace twosat::sandbox {
namespace {

namespace fs = std::filesystem;

// From <linux/landlock.h>. The kernel that we run on may be far newer than the installed headers.
enum LandlockCall { kCreateRuleset = 444, kAddRule, kRestrictSelf };
constexpr std::uint64_t kExecute = 1, kWriteFile = 1 << 1, kReadFile = 1 << 2, kReadFolder = 1 << 3,
                        kRightsOfVersion1 = (1 << 13) - 1, kMoveBetweenFolders = 1 << 13,
                        kTruncate = 1 << 14;
constexpr std::uint64_t kSignalsStayInside = 1 << 1;

std::uint64_t allRightsOf(long version) {
  return kRightsOfVersion1 | (version >= 2 ? kMoveBetweenFolders : 0) |
         (version >= 3 ? kTruncate : 0);
}

int createRuleset(long version) {
  const struct {
    std::uint64_t files, network, scopes;
  } handled = {allRightsOf(version), 0, version >= 6 ? kSignalsStayInside : 0};
  const long rules = version < 1 ? -1 : syscall(kCreateRuleset, &handled, sizeof handled, 0);
  if (rules < 0) throw std::system_error(errno, std::generic_category());
  return static_cast<int>(rules);
}

void addRule(const support::Descriptor& rules, const fs::path& path, std::uint64_t rights) {
  std::error_code missing;
  const fs::file_status status = fs::symlink_status(path, missing);
  if (missing || fs::is_symlink(status)) return;
  if (!fs::is_directory(status)) rights &= kExecute | kWriteFile | kReadFile | kTruncate;
  const support::Descriptor file(open(path.c_str(), O_PATH | O_CLOEXEC));
  const struct __attribute__((packed)) {
    std::uint64_t rights;
    std::int32_t file;
  } rule = {rights, file.number()};
  constexpr int kPathBeneath = 1;
  if (syscall(kAddRule, rules.number(), kPathBeneath, &rule, 0) != 0)
    throw std::system_error(errno, std::generic_category(), "cannot allow " + path.native());
}

// A program in classic BPF, which the kernel runs on each system call.
class CallFilter {
 public:
  // A call in another convention has other numbers, and would slip through.
  CallFilter() {
#ifdef __x86_64__
    constexpr std::uint32_t kConvention = AUDIT_ARCH_X86_64;
#else
    constexpr std::uint32_t kConvention = AUDIT_ARCH_AARCH64;
#endif
    constexpr std::uint32_t kFirstCallOfX32 = 0x40000000;
    code_ = {load(offsetof(seccomp_data, arch)), BPF_JUMP(BPF_JMP | BPF_JEQ, kConvention, 0, 2),
             load(offsetof(seccomp_data, nr)), BPF_JUMP(BPF_JMP | BPF_JGE, kFirstCallOfX32, 0, 1),
             fail(ENOSYS)};
  }

  void refuse(std::uint32_t call, int error = EACCES) {
    code_.insert(code_.end(), {load(offsetof(seccomp_data, nr)),
                               BPF_JUMP(BPF_JMP | BPF_JEQ, call, 0, 1), fail(error)});
  }

  // Only if those bits of the argument have this value.
  void refuseIf(std::uint32_t call, std::size_t argument, std::uint32_t bits, std::uint32_t value) {
    code_.insert(code_.end(),
                 {load(offsetof(seccomp_data, nr)), BPF_JUMP(BPF_JMP | BPF_JEQ, call, 0, 4),
                  load(offsetof(seccomp_data, args) + argument * sizeof(std::uint64_t)),
                  BPF_STMT(BPF_ALU | BPF_AND, bits), BPF_JUMP(BPF_JMP | BPF_JEQ, value, 0, 1),
                  fail(EACCES)});
  }

  bool install() {
    code_.push_back(BPF_STMT(BPF_RET, SECCOMP_RET_ALLOW));
    const sock_fprog program = {static_cast<unsigned short>(code_.size()), code_.data()};
    return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0;
  }

 private:
  static sock_filter load(std::size_t offset) {
    return BPF_STMT(BPF_LD | BPF_ABS, static_cast<std::uint32_t>(offset));
  }
  static sock_filter fail(std::uint32_t error) {
    return BPF_STMT(BPF_RET, SECCOMP_RET_ERRNO | error);
  }

  std::vector<sock_filter> code_;
};

bool refuseWhatLandlockAllows() {
  CallFilter filter;
  filter.refuse(SYS_socket);
  // A pair of streams is only a pipe. A pair for datagrams can be pointed at any local socket.
  filter.refuseIf(SYS_socketpair, 1, SOCK_DGRAM, SOCK_DGRAM);
  // A ring can make sockets too, and a key ring holds the user's credentials.
  filter.refuse(SYS_io_uring_setup, ENOSYS);
  filter.refuse(SYS_keyctl, ENOSYS);
  // Before version 3, Landlock lets a program empty a file that it may not write.
  constexpr std::uint32_t kOpenat2 = 437;
  filter.refuse(SYS_truncate);
  filter.refuse(kOpenat2, ENOSYS);
  filter.refuseIf(SYS_openat, 2, O_ACCMODE | O_TRUNC, O_RDONLY | O_TRUNC);
#ifdef SYS_open
  filter.refuseIf(SYS_open, 1, O_ACCMODE | O_TRUNC, O_RDONLY | O_TRUNC);
#endif
  // Before version 6, kill(-1) after a failed fork() would end all of the user's programs.
  filter.refuseIf(SYS_kill, 0, ~0U, ~0U);
  return filter.install();
}

}  // namespace

Landlock::Landlock()
    : version_(syscall(kCreateRuleset, nullptr, 0, /*ask for the version*/ 1)),
      rules_(createRuleset(version_)) {}

// A rule cannot have exceptions, so a folder that holds a secret is allowed entry by entry.
void Landlock::allowReading(const fs::path& path, const std::vector<fs::path>& secrets) {
  for (std::vector<fs::path> waiting = {path}; !waiting.empty();) {
    const fs::path next = std::move(waiting.back());
    waiting.pop_back();
    if (std::ranges::count(secrets, next) > 0) continue;
    if (std::ranges::none_of(
            secrets, [&](const fs::path& secret) { return support::liesIn(secret, next); })) {
      addRule(rules_, next, kExecute | kReadFile | kReadFolder);
    } else {
      for (const fs::directory_entry& entry : fs::directory_iterator(next))
        waiting.push_back(entry);
    }
  }
}

void Landlock::allowWriting(const fs::path& path) { addRule(rules_, path, allRightsOf(version_)); }

bool Landlock::confineThisProcess() const {
  return syscall(kRestrictSelf, rules_.number(), 0) == 0 && refuseWhatLandlockAllows();
}

}  // namespace twosat::sandbox

#else

namespace twosat::sandbox {

Landlock::Landlock() : version_(0) { throw std::system_error(ENOSYS, std::generic_category()); }
void Landlock::allowReading(const std::filesystem::path& /*path*/,
                            const std::vector<std::filesystem::path>& /*secrets*/) {}
void Landlock::allowWriting(const std::filesystem::path& /*path*/) {}
bool Landlock::confineThisProcess() const { return version_ > 0; }

}  // namespace twosat::sandbox

#endif
