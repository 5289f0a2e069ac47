// Base64 encoding and decoding (RFC 4648).
#pragma once

#include <string>
#include <string_view>

namespace pickray {

// Accepts both the standard and the URL-safe alphabet, and skips padding and white space. Throws a FileError
// for any other character.
std::string decode_base64(std::string_view text);
// Uses the URL-safe alphabet, with no padding.
std::string encode_base64(std::string_view bytes);

}  // namespace pickray
