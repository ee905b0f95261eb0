#include "tools/sandbox/descendants.h"

#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>

#include "base/strings.h"

namespace twosat::sandbox {
namespace {

struct Process {
  Descendant state;
  pid_t parent = 0;
  uid_t user = 0;
  std::size_t threads = 0;
};

std::vector<Process> allProcesses() {
  std::vector<Process> processes;
  for (const auto& entry : std::filesystem::directory_iterator("/proc")) {
    const std::string name = entry.path().filename();
    struct stat folder {};
    std::string line;
    if (!isDigit(name[0]) || stat(entry.path().c_str(), &folder) != 0 ||
        !std::getline(std::ifstream(entry.path() / "stat"), line, '\0')) {
      continue;  // not a process, or one that has just ended
    }
    // Fields are numbered as in proc(5). The second, the name, may itself hold brackets.
    std::istringstream rest(line.substr(line.rfind(')') + 1));
    std::array<std::string, 25> field;
    for (std::size_t i = 3; i < field.size(); ++i) rest >> field.at(i);
    if (!rest) continue;
    double ticks = 0;
    for (const std::size_t i : {14, 15, 16, 17}) ticks += std::stod(field.at(i));
    const Descendant state{
        std::stoi(name), std::stoul(field[24]) * static_cast<std::size_t>(getpagesize()),
        ticks / static_cast<double>(sysconf(_SC_CLK_TCK)), field[3] == "S" || field[3] == "Z"};
    processes.push_back({state, std::stoi(field[4]), folder.st_uid, std::stoul(field[20])});
  }
  return processes;
}

}  // namespace

std::vector<Descendant> descendants() {
  std::multimap<pid_t, Descendant> children;
  for (const Process& process : allProcesses()) children.emplace(process.parent, process.state);
  std::vector<Descendant> found{{getpid()}};
  for (std::size_t i = 0; i < found.size(); ++i) {
    const pid_t parent = found[i].pid;
    while (const auto child = children.extract(parent)) found.push_back(child.mapped());
  }
  return {found.begin() + 1, found.end()};
}

void endDescendants() {
  // Orphans come to us, so once we have no children there are no descendants at all.
  for (pid_t ended = 0; (ended = waitpid(-1, nullptr, WNOHANG)) >= 0;) {
    if (ended > 0) continue;
    for (const Descendant& descendant : descendants()) kill(descendant.pid, SIGKILL);
    usleep(1000);
  }
}

std::size_t threadsOfUser(uid_t user) {
  std::size_t threads = 0;
  for (const Process& process : allProcesses())
    threads += process.user == user ? process.threads : 0;
  return threads;
}

}  // namespace twosat::sandbox
