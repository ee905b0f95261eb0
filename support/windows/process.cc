// Windows needs only enough of runProcess for Graphviz. Of the options, it has only the folder.
#include "support/process.h"

#include <windows.h>

#include <memory>
#include <system_error>

#include "support/files.h"
#include "support/temporary_folder.h"

namespace twosat::support {
namespace {

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

// A program splits its own command line. Backslashes are special only before a quote.
std::string quotedArgument(const std::string& argument) {
  std::string text = "\"";
  std::size_t backslashes = 0;
  for (const char c : argument) {
    if (c == '"') text.append(backslashes + 1, '\\');
    backslashes = c == '\\' ? backslashes + 1 : 0;
    text += c;
  }
  return text.append(backslashes, '\\') + '"';
}

Handle inheritable(const std::filesystem::path& file, DWORD access, DWORD creation) {
  SECURITY_ATTRIBUTES inherited = {sizeof inherited, nullptr, TRUE};
  return {CreateFileW(file.c_str(), access, FILE_SHARE_READ | FILE_SHARE_WRITE, &inherited,
                      creation, 0, nullptr),
          CloseHandle};
}

// Returns the exit code. The program's output goes to the files out and err of `scratch`.
DWORD runToEnd(const std::vector<std::string>& command, const std::filesystem::path& folder,
               const std::filesystem::path& scratch) {
  const Handle in = inheritable("NUL", GENERIC_READ, OPEN_EXISTING);
  const Handle out = inheritable(scratch / "out", GENERIC_WRITE, CREATE_NEW);
  const Handle err = inheritable(scratch / "err", GENERIC_WRITE, CREATE_NEW);
  STARTUPINFOA start = {};
  start.cb = sizeof start;
  start.dwFlags = STARTF_USESTDHANDLES;
  start.hStdInput = in.get();
  start.hStdOutput = out.get();
  start.hStdError = err.get();

  std::string line;
  for (const std::string& argument : command) line += quotedArgument(argument) + ' ';
  PROCESS_INFORMATION started = {};
  if (CreateProcessA(nullptr, line.data(), nullptr, nullptr, TRUE, 0, nullptr,
                     folder.string().c_str(), &start, &started) == 0) {
    const DWORD cause = GetLastError();
    throw std::system_error(cause == ERROR_FILE_NOT_FOUND
                                ? make_error_code(std::errc::no_such_file_or_directory)
                                : std::error_code(static_cast<int>(cause), std::system_category()),
                            "cannot run " + command[0]);
  }
  const Handle process(started.hProcess, CloseHandle);
  CloseHandle(started.hThread);
  DWORD exitCode = 1;
  WaitForSingleObject(process.get(), INFINITE);
  GetExitCodeProcess(process.get(), &exitCode);
  return exitCode;
}

}  // namespace

ProcessResult runProcess(const std::vector<std::string>& command, const ProcessOptions& options) {
  const TemporaryFolder scratch;
  ProcessResult result;
  result.exitCode = static_cast<int>(runToEnd(command, options.folder, scratch.path()));
  result.out = readAll(scratch.path() / "out");
  result.err = readAll(scratch.path() / "err");
  result.bytesPrinted = result.out.size() + result.err.size();
  return result;
}

}  // namespace twosat::support
