// What confining a program takes and only Linux has. Elsewhere they do nothing.
#pragma once

#include <string>

#include "support/descriptor.h"

namespace twosat::sandbox {

// From now on a process whose parent ends becomes our child, so that none can slip away.
void adoptOrphans();

// For a child before its exec: no random addresses, so that a stray pointer does the same on every
// run. Some containers forbid this, and it then does nothing.
void fixAddresses();

// Holds a name that no other process on the machine can then have, until the descriptor is closed
// or we end. The descriptor is not open if the name is taken. Throws std::system_error.
support::Descriptor claimName(const std::string& name);

// These two are for a child before its exec. They return false, with errno set, on failure.
bool signalWhenParentEnds(int signal);
bool forbidNewPrivileges();

}  // namespace twosat::sandbox
