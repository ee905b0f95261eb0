#include "tools/sandbox/linux.h"

#include "tools/sandbox/sandbox.h"

// TWOSAT_NOT_LINUX lets the tests build the other half.
#if defined(__linux__) && !defined(TWOSAT_NOT_LINUX)
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/un.h>

#include <cerrno>
#include <system_error>

namespace twosat::sandbox {

void requireLinux() {}
void fixAddresses() { personality(ADDR_NO_RANDOMIZE); }
void adoptOrphans() { prctl(PR_SET_CHILD_SUBREAPER, 1); }
// The name is the address of an abstract socket (see unix(7)), which needs no file and so cannot be
// left behind. Nothing listens on it.
support::Descriptor claimName(const std::string& name) {
  sockaddr_un address = {AF_UNIX, {}};
  name.copy(address.sun_path + 1, sizeof address.sun_path - 1);
  support::Descriptor claim(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0));
  if (claim.isOpen() &&
      bind(claim.number(), reinterpret_cast<sockaddr*>(&address), sizeof address) == 0)
    return claim;
  if (errno == EADDRINUSE) return support::Descriptor();
  throw std::system_error(errno, std::generic_category(), "cannot claim " + name);
}

bool signalWhenParentEnds(int signal) { return prctl(PR_SET_PDEATHSIG, signal) == 0; }
bool forbidNewPrivileges() { return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0; }

}  // namespace twosat::sandbox

#else
#include <stdexcept>

namespace twosat::sandbox {

void requireLinux() {
  throw std::runtime_error(
      "this needs Linux, to confine the students' programs; use a Linux server or virtual "
      "machine");
}
void adoptOrphans() {}
void fixAddresses() {}
support::Descriptor claimName(const std::string& /*name*/) { return support::Descriptor(); }
bool signalWhenParentEnds(int /*signal*/) { return false; }
bool forbidNewPrivileges() { return false; }

}  // namespace twosat::sandbox

#endif
