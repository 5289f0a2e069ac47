// The line at the bottom of Explore. It shows a message, a hint about the controls, or the active mistakes.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "explain/mistake_effects.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

void mistake_banner(const Frame& frame) {
  const Rect& bar = frame.layout.status;
  const std::vector<Mistake> made = frame.query().recipe.mistakes.members();
  const float button = button_width("Turn off") + px(12);
  const auto is_too_long = [&](const std::string& text) {
    return text_size(text, fonts().bold).x > bar.size().x - button - px(10);
  };
  std::vector<std::string_view> titles;
  titles.reserve(made.size());
  for (const Mistake mistake : made) titles.push_back(info_of(mistake).title);
  const std::string count =
      made.size() == 1 ? "⚠ A mistake is on" : fmt::format("⚠ {} mistakes are on", made.size());
  std::string text = fmt::format("{}: {}. {}", count, fmt::join(titles, "; "), error_summary(frame.trace));
  if (is_too_long(text)) text = fmt::format("{}. {}", count, error_summary(frame.trace));
  if (is_too_long(text)) text = count;
  fill_rect(bar, theme().wrong);
  draw_text({px(8), bar.centre().y}, text, theme().panel, fonts().bold, {0, 0.5F});
  ImGui::SetCursorPosX(bar.size().x - button + px(6));
  if (push_button("Turn off")) frame.act(clear_mistakes);
}

std::string touch_hints(const Frame& frame) {
  if (!keys_are_free(frame)) return "";
  if (frame.workspace.lesson && frame.workspace.lesson->suspended_page)
    return "Tap Learn to return to the lesson's page";
  return "Touch the camera view to cast a ray  ·  Two fingers look around  ·  Pinch to fly";
}

// Drops hints from the end of the text until it fits.
std::string_view fitted(std::string_view text, float room) {
  constexpr std::string_view between = "  ·  ";
  while (text_size(text, fonts().text).x > room && text.find(between) != std::string_view::npos)
    text = text.substr(0, text.rfind(between));
  return text;
}

std::string control_hints(const Frame& frame) {
  const Workspace& workspace = frame.workspace;
  if (style().by_touch) return touch_hints(frame);
  if (workspace.has_dialog()) return "Esc closes the dialog";
  if (!keys_are_free(frame)) {
    return workspace.open_page() != nullptr
               ? "Type, then press Enter  ·  Page Down continues  ·  Esc leaves the text field"
               : "Type, then press Enter  ·  Esc leaves the text field";
  }
  if (workspace.lesson && workspace.lesson->suspended_page)
    return workspace.host->shortcut("F3") +
           " or the Learn button returns to the lesson's page, as you left it";
  const std::string help = workspace.host->shortcut("F1") + " help";
  if (frame.scene.view.shown_panel() == Panel::compare && frame.layout.camera.empty())
    return "Drag the ringed dot to move the cursor  ·  1–5 choose the method to compare with  ·  Esc goes "
           "back";
  const ImVec2 mouse = ImGui::GetMousePos();
  if (frame.layout.observer.contains(vec(mouse))) {
    return "Drag to orbit  ·  Shift-drag to pan  ·  Wheel to zoom  ·  Drag on the image plane to move the "
           "cursor  ·  " +
           help;
  }
  if (frame.layout.steps.contains(vec(mouse)) && frame.own_method == nullptr)
    return "Click a step to open it  ·  Point at a term to find it in the figure";
  if (frame.layout.panel.contains(vec(mouse)) && frame.scene.view.shown_panel() == Panel::diagrams) {
    return "Drag a ringed dot  ·  Point at a line to find its term in the formulas  ·  The Scene menu undoes "
           "a move, or resets the camera";
  }
  return fmt::format(
      "Point in the camera view  ·  Drag a ringed dot  ·  Right-drag to look  ·  {}{}{}{} to fly  ·  Space "
      "pins  ·  1–5 methods{}  ·  {}",
      workspace.host->key_name('W'), workspace.host->key_name('A'), workspace.host->key_name('S'),
      workspace.host->key_name('D'), workspace.host->has_own_method() ? ", 6 your own" : "", help);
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
    const std::string text = status.empty() ? control_hints(frame) : status;
    draw_text({px(8), bar.centre().y}, fitted(text, bar.size().x - px(12)),
              status.empty() ? theme().dim : theme().accent, fonts().text, {0, 0.5F});
  }
  ImGui::PopClipRect();
  ImGui::End();
}

}  // namespace pickray
