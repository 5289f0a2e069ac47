// Detects files that have the expected name but not the expected content, usually after a failed download.
#pragma once

#include <string_view>

namespace pickray {

// Throws a FileError that says what to do if the bytes are a Git LFS or git-annex pointer, a web page or gzip
// data.
void reject_wrong_content(std::string_view bytes);

}  // namespace pickray
