// The processes below this one, as Linux's /proc shows them.
#pragma once

#include <sys/types.h>

#include <cstddef>
#include <vector>

namespace twosat::sandbox {

struct Descendant {
  pid_t pid = 0;
  std::size_t residentBytes = 0;
  double processorSeconds = 0;  // its own, and that of the children it has waited for
  bool asleep = false;          // as opposed to running, or being kept from it
};

std::vector<Descendant> descendants();

// Kills every descendant and waits for it.
void endDescendants();

// The kernel counts all of a user's threads against the limit on processes.
std::size_t threadsOfUser(uid_t user);

}  // namespace twosat::sandbox
