#include <fmt/format.h>
#include <fmt/ranges.h>

#include "explain/mistake_effects.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

void mistake_banner(const Frame& frame) {
  const Rect& bar = frame.layout.status;
  const auto ids = frame.query().recipe.mistakes.ids();
  const float button = button_width("Turn off") + px(12);
  std::string text =
      fmt::format("⚠ Mistakes are on: {}. {}", fmt::join(ids, ", "), error_summary(frame.trace));
  if (text_size(text, fonts().bold).x > bar.size().x - button - px(10)) {
    text = fmt::format("⚠ {} mistakes are on. {}", ids.size(), error_summary(frame.trace));
  }
  fill_rect(bar, theme().wrong);
  draw_text({px(8), bar.centre().y}, text, theme().panel, fonts().bold, {0, 0.5F});
  ImGui::SetCursorPosX(bar.size().x - button + px(6));
  if (ImGui::Button("Turn off")) frame.act(clear_mistakes);
}

std::string touch_reminder(const Frame& frame) {
  if (!keys_are_free(frame)) return "";
  if (frame.workspace.lesson && frame.workspace.lesson->left_page)
    return "Learn goes back to the lesson's page";
  return "Touch the camera's picture to cast a ray  ·  Two fingers look around  ·  Pinch to fly";
}

// As many of its parts as fit.
std::string_view fitted(std::string_view text, float room) {
  constexpr std::string_view between = "  ·  ";
  while (text_size(text, fonts().text).x > room && text.find(between) != std::string_view::npos)
    text = text.substr(0, text.rfind(between));
  return text;
}

std::string reminder(const Frame& frame) {
  const Workspace& workspace = frame.workspace;
  if (style().by_touch) return touch_reminder(frame);
  if (workspace.has_dialog()) return "Esc closes the dialog";
  if (!keys_are_free(frame)) {
    return workspace.open_page() != nullptr
               ? "Type, then Enter  ·  Page Down goes on  ·  Esc gives the keys back to the scene"
               : "Type, then Enter  ·  Esc gives the keys back to the scene";
  }
  if (workspace.lesson && workspace.lesson->left_page)
    return workspace.host->shortcut("Tab") + " or Learn goes back to the lesson's page, as you left it";
  const ImVec2 mouse = ImGui::GetMousePos();
  if (frame.layout.observer.contains(vec(mouse))) {
    return "Drag to orbit  ·  Shift-drag to pan  ·  Wheel to zoom  ·  Drag on the picture to move the cursor"
           "  ·  F1 help";
  }
  if (frame.layout.steps.contains(vec(mouse)) && frame.own_method == nullptr)
    return "Click a step to open it  ·  Point at a term to find it in the figure";
  if (frame.layout.panel.contains(vec(mouse)) && frame.scene.view.shown_panel() == Panel::diagrams) {
    return "Drag a ringed dot  ·  Point at a line to find its term in the formulas";
  }
  return fmt::format(
      "Point in the camera view  ·  Drag a ringed dot  ·  Right-drag to look  ·  {}{}{}{} to fly  ·  Space "
      "pins  ·  1–5 methods{}  ·  F1 help",
      workspace.host->key_name('W'), workspace.host->key_name('A'), workspace.host->key_name('S'),
      workspace.host->key_name('D'), workspace.host->has_own_method() ? ", 6 your own" : "");
}

}  // namespace

bool keys_are_free(const Frame& frame) {
  return !frame.workspace.has_dialog() && !ImGui::GetIO().WantTextInput;
}

void status_bar(const Frame& frame) {
  const Rect& bar = frame.layout.status;
  const std::string& status = frame.workspace.status;
  begin_pane("##status", bar, Pane::bar);
  ImGui::PushClipRect(im(bar.min), im(bar.max), false);
  if (frame.trace.right) {
    mistake_banner(frame);
  } else {
    const std::string text =
        status.empty() ? replace_all(reminder(frame), "F1", frame.workspace.host->shortcut("F1")) : status;
    draw_text({px(8), bar.centre().y}, fitted(text, bar.size().x - px(12)),
              status.empty() ? theme().dim : theme().accent, fonts().text, {0, 0.5F});
  }
  ImGui::PopClipRect();
  ImGui::End();
}

}  // namespace pickray
