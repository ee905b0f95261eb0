// The functions of libarchive and zlib, under their own names. Each library is loaded when it is
// first called, because they and the ten that they need take longer to load than most formulas take
// to solve.
#pragma once

#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

namespace twosat {
namespace support {

// Throws std::runtime_error if the library or the function is missing.
void* findInLibrary(const char* name);

template <class Function>
struct LazyFunction {
  using Pointer = Function*;
  operator Pointer() const { return reinterpret_cast<Pointer>(findInLibrary(name)); }

  const char* name;
};

}  // namespace support

// Elsewhere they are linked as usual.
#ifdef __linux__
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is the name that is declared
#define TWOSAT_LAZY(name) \
  inline constexpr auto name = support::LazyFunction<decltype(::name)> { #name }
// NOLINTEND(bugprone-macro-parentheses)
TWOSAT_LAZY(archive_entry_filetype);
TWOSAT_LAZY(archive_entry_free);
TWOSAT_LAZY(archive_entry_hardlink);
TWOSAT_LAZY(archive_entry_new);
TWOSAT_LAZY(archive_entry_pathname);
TWOSAT_LAZY(archive_entry_set_mode);
TWOSAT_LAZY(archive_entry_set_pathname);
TWOSAT_LAZY(archive_entry_set_size);
TWOSAT_LAZY(archive_entry_size);
TWOSAT_LAZY(archive_error_string);
TWOSAT_LAZY(archive_filter_bytes);
TWOSAT_LAZY(archive_filter_count);
TWOSAT_LAZY(archive_format);
TWOSAT_LAZY(archive_read_data);
TWOSAT_LAZY(archive_read_free);
TWOSAT_LAZY(archive_read_new);
TWOSAT_LAZY(archive_read_next_header);
TWOSAT_LAZY(archive_read_open);
TWOSAT_LAZY(archive_read_open_memory);
TWOSAT_LAZY(archive_read_support_filter_bzip2);
TWOSAT_LAZY(archive_read_support_filter_gzip);
TWOSAT_LAZY(archive_read_support_filter_xz);
TWOSAT_LAZY(archive_read_support_filter_zstd);
TWOSAT_LAZY(archive_read_support_format_7zip);
TWOSAT_LAZY(archive_read_support_format_empty);
TWOSAT_LAZY(archive_read_support_format_rar);
TWOSAT_LAZY(archive_read_support_format_rar5);
TWOSAT_LAZY(archive_read_support_format_raw);
TWOSAT_LAZY(archive_read_support_format_tar);
TWOSAT_LAZY(archive_read_support_format_zip);
TWOSAT_LAZY(archive_write_close);
TWOSAT_LAZY(archive_write_data);
TWOSAT_LAZY(archive_write_free);
TWOSAT_LAZY(archive_write_header);
TWOSAT_LAZY(archive_write_new);
TWOSAT_LAZY(archive_write_open);
TWOSAT_LAZY(archive_write_set_bytes_in_last_block);
TWOSAT_LAZY(archive_write_set_format_zip);
TWOSAT_LAZY(crc32_z);
TWOSAT_LAZY(inflate);
TWOSAT_LAZY(inflateEnd);
TWOSAT_LAZY(inflateInit2_);
TWOSAT_LAZY(inflateReset);
#undef TWOSAT_LAZY
#endif

}  // namespace twosat
