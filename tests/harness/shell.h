// Runs the programs as a user would, in a scratch folder. $ROOT is the checkout.
#pragma once

#include <dlfcn.h>

#include <cstdlib>
#include <filesystem>

#include "support/files.h"
#include "support/process.h"
#include "support/temporary_folder.h"
#include "tests/harness/oracle.h"

namespace twosat::test {

// AddressSanitizer reserves terabytes.
inline bool canLimitMemory() { return dlsym(RTLD_DEFAULT, "__asan_init") == nullptr; }

class Shell : public testing::Test {
 protected:
  support::ProcessResult run(const std::string& script) const {
    return support::runProcess(
        {"bash", "-c",
         "unset MAKEFLAGS MAKELEVEL; ROOT=$1; PATH=${TWOSAT_BIN:-$ROOT}:$PATH; " + script, "bash",
         std::filesystem::current_path()},
        {.folder = folder_.path()});
  }

  // Standard output, from a script that must end with this code.
  std::string out(const std::string& script, int exitCode = 0) const {
    const support::ProcessResult result = run(script);
    EXPECT_EQ(result.exitCode, exitCode) << script << '\n'
                                         << result.out.substr(0, 2000) << result.err;
    return result.out;
  }

  // The script must end with exit code 2, this complaint and no result.
  void refuses(const std::string& script, const std::string& complaint) const {
    const support::ProcessResult result = run(script);
    EXPECT_EQ(result.exitCode, 2) << script;
    EXPECT_EQ(result.out.substr(0, 200), "") << script;
    EXPECT_TRUE(contains(result.err, complaint)) << script;
  }

  std::filesystem::path path(const std::string& name) const { return folder_.path() / name; }
  std::string read(const std::string& name) const { return support::readAll(path(name)); }
  void write(const std::string& name, const std::string& text) const {
    support::createFolders(path(name).parent_path());
    support::writeFile(path(name), text);
  }

 private:
  support::TemporaryFolder folder_;
};

}  // namespace twosat::test
