#pragma once

#include <sys/types.h>

#include "support/descriptor.h"

namespace twosat::sandbox {

// A user id that no account and no running process has. While this exists, no other sandbox on the
// machine gets that id: programs of one user could signal each other, and share a limit on
// processes.
class UnusedUser {
 public:
  // Tries the ids in turn, from a place that `start` chooses. Throws std::runtime_error.
  explicit UnusedUser(unsigned start);

  uid_t id() const { return id_; }

 private:
  uid_t id_ = 0;
  support::Descriptor claim_;
};

}  // namespace twosat::sandbox
