#pragma once

#include <string>
#include <string_view>

namespace pickray {

// Either alphabet of RFC 4648. Padding and white space are skipped; anything else is a FileError.
std::string decode_base64(std::string_view text);
// In the alphabet for URLs, with no padding.
std::string encode_base64(std::string_view bytes);

}  // namespace pickray
