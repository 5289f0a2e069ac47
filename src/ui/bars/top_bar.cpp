// The bar at the top of the window: the buttons for the three screens, the menus and the camera's settings.
#include <fmt/format.h>

#include "ui/explore/panels/panels.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

void screen_buttons(const Frame& frame) {
  const bool learning = frame.workspace.learning() || frame.workspace.open_page() != nullptr;
  const bool fixing = frame.workspace.fixing();
  const auto button = [](const char* text, bool on) {
    const bool pressed = quiet_button(text, on);
    ImGui::SameLine(0, px(4));
    return pressed && !on;
  };
  if (button("Explore", !learning && !fixing)) frame.act(show_explore_screen);
  if (button("Learn", learning)) frame.act(frame.workspace.lesson ? resume_course : show_contents);
  if (button("Fix my ray", fixing)) frame.act(show_fix_screen);
}

// Draws text at the right end of a bar. Returns false, and draws nothing, if it does not fit.
bool remark_in_bar(const Rect& bar, const std::string& text, Color color) {
  const bool fits = ImGui::GetItemRectMax().x + text_size(text, fonts().text).x + px(20) < bar.max.x;
  if (fits) draw_text({bar.max.x - px(12), bar.centre().y}, text, color, fonts().text, {1, 0.5F});
  return fits;
}

// Shows the status message in the bar, or below the bar if it does not fit.
void status_in_bar(const Frame& frame) {
  const Rect& bar = frame.layout.top;
  const std::string& status = frame.workspace.status;
  if (status.empty() || remark_in_bar(bar, status, theme().accent)) return;
  ImGui::SetNextWindowPos({bar.max.x - px(6), bar.max.y}, ImGuiCond_Always, {1, 0});
  ImGui::BeginTooltip();
  label(wrapped(status, fonts().text, bar.size().x - px(40)), theme().accent);
  ImGui::EndTooltip();
}

void fix_bar(const Frame& frame) {
  begin_pane("##screens", frame.layout.top, Pane::bar);
  screen_buttons(frame);
  status_in_bar(frame);
  ImGui::End();
}

void projection_list(const Frame& frame) {
  Lens lens = frame.scene.lens;
  const bool special = lens.reversed_z || std::isinf(lens.far_depth) || lens.shift != glm::dvec2(0);
  const std::string name =
      fmt::format("{}{}", lens.orthographic ? "Orthographic" : "Perspective", special ? "+" : "");
  if (!open_list("##lens", name.c_str(), ImGuiComboFlags_HeightLarge)) return;
  if (selectable("Perspective", !lens.orthographic)) frame.act(set_orthographic, false);
  if (selectable("Orthographic", lens.orthographic)) frame.act(set_orthographic, true);
  ImGui::Separator();
  if (bool shifted = lens.shift != glm::dvec2(0); check_box("Lens shift", &shifted)) {
    constexpr glm::dvec2 example_shift{0.2, 0.1};  // easy to see, and different in x and y
    lens.shift = shifted ? example_shift : glm::dvec2(0);
  }
  infinite_far_box(frame, "Infinite far plane");
  check_box("Reversed Z", &lens.reversed_z);
  if (lens != frame.scene.lens) frame.act(set_lens, lens);
  ImGui::EndCombo();
}

void learn_bar(const Frame& frame) {
  const Workspace& workspace = frame.workspace;
  const Rect& bar = frame.layout.top;
  begin_pane("##screens", bar, Pane::bar);
  screen_buttons(frame);
  const bool narrow = bar.size().x < px(640);
  const auto button = [&](const char* text, bool on) {
    ImGui::SameLine(0, px(narrow ? 0 : 4));
    return quiet_button(text, on);
  };
  ImGui::Dummy({px(narrow ? 1 : 20), 1});
  const bool shows_contents = workspace.screen == OpenScreen::contents;
  if (button("Contents", shows_contents)) frame.act(shows_contents ? resume_course : show_contents);
  if (!narrow && button("Present", false)) frame.act(toggle_presenting);
  if (!narrow) hint(workspace.host->shortcut("F5") + " starts presenting, and Esc stops it.");
  if (workspace.host->is_in_browser() && button("Copy link", false)) frame.act(copy_link);
  const std::string key = workspace.host->shortcut("F3");
  const bool offers_explore = workspace.status.empty() && !shows_contents;
  if (offers_explore && workspace.host->is_in_browser()) {
    if (!narrow && button("Open this scene in Explore", false)) frame.act(toggle_exploring);
  } else if (offers_explore) {
    remark_in_bar(bar, key + " opens this scene in Explore", theme().dim);
  }
  status_in_bar(frame);
  ImGui::End();
}

// On a phone there is room for one menu, which holds the rest.
void folded_menus(const Frame& frame) {
  ImGui::SetNextWindowSizeConstraints({0, 0}, im(frame.layout.content.size()));
  if (!open_menu("Menu")) return;
  const TouchSpacing touch_spacing;
  menus(frame);
  ImGui::Separator();
  if (const auto chosen = choose_from("##convention", conventions, frame.scene.convention))
    frame.act(set_convention, *chosen);
  projection_list(frame);
  ImGui::EndMenu();
}

}  // namespace

void top_bar(const Frame& frame) {
  if (frame.workspace.learning()) return learn_bar(frame);
  if (frame.workspace.fixing()) return fix_bar(frame);
  const Rect& bar = frame.layout.top;
  const float menus_start = px(232);
  const bool folded = menus_are_folded(frame);
  const float menus_end = folded ? std::max(bar.max.x, menus_start + 1) : menus_start + px(342);
  begin_pane("##screens", {bar.min, {menus_start, bar.max.y}}, Pane::bar);
  screen_buttons(frame);
  ImGui::End();

  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {px(7), (bar.size().y - ImGui::GetFontSize()) / 2});
  begin_pane("##menus", {{menus_start, bar.min.y}, {menus_end, bar.max.y}}, Pane::scrolling,
             ImGuiWindowFlags_MenuBar | ImGuiWindowFlags_NoScrollbar);
  const bool has_menus = ImGui::BeginMenuBar();
  ImGui::PopStyleVar();
  if (has_menus) {
    if (folded) {
      folded_menus(frame);
    } else {
      menus(frame);
    }
    ImGui::EndMenuBar();
  }
  ImGui::End();
  if (folded) return;

  begin_pane("##switches", {{menus_end, bar.min.y}, bar.max}, Pane::bar);
  const float lists_start = std::max(0.0F, bar.size().x - menus_end - px(100 + 138 + 11));
  if (frame.workspace.host->is_in_browser() && lists_start > px(100)) {
    if (quiet_button("Copy link", false)) frame.act(copy_link);
    ImGui::SameLine();
  }
  ImGui::SetCursorPosX(lists_start);
  ImGui::SetNextItemWidth(px(100));
  if (const auto chosen = choose_from("##convention", conventions, frame.scene.convention))
    frame.act(set_convention, *chosen);
  ImGui::SameLine(0, px(4));
  ImGui::SetNextItemWidth(px(138));
  projection_list(frame);
  ImGui::End();
}

}  // namespace pickray
