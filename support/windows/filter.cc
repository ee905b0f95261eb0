// Windows cannot wait for two pipes at once, so the program reads a copy of the input.
#include "support/filter.h"

#include <windows.h>

#include <cerrno>
#include <cstdio>
#include <limits>
#include <system_error>

#include "support/files.h"
#include "support/temporary_folder.h"

namespace twosat::support {
namespace {

class Filter final : public ByteSource {
 public:
  Filter(ByteSource& input, const std::string& program, const std::string& option) {
    if (SearchPathA(nullptr, program.c_str(), ".exe", 0, nullptr, nullptr) == 0)
      throw std::system_error(make_error_code(std::errc::no_such_file_or_directory));
    writeFile(copy_, readAll(input, program, std::numeric_limits<std::size_t>::max()));
    const std::wstring command = pathOf(program + ' ' + option).native() + L" <\"" +
                                 copy_.native() + L"\" 2>\"" + complaints_.native() + L'"';
    output_.reset(_wpopen(command.c_str(), L"rb"));
    if (!output_) throw std::system_error(errno, std::generic_category());
  }

  std::size_t read(std::span<char> buffer) override {
    if (!output_) return 0;
    if (const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), output_.get()))
      return count;
    const int status = _pclose(output_.release());
    const std::string complaint = readAll(complaints_);
    if (status != 0 || !complaint.empty()) throw FilterFailure(complaint);
    return 0;
  }

 private:
  TemporaryFolder scratch_;
  std::filesystem::path copy_ = scratch_.path() / "input";
  std::filesystem::path complaints_ = scratch_.path() / "complaints";
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> output_{nullptr, _pclose};
};

}  // namespace

std::unique_ptr<ByteSource> filtered(ByteSource& input, const std::string& program,
                                     const std::string& option) {
  return std::make_unique<Filter>(input, program, option);
}

}  // namespace twosat::support
