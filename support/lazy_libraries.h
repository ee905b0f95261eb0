// The functions of libarchive and zlib, under their own names. Each library is loaded when it is
// first called, because they and the ten that they need take longer to load than most formulas take
// to solve.
#pragma once

#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

namespace twosat {
namespace support {

enum class Library { kArchive, kZlib };

// Throws std::runtime_error if the library or the function is missing.
void* findInLibrary(Library library, const char* name);

// Converts to a pointer to the function, so it can be called or passed like the function itself.
template <class Function>
struct LazyFunction {
  using Pointer = Function*;
  operator Pointer() const { return find(); }

  Pointer (*find)();
};

}  // namespace support

// Declares a function of this name in our namespace, which hides the library's own. Each looks for
// its address only once.
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is the name that is declared
#define TWOSAT_LAZY(library, name)                                                           \
  inline constexpr auto name = support::LazyFunction<decltype(::name)> {                     \
    [] {                                                                                     \
      static void* const address = support::findInLibrary(support::Library::library, #name); \
      return reinterpret_cast<decltype(&::name)>(address);                                   \
    }                                                                                        \
  }
// NOLINTEND(bugprone-macro-parentheses)
TWOSAT_LAZY(kArchive, archive_entry_filetype);
TWOSAT_LAZY(kArchive, archive_entry_free);
TWOSAT_LAZY(kArchive, archive_entry_hardlink);
TWOSAT_LAZY(kArchive, archive_entry_new);
TWOSAT_LAZY(kArchive, archive_entry_pathname);
TWOSAT_LAZY(kArchive, archive_entry_set_mode);
TWOSAT_LAZY(kArchive, archive_entry_set_pathname);
TWOSAT_LAZY(kArchive, archive_entry_set_size);
TWOSAT_LAZY(kArchive, archive_entry_size);
TWOSAT_LAZY(kArchive, archive_error_string);
TWOSAT_LAZY(kArchive, archive_filter_bytes);
TWOSAT_LAZY(kArchive, archive_filter_count);
TWOSAT_LAZY(kArchive, archive_format);
TWOSAT_LAZY(kArchive, archive_read_data);
TWOSAT_LAZY(kArchive, archive_read_free);
TWOSAT_LAZY(kArchive, archive_read_new);
TWOSAT_LAZY(kArchive, archive_read_next_header);
TWOSAT_LAZY(kArchive, archive_read_open);
TWOSAT_LAZY(kArchive, archive_read_open_memory);
TWOSAT_LAZY(kArchive, archive_read_support_filter_bzip2);
TWOSAT_LAZY(kArchive, archive_read_support_filter_gzip);
TWOSAT_LAZY(kArchive, archive_read_support_filter_xz);
TWOSAT_LAZY(kArchive, archive_read_support_filter_zstd);
TWOSAT_LAZY(kArchive, archive_read_support_format_7zip);
TWOSAT_LAZY(kArchive, archive_read_support_format_empty);
TWOSAT_LAZY(kArchive, archive_read_support_format_rar);
TWOSAT_LAZY(kArchive, archive_read_support_format_rar5);
TWOSAT_LAZY(kArchive, archive_read_support_format_raw);
TWOSAT_LAZY(kArchive, archive_read_support_format_tar);
TWOSAT_LAZY(kArchive, archive_read_support_format_zip);
TWOSAT_LAZY(kArchive, archive_write_add_filter_xz);
TWOSAT_LAZY(kArchive, archive_write_close);
TWOSAT_LAZY(kArchive, archive_write_data);
TWOSAT_LAZY(kArchive, archive_write_free);
TWOSAT_LAZY(kArchive, archive_write_header);
TWOSAT_LAZY(kArchive, archive_write_new);
TWOSAT_LAZY(kArchive, archive_write_open);
TWOSAT_LAZY(kArchive, archive_write_set_bytes_in_last_block);
TWOSAT_LAZY(kArchive, archive_write_set_format_raw);
TWOSAT_LAZY(kArchive, archive_write_set_format_zip);
TWOSAT_LAZY(kArchive, archive_write_set_options);
TWOSAT_LAZY(kZlib, crc32_z);
TWOSAT_LAZY(kZlib, inflate);
TWOSAT_LAZY(kZlib, inflateEnd);
TWOSAT_LAZY(kZlib, inflateInit2_);
TWOSAT_LAZY(kZlib, inflateReset);
#undef TWOSAT_LAZY

}  // namespace twosat
