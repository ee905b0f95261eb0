// The three things that confining a program takes and only Linux has. Elsewhere they do nothing.
#pragma once

namespace twosat::grade {

// Throws std::runtime_error on any other system.
void requireLinux();

// From now on a process whose parent ends becomes our child, so that none can slip away.
void adoptOrphans();

// These two are for a child before its exec. They return false, with errno set, on failure.
bool signalWhenParentEnds(int signal);
bool forbidNewPrivileges();

}  // namespace twosat::grade
