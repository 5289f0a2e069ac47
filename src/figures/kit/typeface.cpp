#include "figures/kit/typeface.hpp"

#include <stb_truetype.h>
#include <utf8.h>

#include <array>

#include "files/assets.hpp"

namespace pickray {
namespace {

struct Measures {
  stbtt_fontinfo font{};
  float per_unit = 0;
  int ascent = 0, descent = 0;

  explicit Measures(Face face) {
    stbtt_InitFont(&font, reinterpret_cast<const unsigned char*>(asset(font_file(face)).data()), 0);
    per_unit = stbtt_ScaleForMappingEmToPixels(&font, 1);
    stbtt_GetFontVMetrics(&font, &ascent, &descent, nullptr);
  }
};

const Measures& measures_of(Face face) {
  static const std::array all{Measures(Face::text), Measures(Face::roman), Measures(Face::italic),
                              Measures(Face::bold), Measures(Face::mono)};
  return all.at(static_cast<std::size_t>(face));
}

}  // namespace

std::string_view font_file(Face face) {
  constexpr std::array files{"fonts/text", "fonts/roman", "fonts/italic", "fonts/bold", "fonts/mono"};
  return files.at(static_cast<std::size_t>(face));
}

float width_of(std::string_view text, Face face) {
  const Measures& measures = measures_of(face);
  int units = 0;
  for (const char32_t letter : utf8::utf8to32(utf8::replace_invalid(std::string(text)))) {
    int advance = 0;
    stbtt_GetCodepointHMetrics(&measures.font, static_cast<int>(letter), &advance, nullptr);
    units += advance;
  }
  return static_cast<float>(units) * measures.per_unit;
}

float ascent_of(Face face) {
  return static_cast<float>(measures_of(face).ascent) * measures_of(face).per_unit;
}

float line_height_of(Face face) {
  const Measures& measures = measures_of(face);
  return static_cast<float>(measures.ascent - measures.descent) * measures.per_unit;
}

}  // namespace pickray
