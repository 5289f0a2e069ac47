#include "render/pdf.hpp"

#include <fmt/format.h>
#include <hpdf.h>
#include <utf8.h>

#include <algorithm>
#include <map>

namespace pickray {
namespace {

void expect_no_pdf_error(HPDF_Doc document) {
  if (document == nullptr || HPDF_GetError(document) != HPDF_OK)
    throw FileError(fmt::format("the PDF could not be made: libharu's error {:#x}", HPDF_GetError(document)));
}

// Every PDF reader has the fonts Helvetica and Symbol, so none has to be embedded. Between them they have the
// Western European letters, the Greek ones, and the course's signs.
struct StandardText {
  bool is_symbol;
  std::string bytes;
};

std::vector<StandardText> in_standard_fonts(const std::string& text) {
  static const std::map<char32_t, StandardText> others{
      {U'–', {false, "\x96"}}, {U'…', {false, "\x85"}}, {U'•', {false, "\x95"}}, {U'“', {false, "\x93"}},
      {U'”', {false, "\x94"}}, {U'’', {false, "\x92"}}, {U'−', {true, "-"}},     {U'≤', {true, "\xA3"}},
      {U'≥', {true, "\xB3"}},  {U'∞', {true, "\xA5"}},  {U'→', {true, "\xAE"}},  {U'Δ', {true, "D"}},
      {U'⁻', {false, "-"}},    {U'₀', {false, "0"}},    {U'₁', {false, "1"}},    {U'₂', {false, "2"}}};
  constexpr std::string_view greek_in_symbol = "abgdezhqiklmnxoprVstufcyw";
  std::vector<StandardText> parts;
  for (const char32_t letter : utf8::utf8to32(utf8::replace_invalid(text))) {
    StandardText part{false, letter <= 0xFF ? std::string(1, static_cast<char>(letter)) : " "};
    if (letter >= U'α' && letter <= U'ω') part = {true, std::string(1, greek_in_symbol.at(letter - U'α'))};
    if (const auto other = others.find(letter); other != others.end()) part = other->second;
    if (parts.empty() || parts.back().is_symbol != part.is_symbol) parts.push_back({part.is_symbol, ""});
    parts.back().bytes += part.bytes;
  }
  return parts;
}

// The text is stretched to cover the words in the image. `scale` is in points for each pixel.
void add_invisible_text(HPDF_Doc document, HPDF_Page page, const ImageText& words, float scale) {
  const std::vector<StandardText> parts = in_standard_fonts(words.text);
  const auto use_font_of = [&](const StandardText& part) {
    HPDF_Page_SetFontAndSize(page,
                             part.is_symbol ? HPDF_GetFont(document, "Symbol", nullptr)
                                            : HPDF_GetFont(document, "Helvetica", "WinAnsiEncoding"),
                             std::clamp(scale * words.size, 1.0F, 200.0F));
  };
  float natural_width = 0;
  for (const StandardText& part : parts) {
    use_font_of(part);
    natural_width += HPDF_Page_TextWidth(page, part.bytes.c_str());
  }
  if (natural_width <= 0) return;
  HPDF_Page_SetTextMatrix(page, scale * words.width / natural_width, 0, 0, 1, scale * words.baseline.x,
                          HPDF_Page_GetHeight(page) - scale * words.baseline.y);
  for (const StandardText& part : parts) {
    use_font_of(part);
    HPDF_Page_ShowText(page, part.bytes.c_str());
  }
}

void add_page_number(HPDF_Doc document, HPDF_Page page, int number) {
  const std::string text = std::to_string(number);
  HPDF_Page_SetFontAndSize(page, HPDF_GetFont(document, "Helvetica", "WinAnsiEncoding"), 11);
  HPDF_Page_SetGrayFill(page, 0.46F);  // it can be read on the light theme and on the dark one
  HPDF_Page_TextOut(page, HPDF_Page_GetWidth(page) - HPDF_Page_TextWidth(page, text.c_str()) - 14, 13,
                    text.c_str());
}

}  // namespace

Pdf::Pdf(const std::string& title) : document_(HPDF_New(nullptr, nullptr), HPDF_Free) {
  auto* document = static_cast<HPDF_Doc>(document_.get());
  expect_no_pdf_error(document);
  HPDF_UseUTFEncodings(document);
  HPDF_SetCurrentEncoder(document, "UTF-8");
  HPDF_SetInfoAttr(document, HPDF_INFO_TITLE, title.c_str());
  HPDF_SetPageMode(document, HPDF_PAGE_MODE_USE_OUTLINE);
}

void Pdf::add_page(const Image& image, const std::vector<ImageText>& words) {
  constexpr float width = 842;  // in points: A4 landscape
  auto* document = static_cast<HPDF_Doc>(document_.get());
  const float scale = width / static_cast<float>(image.size.x);
  const float height = scale * static_cast<float>(image.size.y);
  // Use JPEG, because libharu would keep any other format uncompressed in memory until the end.
  const std::string jpeg = jpeg_of(image);
  HPDF_Image picture = HPDF_LoadJpegImageFromMem(document, reinterpret_cast<const HPDF_BYTE*>(jpeg.data()),
                                                 static_cast<HPDF_UINT>(jpeg.size()));
  HPDF_Page page = HPDF_AddPage(document);
  expect_no_pdf_error(document);
  HPDF_Page_SetWidth(page, width);
  HPDF_Page_SetHeight(page, height);
  HPDF_Page_DrawImage(page, picture, 0, 0, width, height);
  HPDF_Page_BeginText(page);
  add_page_number(document, page, ++page_count_);
  HPDF_Page_SetTextRenderingMode(page, HPDF_INVISIBLE);
  for (const ImageText& some : words) add_invisible_text(document, page, some, scale);
  HPDF_Page_EndText(page);
}

void Pdf::add_chapter(const std::string& title) {
  chapter_ = add_to_outline(nullptr, title);
}

void Pdf::add_section(const std::string& title) {
  add_to_outline(chapter_, title);
}

void* Pdf::add_to_outline(void* parent, const std::string& title) {
  auto* document = static_cast<HPDF_Doc>(document_.get());
  HPDF_Outline entry = HPDF_CreateOutline(document, static_cast<HPDF_Outline>(parent), title.c_str(),
                                          HPDF_GetEncoder(document, "UTF-8"));
  expect_no_pdf_error(document);
  HPDF_Outline_SetDestination(entry, HPDF_Page_CreateDestination(HPDF_GetCurrentPage(document)));
  return entry;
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
