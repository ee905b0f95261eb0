// Runs student code so that its bugs cannot hurt the machine or another submission.
#pragma once

#include <sys/types.h>

#include <array>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "support/files.h"
#include "support/process.h"
#include "support/temporary_folder.h"
#include "tools/sandbox/limits.h"
#include "tools/sandbox/unused_user.h"
#include "tools/sandbox/workers.h"

namespace twosat::sandbox {

inline constexpr const char* kPath = "/usr/local/bin:/usr/bin:/bin";  // in the sandbox

// Throws std::runtime_error on any system but Linux.
void requireLinux();

// The strongest comes first. The limits on time and memory apply under all three.
enum class Method { kBubblewrap, kLandlock, kLimits };
inline constexpr std::array kMethods = {Method::kBubblewrap, Method::kLandlock, Method::kLimits};
const char* nameOf(Method method);

struct Isolation {
  Method method = Method::kLimits;
  // Folders to hide even if they lie under /usr, which the sandbox otherwise sees.
  std::vector<std::filesystem::path> secrets = {};
  // Prefixes other than /usr whose programs and libraries the sandbox sees too. In the sandbox,
  // COURSE_PATH is PATH with their programs in front.
  std::vector<std::filesystem::path> installations = {};

  // What is and is not protected, in a sentence or two.
  std::string describe() const;
};

// Tries it: many systems have a method but forbid what it needs. Returns what went wrong and what
// to do about it, or nothing if it works.
std::optional<std::string> troubleWith(Method method);
Method strongestMethod();
// The method that is wanted, or else the strongest that confines a program. Throws
// std::runtime_error if that does not work here.
Method requireMethod(std::optional<Method> wanted);

struct Outcome {
  support::ProcessResult process;
  std::optional<Limit> exceeded = {};
  // The machine gave it too little time, or killed it for want of memory. That proves nothing.
  bool starved = false;
};

// The same limits with a far larger stack, as far as the system allows. A crash that then goes away
// was an overflow.
Limits withLargerStack(Limits limits);

// Java repeats on stderr the options that the sandbox gives it. This removes those lines.
std::string withoutJavaNotices(std::string err);

// A scratch folder with subfolders that the student's code may see, side by side.
class Sandbox {
 public:
  explicit Sandbox(Isolation isolation);

  // Replaces the subfolder with one that holds just these files, and returns its path.
  std::filesystem::path put(const std::string& subfolder, const support::Files& files);

  // Adds a file of ours to a subfolder that exists. It keeps its owner and its permissions, and may
  // be the same file on disk, so lend only what is read-only, and only to a folder that is not run
  // in.
  void lend(const std::filesystem::path& file, const std::string& place);

  std::filesystem::path path(const std::string& subfolder) const {
    return root_.path() / subfolder;
  }

  // The same folder, as a command in the sandbox sees it.
  std::filesystem::path pathInside(const std::string& subfolder) const {
    return isolation_.method == Method::kBubblewrap ? '/' + subfolder : path(subfolder).native();
  }

  // Runs the command in `subfolder`; in a sandbox the others are read-only. Afterwards it ends
  // every descendant of this process, so call it only in a worker. Throws Interrupted.
  Outcome run(const std::vector<std::string>& command, const std::string& subfolder,
              const Limits& limits);

  // put() and run(). What is the machine's fault must not become a grade, so a starved run is
  // repeated, and after that, or on a full disk, this throws.
  Outcome runFairly(const std::vector<std::string>& command, const std::string& subfolder,
                    const support::Files& files, const Limits& limits);

  // Why a command of ours fails, if it does. Throws std::system_error if it cannot start.
  std::optional<std::string> trouble(const std::vector<std::string>& command = {"true"});

 private:
  std::vector<std::string> confine(const std::vector<std::string>& command,
                                   const std::string& subfolder, const Limits& limits) const;
  support::ProcessOptions processOptions(const std::string& subfolder, const Limits& limits) const;

  Isolation isolation_;
  std::optional<UnusedUser> user_;  // set if we are root, as whom nothing may run
  support::TemporaryFolder root_;
};

}  // namespace twosat::sandbox
