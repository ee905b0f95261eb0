#include "support/course/pack.h"

#include <archive.h>
#include <archive_entry.h>

#include <memory>
#include <stdexcept>

namespace twosat::support {
namespace {

la_ssize_t appendBytes(archive* /*writer*/, void* packed, const void* bytes, std::size_t count) {
  static_cast<std::string*>(packed)->append(static_cast<const char*>(bytes), count);
  return static_cast<la_ssize_t>(count);
}

// `chooseFormat` returns whether libarchive has that format.
std::string pack(const Files& files, bool (*chooseFormat)(archive*)) {
  std::string packed;
  const std::unique_ptr<archive, int (*)(archive*)> writer(archive_write_new(), archive_write_free);
  const auto require = [&](bool ok) {
    if (ok) return;
    const char* const cause = archive_error_string(writer.get());
    throw std::runtime_error(std::string("cannot pack a file: ") + (cause == nullptr ? "" : cause));
  };
  require(chooseFormat(writer.get()));
  archive_write_set_bytes_in_last_block(writer.get(), 1);
  require(archive_write_open(writer.get(), &packed, nullptr, appendBytes, nullptr) == ARCHIVE_OK);
  for (const auto& [name, content] : files) {
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                         archive_entry_free);
    archive_entry_set_pathname(entry.get(), name.c_str());
    archive_entry_set_mode(entry.get(), AE_IFREG | 0644);
    archive_entry_set_size(entry.get(), static_cast<la_int64_t>(content.size()));
    require(archive_write_header(writer.get(), entry.get()) == ARCHIVE_OK &&
            archive_write_data(writer.get(), content.data(), content.size()) >= 0);
  }
  require(archive_write_close(writer.get()) == ARCHIVE_OK);
  return packed;
}

}  // namespace

std::string packAsZip(const Files& files) {
  return pack(files,
              [](archive* writer) { return archive_write_set_format_zip(writer) == ARCHIVE_OK; });
}

std::string packAsXz(const std::string& bytes) {
  return pack({{"data", bytes}}, [](archive* writer) {
    return archive_write_set_format_raw(writer) == ARCHIVE_OK &&
           archive_write_add_filter_xz(writer) == ARCHIVE_OK &&
           archive_write_set_options(writer, "compression-level=0") == ARCHIVE_OK;
  });
}

}  // namespace twosat::support
