#include "ui/kit/skin.hpp"

#include <array>

#include "files/assets.hpp"
#include "ui/kit/draw.hpp"

namespace pickray {
namespace {

Skin current_skin;

// Rasterised at its real size in pixels, so that it is crisp at any scale.
ImFont* add_font(std::string_view name, float size, const ImWchar* glyphs, bool merge = false) {
  const std::string_view bytes = asset(name);
  const float pixels = std::round(px(size) * style().density);
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.MergeMode = merge;
  config.OversampleH = pixels < 26 ? 2 : 1;
  config.RasterizerMultiply = 1.15F;
  return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(bytes.data()),
                                                    static_cast<int>(bytes.size()), pixels, &config, glyphs);
}

void load_fonts() {
  // Pairs of first and last: Latin, Greek, Cyrillic, punctuation with super- and subscripts, and symbols.
  static constexpr std::array<ImWchar, 21> glyphs{0x20,   0x17F,  0x386,  0x3CE,  0x400,  0x45F,  0x2010,
                                                  0x20AC, 0x2190, 0x2194, 0x2212, 0x2265, 0x25B2, 0x25CF,
                                                  0x26A0, 0x26A0, 0x2713, 0x2717, 0xFFFD, 0xFFFD, 0};
  ImGuiIO& io = ImGui::GetIO();
  io.Fonts->Clear();
  current_skin.text = add_font("fonts/text", 17, glyphs.data());
  add_font("fonts/mono", 17, glyphs.data(), true);
  current_skin.bold = add_font("fonts/bold", 17, glyphs.data());
  add_font("fonts/mono", 17, glyphs.data(), true);
  current_skin.mono = add_font("fonts/mono", 15, glyphs.data());
  current_skin.small = add_font("fonts/mono", 12.5F, glyphs.data());
  io.Fonts->Build();
  io.FontGlobalScale = 1 / style().density;
}

void set_colors(ImGuiStyle& style) {
  const auto set = [&](Color color, std::initializer_list<ImGuiCol> targets) {
    for (const ImGuiCol target : targets) style.Colors[target] = im(color);
  };
  const Theme& t = theme();
  set(t.text, {ImGuiCol_Text});
  set(t.dim, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
  set(t.panel, {ImGuiCol_WindowBg, ImGuiCol_PopupBg, ImGuiCol_MenuBarBg, ImGuiCol_TableHeaderBg});
  set(Color(0), {ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg, ImGuiCol_BorderShadow});
  set(t.control, {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_TitleBg, ImGuiCol_TitleBgActive,
                  ImGuiCol_TableBorderLight});
  set(t.hovered, {ImGuiCol_FrameBgHovered, ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered});
  set(t.chosen, {ImGuiCol_FrameBgActive, ImGuiCol_ButtonActive, ImGuiCol_Header, ImGuiCol_HeaderActive,
                 ImGuiCol_TextSelectedBg});
  set(t.accent, {ImGuiCol_CheckMark, ImGuiCol_PlotHistogram});
  set(faded(t.accent, 0.35), {ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive});
  set(t.rule, {ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab, ImGuiCol_TableBorderStrong});
  set({0, 0, 0, 0.45F}, {ImGuiCol_ModalWindowDimBg});
}

}  // namespace

const Skin& skin() {
  return current_skin;
}

bool apply_skin(const Style& settings) {
  const Style old = style();
  set_style(settings);
  const bool new_fonts =
      old.scale != settings.scale || old.density != settings.density || ImGui::GetIO().Fonts->Fonts.empty();
  if (new_fonts) load_fonts();

  ImGuiStyle look;
  look.WindowPadding = {10, 6};
  look.FramePadding = {7, 3};
  look.ItemSpacing = {7, 4};
  look.CellPadding = {6, 2};
  look.FrameRounding = look.GrabRounding = look.PopupRounding = 4;
  look.ScrollbarSize = 11;
  look.ScaleAllSizes(settings.scale);
  look.WindowMinSize = {1, 1};
  look.WindowBorderSize = 0;
  set_colors(look);
  ImGui::GetStyle() = look;
  return new_fonts;
}

}  // namespace pickray
