#pragma once

#include <zlib.h>

#include <string>
#include <string_view>

namespace twosat::support {

// For telling whether a text has changed: its size and CRC-32. Stored grades hold these.
inline std::string checksumOf(std::string_view text) {
  return std::to_string(text.size()) + '-' +
         std::to_string(crc32_z(0, reinterpret_cast<const Bytef*>(text.data()), text.size()));
}

}  // namespace twosat::support
