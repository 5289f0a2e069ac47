#include "ui/kit/fonts.hpp"

#include <array>

#include "figures/style.hpp"
#include "files/assets.hpp"

namespace pickray {
namespace {

Fonts current_fonts;

// Rasterised at its real size in pixels, so that it is crisp at any scale.
ImFont* add_font(std::string_view name, float size, bool merge = false) {
  // Pairs of first and last: Latin, Greek, Cyrillic, punctuation with super- and subscripts, and symbols.
  static constexpr std::array<ImWchar, 21> glyphs{0x20,   0x17F,  0x386,  0x3CE,  0x400,  0x45F,  0x2010,
                                                  0x20AC, 0x2190, 0x2194, 0x2212, 0x2265, 0x25B2, 0x25CF,
                                                  0x26A0, 0x26A0, 0x2713, 0x2717, 0xFFFD, 0xFFFD, 0};
  const std::string_view bytes = asset(name);
  const float pixels = std::round(px(size) * style().density);
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.MergeMode = merge;
  config.OversampleH = pixels < 26 ? 2 : 1;
  config.RasterizerMultiply = 1.15F;
  const float asked = IMGUI_VERSION_NUM >= 19200 ? pixels / style().density : pixels;
  return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(
      const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()), asked, &config, glyphs.data());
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
  io.FontGlobalScale = 1 / style().density;
}

float size_of(const ImFont* font) {
  return font->FontSize * ImGui::GetIO().FontGlobalScale;
}

void push_font(ImFont* font) {
  ImGui::PushFont(font);
}

#endif

}  // namespace pickray
