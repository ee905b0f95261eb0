// Each submission is graded in a process of its own, which can then end all that is below it
// without touching another submission's run.
#pragma once

#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string>

namespace twosat::sandbox {

struct Interrupted : std::runtime_error {
  Interrupted() : std::runtime_error("interrupted") {}
};

// Whether Ctrl-C, a hang-up or a termination request has come during runInWorkers().
bool interrupted();

// Runs work(0), ..., work(count - 1), up to `jobs` at a time. As each ends, the caller's process
// runs done(i, failure), where `failure` is the message of what work(i) threw, or empty. Once
// interrupted, it stops the workers, waits for them and returns. The caller must have one thread.
void runInWorkers(std::size_t count, std::size_t jobs, const std::function<void(std::size_t)>& work,
                  const std::function<void(std::size_t, const std::string&)>& done);

}  // namespace twosat::sandbox
