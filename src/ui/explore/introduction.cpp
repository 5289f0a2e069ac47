#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {

void introduction(const Frame& frame) {
  const Rect& strip = frame.layout.introduction;
  if (strip.empty()) return;
  begin_pane("##introduction", strip, Pane::clear);
  fill_rect(strip, theme().chosen);
  const char* start =
      frame.workspace.saved_preferences.pages_done.empty() ? "Start the course" : "Open the course";
  const float buttons_width = button_width(start) + button_width("Hide") + px(6);
  const Rect inside{strip.min + px(1) * glm::vec2(10, 4), strip.max - px(1) * glm::vec2(8, 4)};

  // In a narrow strip the buttons share the first row with the name, and the text goes below them.
  const bool is_narrow = strip.size().x < px(wide_introduction);
  const float row_middle = is_narrow ? inside.min.y + px(15) : inside.centre().y;
  const Typeset name =
      typeset_text("pickray", theme().text, Face::text, px(page_magnification * 1.15F * text_em));
  paint(name, {inside.min.x, row_middle + px(6)});
  const Rect words = is_narrow ? Rect{{inside.min.x, inside.min.y + px(32)}, inside.max}
                               : Rect{{inside.min.x + name.width + px(14), inside.min.y},
                                      {inside.max.x - buttons_width - px(8), inside.max.y}};
  const bool has_fingers = style().by_touch || frame.layout.is_narrow();
  const std::string text =
      wrapped("See how a mouse position becomes a 3D picking ray.", fonts().text, words.size().x) + "\n" +
      wrapped(has_fingers ? "Touch the Camera view to cast the ray."
                          : "Move the mouse over the Camera view to cast the ray.",
              fonts().text, words.size().x);
  draw_text({words.min.x, words.centre().y}, text, theme().text, fonts().text, {0, 0.5F});

  ImGui::SetCursorScreenPos({inside.max.x - buttons_width, row_middle - ImGui::GetFrameHeight() / 2});
  if (primary_button(start)) frame.act(resume_course);
  ImGui::SameLine(0, px(6));
  if (quiet_button("Hide", false)) frame.act(show_introduction, false);
  hint("The View menu shows this introduction again.");
  ImGui::End();
}

}  // namespace pickray
