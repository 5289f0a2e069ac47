#include "ui/kit/fonts.hpp"

#include <array>
#include <vector>

#include "figures/kit/style.hpp"
#include "files/assets.hpp"

namespace pickray {
namespace {

Fonts current_fonts;

struct SizedFont {
  Face face;
  float em;  // in window units
  ImFont* font;
};
std::vector<SizedFont> sized_fonts;

// Ranges of code points: Latin, Greek, Cyrillic, punctuation with superscripts and subscripts, and symbols.
constexpr std::array<ImWchar, 21> text_glyphs{0x20,   0x17F,  0x386,  0x3CE,  0x400,  0x45F,  0x2010,
                                              0x20AC, 0x2190, 0x2194, 0x2212, 0x2265, 0x25A0, 0x25CF,
                                              0x26A0, 0x26A0, 0x2713, 0x2717, 0xFFFD, 0xFFFD, 0};
constexpr std::array<ImWchar, 19> maths_glyphs{0x20,   0x7E,   0xB0,   0xB7,   0xD7,   0xD7,   0x394,
                                               0x394,  0x3B1,  0x3C9,  0x2013, 0x2013, 0x2212, 0x2212,
                                               0x221E, 0x221E, 0x2264, 0x2265, 0};

// Rasterised at its real size in pixels, so that it is crisp at any scale.
ImFont* add_font(std::string_view name, float size, bool merge = false,
                 const ImWchar* glyphs = text_glyphs.data()) {
  const std::string_view bytes = asset(name);
  const float pixels = std::round(px(size) * style().pixel_ratio);
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.MergeMode = merge;
  config.OversampleH = pixels < 26 ? 2 : 1;  // large text is sharp without it, which saves texture space
  config.RasterizerMultiply = 1.15F;         // makes thin strokes a little stronger
  const float asked = IMGUI_VERSION_NUM >= 19200 ? pixels / style().pixel_ratio : pixels;
  return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(bytes.data()),
                                                    static_cast<int>(bytes.size()), asked, &config, glyphs);
}

}  // namespace

const Fonts& fonts() {
  return current_fonts;
}

void load_fonts() {
  ImGui::GetIO().Fonts->Clear();
  current_fonts.text = add_font("fonts/text", 17);
  add_font("fonts/mono", 17, true);
  current_fonts.bold = add_font("fonts/bold", 17);
  add_font("fonts/mono", 17, true);
  current_fonts.mono = add_font("fonts/mono", 15);
  current_fonts.small = add_font("fonts/mono", 12.5F);

  sized_fonts = {{Face::text, px(text_em), current_fonts.text}};
  for (const float em : {1.15F * text_em, page_magnification * 1.15F * text_em}) {
    sized_fonts.push_back({Face::text, px(em), add_font("fonts/text", em * line_height_of(Face::text))});
    add_font("fonts/mono", em * line_height_of(Face::text), true);
  }
  sized_fonts.push_back({Face::bold, px(text_em), current_fonts.bold});
  sized_fonts.push_back({Face::mono, px(code_em), current_fonts.mono});
  for (const Face face : {Face::bold, Face::mono}) {
    const float em = page_magnification * (face == Face::bold ? text_em : code_em);
    sized_fonts.push_back({face, px(em), add_font(font_file(face), em * line_height_of(face))});
  }
  for (const Face face : {Face::roman, Face::italic}) {
    for (const float share : {script_share, 0.85F, 1.0F, page_magnification}) {
      const float em = share * maths_em;
      sized_fonts.push_back(
          {face, px(em), add_font(font_file(face), em * line_height_of(face), false, maths_glyphs.data())});
    }
  }
}

ImFont* font_for(Face face, float em) {
  ImFont* found = nullptr;
  for (const SizedFont& sized : sized_fonts) {
    if (sized.face != face) continue;
    found = sized.font;
    if (sized.em > 0.98F * em) break;
  }
  return found;
}

#if IMGUI_VERSION_NUM >= 19200

void set_default_font_size() {
  ImGui::GetStyle().FontSizeBase = size_of(fonts().text);
}

float size_of(const ImFont* font) {
  return font->LegacySize;
}

void push_font(ImFont* font) {
  ImGui::PushFont(font, size_of(font));
}

#else

void set_default_font_size() {
  ImGuiIO& io = ImGui::GetIO();
  if (!io.Fonts->IsBuilt()) io.Fonts->Build();
  io.FontGlobalScale = 1 / style().pixel_ratio;
}

float size_of(const ImFont* font) {
  return font->FontSize * ImGui::GetIO().FontGlobalScale;
}

void push_font(ImFont* font) {
  ImGui::PushFont(font);
}

#endif

}  // namespace pickray
