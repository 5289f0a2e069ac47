// Writes a PDF with one image on each page.
#pragma once

#include <memory>

#include "render/image.hpp"

namespace pickray {

// Every failure throws a FileError.
class Pdf {
 public:
  Pdf();
  void add_page(const Image& image);
  std::string bytes();

 private:
  std::shared_ptr<void> document_;  // libharu's HPDF_Doc
};

}  // namespace pickray
