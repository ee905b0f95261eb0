#include "tools/sandbox/sandbox.h"

#include <grp.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <memory>
#include <set>
#include <system_error>
#include <utility>

#include "base/strings.h"
#include "tools/sandbox/descendants.h"
#include "tools/sandbox/landlock.h"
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

// What programs need to start. Debian keeps the settings of Java and Python in /etc.
std::vector<fs::path> systemPaths() {
  std::vector<fs::path> paths = {"/usr",
                                 "/bin",
                                 "/lib",
                                 "/lib64",
                                 "/etc/alternatives",
                                 "/etc/ld.so.cache",
                                 "/etc/ssl/openssl.cnf"};
  for (const fs::directory_entry& entry : fs::directory_iterator("/etc")) {
    const std::string name = entry.path().filename();
    if (name.starts_with("java") || name.starts_with("python")) paths.push_back(entry);
  }
  return paths;
}

// Only these parts, because an environment may have been made in the folder of the course.
std::vector<fs::path> installedPaths(const Isolation& isolation) {
  std::vector<fs::path> paths;
  for (const fs::path& prefix : isolation.installations) {
    for (const char* part : {"bin", "lib", "lib64", "pyvenv.cfg"}) paths.push_back(prefix / part);
  }
  return paths;
}

Arguments bubblewrapArguments(const fs::path& root, const std::string& writable,
                              const Isolation& isolation) {
  Arguments arguments = {"bwrap", "--unshare-all", "--die-with-parent", "--proc", "/proc",
                         "--dev", "/dev",          "--remount-ro",      "/dev"};
  for (const fs::path& system : systemPaths()) {
    if (std::error_code closed; fs::is_symlink(system, closed)) {
      arguments.insert(arguments.end(), {"--symlink", fs::read_symlink(system), system});
    } else {
      arguments.insert(arguments.end(), {"--ro-bind-try", system, system});
    }
  }
  fs::path covered;
  for (const fs::path& secret : std::set(isolation.secrets.begin(), isolation.secrets.end())) {
    if (!secret.native().starts_with("/usr/") ||
        (!covered.empty() && support::liesIn(secret, covered)))
      continue;
    covered = secret;
    arguments.insert(arguments.end(), {"--tmpfs", secret, "--remount-ro", secret});
  }
  for (const fs::directory_entry& entry : fs::directory_iterator(root)) {
    const std::string name = entry.path().filename();
    arguments.insert(arguments.end(), {name == writable || name == "tmp" ? "--bind" : "--ro-bind",
                                       entry.path(), '/' + name});
  }
  for (const fs::path& path : installedPaths(isolation))
    arguments.insert(arguments.end(), {"--ro-bind-try", path, path});
  arguments.insert(arguments.end(), {"--remount-ro", "/", "--chdir", '/' + writable, "--"});
  return arguments;
}

// The same files as bubblewrap shows.
std::shared_ptr<const Landlock> landlockRules(const fs::path& root, const std::string& writable,
                                              const Isolation& isolation) {
  const auto rules = std::make_shared<Landlock>();
  for (const fs::path& system : systemPaths()) rules->allowReading(system, isolation.secrets);
  for (const fs::path& path : installedPaths(isolation)) rules->allowReading(path);
  // Java and the memory checkers read /proc/self, which is another folder for each process.
  for (const char* path : {"/proc", "/dev/random", "/dev/urandom"}) rules->allowReading(path);
  for (const char* device : {"/dev/null", "/dev/zero", "/dev/full"}) rules->allowWriting(device);
  rules->allowReading(root);
  rules->allowWriting(root / writable);
  rules->allowWriting(root / "tmp");
  return rules;
}

// The scratch folder has another name on each run, which must not show in a grade.
void removeFrom(std::string& text, const fs::path& root) {
  const std::string start = root.native() + '/';
  for (std::size_t at = text.find(start); at != std::string::npos; at = text.find(start, at))
    text.erase(at, root.native().size());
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
          // With a colon, only the soft limit is set.
          limit("stack", RLIMIT_STACK, limits.stackBytes) + (limits.mayRaiseItsStack ? ":" : ""),
          limit("nproc", RLIMIT_NPROC, otherThreads + limits.threads),
          limit("nofile", RLIMIT_NOFILE, 256), limit("cpu", RLIMIT_CPU, processorSeconds),
          "--core=0", "--"};
}

std::string remedyFor(const std::string& bubblewrapError) {
  // The two ways in which AppArmor's refusal shows.
  if (mentions(bubblewrapError, "uid map") || mentions(bubblewrapError, "RTM_NEWADDR")) {
    return "On Ubuntu 23.10 and later, AppArmor causes this. Until the next restart, this lifts "
           "its rule:\n"
           "  sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0\n"
           "docs/grading-reference.md shows how to allow bubblewrap alone, for good.";
  }
  return "It needs user namespaces, which most containers forbid.";
}

}  // namespace

std::string Isolation::describe() const {
  const std::string also = installations.empty()
                               ? ""
                               : " It also uses " + printableLine(installations[0].native()) + '.';
  if (method != Method::kLimits)
    return std::string("Student code runs ") +
           (method == Method::kBubblewrap ? "in bubblewrap" : "under Landlock") +
           ": no network, and no files but its own and the system's." + also;
  return std::string("Student code runs WITHOUT a sandbox, under resource limits only. ") +
         (geteuid() == 0
              ? "It runs as an unprivileged user, but can use the network and read every "
                "world-readable file, "
                "which may include other submissions and the expected files."
              : "It runs as you: it can use the network, and read and change all your files.") +
         also;
}

const char* nameOf(Method method) {
  return std::array{"bubblewrap", "landlock", "limits"}.at(static_cast<std::size_t>(method));
}

std::optional<std::string> troubleWith(Method method) {
  if (method == Method::kLimits) return std::nullopt;
  std::optional<std::string> error;
  bool missing = false;
  Sandbox trial({method});
  try {
    error = trial.trouble();
  } catch (const std::system_error& failure) {
    error = failure.what();
    missing = failure.code() == std::errc::no_such_file_or_directory;
  }
  if (!error) return std::nullopt;
  if (method == Method::kLandlock)
    return "Landlock does not work here: " + *error +
           "\nIt needs Linux 5.13 or later on x86-64 or ARM64, and must be switched on there.";
  return "bubblewrap does not work here: " + *error + '\n' +
         (missing ? "Install it: sudo apt-get install bubblewrap" : remedyFor(*error));
}

Method strongestMethod() {
  return *std::ranges::find_if(kMethods, [](Method method) { return !troubleWith(method); });
}

Method requireMethod(std::optional<Method> wanted) {
  requireLinux();
  std::string troubles;
  for (const Method method : kMethods) {
    if (wanted ? method != *wanted : method == Method::kLimits) continue;
    const std::optional<std::string> trouble = troubleWith(method);
    if (!trouble) return method;
    troubles += *trouble + '\n';
  }
  throw std::runtime_error(
      troubles +
      "Without a sandbox, a student's program could read the hidden cases and the work of others. "
      "To grade all the same, give --sandbox limits");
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
  removeFrom(process.out, root_.path());
  removeFrom(process.err, root_.path());
  // bubblewrap reports a signal the way a shell does.
  if (isolation_.method == Method::kBubblewrap && process.exitCode > 128 &&
      process.exitCode < 128 + 32) {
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
  Arguments all = isolation_.method == Method::kBubblewrap
                      ? bubblewrapArguments(root_.path(), subfolder, isolation_)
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
  const std::string java = "JAVA_TOOL_OPTIONS=-XX:ActiveProcessorCount=1 -XX:-UsePerfData -Xmx" +
                           std::to_string((limits.memoryBytes >> 20) * 3 / 4) + 'm';
  const std::string javaStack =
      "JDK_JAVA_OPTIONS=-Xss" + std::to_string(std::min(limits.stackBytes, std::size_t{1} << 30));
  // For a program that keeps to the limit by itself.
  const std::string stack = "STACK_MIB=" + std::to_string(limits.stackBytes >> 20);
  const std::string path = kPath;
  std::string coursePath = "COURSE_PATH=";
  for (const fs::path& prefix : isolation_.installations) coursePath += prefix.native() + "/bin:";
  std::shared_ptr<const Landlock> landlock;
  if (isolation_.method == Method::kLandlock)
    landlock = landlockRules(root_.path(), subfolder, isolation_);
  return {.folder = root_.path() / subfolder,
          .environment = {{"PATH=" + path, coursePath + path, "LC_ALL=C", "HOME=" + tmp,
                           "TMPDIR=" + tmp, "MALLOC_ARENA_MAX=2", java, javaStack, stack}},
          .maxKept = std::size_t{64} << 10,
          .prepare = [landlock, user = user_ ? std::optional(user_->id()) : std::nullopt] {
            fixAddresses();
            // A session of its own keeps the program away from our terminal and our signals.
            return setsid() >= 0 && forbidNewPrivileges() &&
                   (!user ||
                    (setgroups(0, nullptr) == 0 && setgid(*user) == 0 && setuid(*user) == 0)) &&
                   signalWhenParentEnds(SIGKILL) && (!landlock || landlock->confineThisProcess());
          }};
}

}  // namespace twosat::sandbox
