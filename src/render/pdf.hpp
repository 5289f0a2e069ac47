// A PDF with one picture on each page.
#pragma once

#include <memory>

#include "render/image.hpp"

namespace pickray {

// Failures are FileErrors.
class Pdf {
 public:
  Pdf();
  void add_page(const Image& image);
  std::string bytes();

 private:
  std::shared_ptr<void> document_;  // libharu's
};

}  // namespace pickray
