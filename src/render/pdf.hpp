// Writes a PDF with one image on each page. The image's words lie over it as invisible text, so that they can
// be selected, searched for and read aloud.
#pragma once

#include <memory>

#include "render/image.hpp"

namespace pickray {

// Some words in an image. The units are its pixels, from the top left.
struct ImageText {
  std::string text;
  glm::vec2 baseline;  // its left end
  float size, width;
};

// Every failure throws a FileError.
class Pdf {
 public:
  explicit Pdf(const std::string& title);
  void add_page(const Image& image, const std::vector<ImageText>& words);
  // Adds the last page to the outline: as a chapter, or as a section of the last chapter.
  void add_chapter(const std::string& title);
  void add_section(const std::string& title);
  std::string bytes();

 private:
  void* add_to_outline(void* parent, const std::string& title);

  std::shared_ptr<void> document_;  // libharu's HPDF_Doc
  void* chapter_ = nullptr;         // an HPDF_Outline
  int page_count_ = 0;
};

}  // namespace pickray
