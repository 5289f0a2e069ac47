#include "ui/kit/imgui_style.hpp"

#include "ui/kit/draw.hpp"

namespace pickray {
namespace {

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

bool apply_imgui_style(const Style& settings) {
  const Style old = style();
  set_style(settings);
  const bool new_fonts = old.scale != settings.scale || old.pixel_ratio != settings.pixel_ratio ||
                         ImGui::GetIO().Fonts->Fonts.empty();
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
  set_default_font_size();
  return new_fonts;
}

}  // namespace pickray
