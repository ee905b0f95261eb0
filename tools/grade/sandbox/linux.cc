#include "tools/grade/sandbox/linux.h"

// TWOSAT_NOT_LINUX lets the tests build the other half.
#if defined(__linux__) && !defined(TWOSAT_NOT_LINUX)
#include <sys/personality.h>
#include <sys/prctl.h>

namespace twosat::grade {

void requireLinux() {}
void fixAddresses() { personality(ADDR_NO_RANDOMIZE); }
void adoptOrphans() { prctl(PR_SET_CHILD_SUBREAPER, 1); }
bool signalWhenParentEnds(int signal) { return prctl(PR_SET_PDEATHSIG, signal) == 0; }
bool forbidNewPrivileges() { return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0; }

}  // namespace twosat::grade

#else
#include <stdexcept>

namespace twosat::grade {

void requireLinux() {
  throw std::runtime_error(
      "this needs Linux, to confine the students' programs; use a Linux server or virtual "
      "machine");
}
void adoptOrphans() {}
void fixAddresses() {}
bool signalWhenParentEnds(int /*signal*/) { return false; }
bool forbidNewPrivileges() { return false; }

}  // namespace twosat::grade

#endif
