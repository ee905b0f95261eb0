#include "tools/sandbox/unused_user.h"

#include <grp.h>
#include <pwd.h>

#include <stdexcept>
#include <string>

#include "tools/sandbox/descendants.h"
#include "tools/sandbox/linux.h"

namespace twosat::sandbox {

UnusedUser::UnusedUser(unsigned start) {
  // A container often has only the ids below 65,536.
  constexpr uid_t kFirst = 50'000;
  constexpr uid_t kCount = 10'000;
  for (uid_t tried = 0; tried < kCount; ++tried) {
    id_ = kFirst + (start + tried) % kCount;
    if (getpwuid(id_) != nullptr || getgrgid(id_) != nullptr) continue;
    claim_ = claimName("twosat-sandbox-user-" + std::to_string(id_));
    if (claim_.isOpen() && threadsOfUser(id_) == 0) return;
  }
  throw std::runtime_error("no user id from 50000 to 59999 is free for the students' programs");
}

}  // namespace twosat::sandbox
