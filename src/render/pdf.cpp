#include "render/pdf.hpp"

#include <fmt/format.h>
#include <hpdf.h>

namespace pickray {
namespace {

void expect_no_pdf_error(HPDF_Doc document) {
  if (document == nullptr || HPDF_GetError(document) != HPDF_OK)
    throw FileError(fmt::format("the PDF could not be made: libharu's error {:#x}", HPDF_GetError(document)));
}

}  // namespace

Pdf::Pdf() : document_(HPDF_New(nullptr, nullptr), HPDF_Free) {}

void Pdf::add_page(const Image& image) {
  constexpr float width = 842;  // in points: A4 landscape
  auto* document = static_cast<HPDF_Doc>(document_.get());
  const float height = width * static_cast<float>(image.size.y) / static_cast<float>(image.size.x);
  // Use JPEG, because libharu would keep any other format uncompressed in memory until the end.
  const std::string jpeg = jpeg_of(image);
  HPDF_Image picture = HPDF_LoadJpegImageFromMem(document, reinterpret_cast<const HPDF_BYTE*>(jpeg.data()),
                                                 static_cast<HPDF_UINT>(jpeg.size()));
  HPDF_Page page = HPDF_AddPage(document);
  expect_no_pdf_error(document);
  HPDF_Page_SetWidth(page, width);
  HPDF_Page_SetHeight(page, height);
  HPDF_Page_DrawImage(page, picture, 0, 0, width, height);
}

std::string Pdf::bytes() {
  auto* document = static_cast<HPDF_Doc>(document_.get());
  HPDF_SaveToStream(document);
  expect_no_pdf_error(document);
  HPDF_UINT32 size = HPDF_GetStreamSize(document);
  std::string all(size, '\0');
  HPDF_ReadFromStream(document, reinterpret_cast<HPDF_BYTE*>(all.data()), &size);
  return all;
}

}  // namespace pickray
