#include "tools/sandbox/sandbox.h"

#include <grp.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <set>
#include <system_error>
#include <utility>

#include "base/text.h"
#include "tools/sandbox/descendants.h"
#include "tools/sandbox/linux.h"
#include "tools/sandbox/watchdog.h"
#include "tools/sandbox/workers.h"

namespace twosat::sandbox {
namespace {

namespace fs = std::filesystem;
using Arguments = std::vector<std::string>;

void changeOwner(const fs::path& path, uid_t user, gid_t group) {
  if (lchown(path.c_str(), user, group) == 0) return;
  throw std::system_error(errno, std::generic_category(),
                          "cannot hand files to an unprivileged user");
}

Arguments bubblewrapArguments(const fs::path& root, const std::string& writable,
                              const Isolation& isolation) {
  Arguments arguments = {"bwrap", "--unshare-all", "--die-with-parent", "--proc", "/proc",
                         "--dev", "/dev",          "--remount-ro",      "/dev"};
  for (const char* system :
       {"/usr", "/bin", "/lib", "/lib64", "/etc/alternatives", "/etc/ld.so.cache"}) {
    if (fs::is_symlink(system)) {
      arguments.insert(arguments.end(), {"--symlink", fs::read_symlink(system), system});
    } else {
      arguments.insert(arguments.end(), {"--ro-bind-try", system, system});
    }
  }
  // Debian's Java keeps its security settings here, and cannot start without them.
  for (const fs::directory_entry& entry : fs::directory_iterator("/etc")) {
    if (entry.path().filename().native().starts_with("java"))
      arguments.insert(arguments.end(), {"--ro-bind-try", entry.path(), entry.path()});
  }
  fs::path covered;
  for (const fs::path& secret : std::set(isolation.secrets.begin(), isolation.secrets.end())) {
    if (!secret.native().starts_with("/usr/") ||
        (!covered.empty() && secret.native().starts_with(covered.native() + '/')))
      continue;
    covered = secret;
    arguments.insert(arguments.end(), {"--tmpfs", secret, "--remount-ro", secret});
  }
  for (const fs::directory_entry& entry : fs::directory_iterator(root)) {
    const std::string name = entry.path().filename();
    arguments.insert(arguments.end(), {name == writable || name == "tmp" ? "--bind" : "--ro-bind",
                                       entry.path(), '/' + name});
  }
  // Only these parts, because an environment may have been made in the folder of the course.
  for (const fs::path& prefix : isolation.installations) {
    for (const char* part : {"bin", "lib", "lib64", "pyvenv.cfg"})
      arguments.insert(arguments.end(), {"--ro-bind-try", prefix / part, prefix / part});
  }
  arguments.insert(arguments.end(), {"--remount-ro", "/", "--chdir", '/' + writable, "--"});
  return arguments;
}

// With less than was promised, a right solver could crash.
void requireStack(std::size_t bytes) {
  rlimit current{};
  if (getrlimit(RLIMIT_STACK, &current) != 0 || current.rlim_max >= bytes) return;
  throw std::runtime_error("this shell allows no stack of " + std::to_string(bytes >> 20) +
                           " MiB: see ulimit -Hs");
}

// prlimit runs inside bubblewrap, so that each sandbox has a count of processes of its own.
Arguments prlimitArguments(const Limits& limits, std::size_t otherThreads) {
  const auto limit = [](const std::string& name, auto resource, rlim_t wanted) {
    rlimit current{};
    getrlimit(resource, &current);
    return "--" + name + '=' + std::to_string(std::min(wanted, current.rlim_max));
  };
  // Time is measured by the watchdog. This ends a busy program that has outlived it.
  const auto processorSeconds = static_cast<rlim_t>(2 * limits.seconds + 10);
  return {"prlimit",
          limit("as", RLIMIT_AS, limits.limitsAddresses ? limits.memoryBytes : RLIM_INFINITY),
          limit("fsize", RLIMIT_FSIZE, limits.outputBytes),
          limit("stack", RLIMIT_STACK, limits.stackBytes),
          limit("nproc", RLIMIT_NPROC, otherThreads + limits.threads),
          limit("nofile", RLIMIT_NOFILE, 256),
          limit("cpu", RLIMIT_CPU, processorSeconds),
          "--core=0",
          "--"};
}

std::string remedyFor(const std::string& bubblewrapError) {
  // The two ways in which AppArmor's refusal shows.
  if (mentions(bubblewrapError, "uid map") || mentions(bubblewrapError, "RTM_NEWADDR")) {
    return "On Ubuntu 23.10 and later, AppArmor causes this. Until the next restart, this lifts "
           "its rule:\n"
           "  sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0\n"
           "docs/grading-reference.md shows how to allow bubblewrap alone, for good.";
  }
  return "It needs user namespaces, which most containers forbid. Grade on the host, or in a "
         "virtual machine.";
}

}  // namespace

std::string Isolation::describe() const {
  const std::string also = installations.empty()
                               ? ""
                               : " It also uses " + printableLine(installations[0].native()) + '.';
  if (bubblewrap)
    return "Student code runs in bubblewrap: no network, and no files but its own and the "
           "system's." +
           also;
  return std::string("Student code runs WITHOUT bubblewrap, under resource limits only. ") +
         (geteuid() == 0
              ? "It runs as an unprivileged user, but can use the network and read every "
                "world-readable file, "
                "which may include other submissions and the expected files."
              : "It runs as you: it can use the network, and read and change all your files.") +
         also;
}

std::optional<std::string> troubleWithBubblewrap() {
  const std::string start = "bubblewrap does not work here: ";
  Sandbox trial({.bubblewrap = true});
  try {
    const std::optional<std::string> error = trial.trouble();
    if (!error) return std::nullopt;
    return start + *error + '\n' + remedyFor(*error);
  } catch (const std::system_error& error) {
    const bool missing = error.code() == std::errc::no_such_file_or_directory;
    return start + error.what() + (missing ? "\nInstall it: sudo apt-get install bubblewrap" : "");
  }
}

Limits withLargerStack(Limits limits) {
  rlimit current{};
  getrlimit(RLIMIT_STACK, &current);
  const std::size_t extra =
      std::min<rlim_t>(std::size_t{256} << 20, current.rlim_max - limits.stackBytes);
  limits.stackBytes += extra;
  limits.memoryBytes += extra;
  return limits;
}

std::string withoutJavaNotices(std::string err) {
  while ((err.starts_with("Picked up J") || err.starts_with("NOTE: Picked up J")) &&
         mentions(err, "\n"))
    err.erase(0, err.find('\n') + 1);
  return err;
}

Sandbox::Sandbox(Isolation isolation) : isolation_(std::move(isolation)) {
  if (geteuid() != 0) return;
  // Starting elsewhere each time keeps one student from owning what the last one left in /tmp.
  user_.emplace(getpid());
  changeOwner(root_.path(), 0, user_->id());
  fs::permissions(root_.path(), fs::perms::owner_all | fs::perms::group_exec);
}

fs::path Sandbox::put(const std::string& subfolder, const support::Files& files) {
  fs::path folder = root_.path() / subfolder;
  support::removeTree(folder);
  support::createFolders(folder);
  support::writeFiles(folder, files);
  if (user_) {
    for (const auto& entry : fs::recursive_directory_iterator(folder))
      changeOwner(entry, user_->id(), user_->id());
    changeOwner(folder, user_->id(), user_->id());
  }
  return folder;
}

void Sandbox::lend(const fs::path& file, const std::string& place) {
  std::error_code otherDisk;
  fs::create_hard_link(file, root_.path() / place, otherDisk);
  if (otherDisk) fs::copy_file(file, root_.path() / place);
}

Outcome Sandbox::run(const Arguments& command, const std::string& subfolder, const Limits& limits) {
  requireStack(limits.stackBytes);
  put("tmp", {});
  const Arguments confined = confine(command, subfolder, limits);
  Watchdog watchdog(root_.path(), limits);
  Outcome outcome;
  support::ProcessOptions options = processOptions(subfolder, limits);
  options.mustStop = [&](const support::ProcessResult& soFar) {
    if (!outcome.exceeded) outcome.exceeded = watchdog.check(soFar.bytesPrinted);
    return outcome.exceeded || watchdog.starved() || interrupted();
  };
  outcome.process = support::runProcess(confined, options);
  endDescendants();
  if (interrupted()) throw Interrupted();

  support::ProcessResult& process = outcome.process;
  process.err = withoutJavaNotices(std::move(process.err));
  // bubblewrap reports a signal the way a shell does.
  if (isolation_.bubblewrap && process.exitCode > 128 && process.exitCode < 128 + 32) {
    process.signal = std::exchange(process.exitCode, -1) - 128;
  }
  if (process.signal == SIGXFSZ) outcome.exceeded = Limit::kOutput;
  outcome.starved = !outcome.exceeded && process.signal == SIGKILL;
  return outcome;
}

Outcome Sandbox::runFairly(const Arguments& command, const std::string& subfolder,
                           const support::Files& files, const Limits& limits) {
  for (int attempt = 0; attempt < 2; ++attempt) {
    const fs::path folder = put(subfolder, files);
    Outcome outcome = run(command, subfolder, limits);
    if (outcome.process.exitCode != 0 && fs::space(folder).available < (std::size_t{1} << 20)) {
      throw std::runtime_error("the disk that holds " +
                               folder.parent_path().parent_path().string() + " is full");
    }
    const bool compilerKilled = mentions(outcome.process.err, "Killed signal terminated program");
    if (!outcome.starved && !compilerKilled) return outcome;
  }
  throw std::runtime_error(
      "a run was starved of processor time, or killed from outside, twice; grade it again when the "
      "machine is less busy");
}

std::optional<std::string> Sandbox::trouble(const Arguments& command) {
  put("tmp", {});
  const support::ProcessResult result =
      support::runProcess(confine(command, "tmp", {}), processOptions("tmp", {}));
  if (result.exitCode == 0) return std::nullopt;
  return printableLine(result.err.substr(0, result.err.find('\n')), 300);
}

Arguments Sandbox::confine(const Arguments& command, const std::string& subfolder,
                           const Limits& limits) const {
  Arguments all = isolation_.bubblewrap ? bubblewrapArguments(root_.path(), subfolder, isolation_)
                                        : Arguments();
  for (const Arguments& more :
       {prlimitArguments(limits, threadsOfUser(user_ ? user_->id() : getuid())), command}) {
    all.insert(all.end(), more.begin(), more.end());
  }
  return all;
}

support::ProcessOptions Sandbox::processOptions(const std::string& subfolder,
                                                const Limits& limits) const {
  const std::string tmp = pathInside("tmp");
  // Java would size its heap and its threads for the whole machine, and its stack for none.
  const std::string java =
      "JAVA_TOOL_OPTIONS=-XX:ActiveProcessorCount=1 -XX:-UsePerfData -XX:MaxRAMPercentage=75 "
      "-XX:MaxRAM=" +
      std::to_string(limits.memoryBytes);
  const std::string javaStack =
      "JDK_JAVA_OPTIONS=-Xss" + std::to_string(std::min(limits.stackBytes, std::size_t{1} << 30));
  const std::string path = "/usr/local/bin:/usr/bin:/bin";
  std::string coursePath = "COURSE_PATH=";
  for (const fs::path& prefix : isolation_.installations) coursePath += prefix.native() + "/bin:";
  return {.folder = root_.path() / subfolder,
          .environment = {{"PATH=" + path, coursePath + path, "LC_ALL=C", "HOME=" + tmp,
                           "TMPDIR=" + tmp, "MALLOC_ARENA_MAX=2", java, javaStack}},
          .maxKept = std::size_t{64} << 10,
          .prepare = [user = user_ ? std::optional(user_->id()) : std::nullopt] {
            fixAddresses();
            // A session of its own keeps the program away from our terminal and our signals.
            return setsid() >= 0 && forbidNewPrivileges() &&
                   (!user ||
                    (setgroups(0, nullptr) == 0 && setgid(*user) == 0 && setuid(*user) == 0)) &&
                   signalWhenParentEnds(SIGKILL);
          }};
}

}  // namespace twosat::sandbox
