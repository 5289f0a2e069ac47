// The course at a glance: each lesson with the titles of its pages, and which of them are done.
#include <fmt/format.h>

#include "course/built_in.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

// A row of the list, which is cut to the column's width. Returns true if it was clicked.
bool contents_row(const Typeset& text, float width, float height, bool is_open) {
  const bool pressed = ImGui::InvisibleButton("row", {width, height});
  tab_stop(spoken_name(text.text(), "link"));
  const Rect row{vec(ImGui::GetItemRectMin()), vec(ImGui::GetItemRectMax())};
  if (is_open || ImGui::IsItemHovered()) fill_rect(row, is_open ? theme().chosen : theme().hovered, px(4));
  paint(text.within(width - px(10)), {row.min.x + px(6), row.centre().y + px(5)});
  return pressed;
}

void lesson_column(const Frame& frame, const Lesson& lesson, float width) {
  const std::optional<LessonRun>& run = frame.workspace.lesson;
  const float row_height = px(style().by_touch ? 30 : 20);
  const auto number = number_of(lesson);
  ImGui::PushID(&lesson);
  ImGui::BeginGroup();
  if (contents_row(
          typeset_text(number ? fmt::format("{}  {}", *number, lesson.title) : lesson.title, theme().accent),
          width, row_height + px(6), false))
    frame.act(start_lesson, lesson, 0);
  for (std::size_t index = 0; index < lesson.pages.size(); ++index) {
    const Page& page = lesson.pages[index];
    const bool done = frame.workspace.saved_preferences.pages_done.contains(progress_key(lesson, page));
    Typeset text = typeset_text(done ? "✓" : "", theme().good, Face::text, px(text_em));
    text.put(typeset_text(page.title, theme().text, Face::text, px(text_em)), {px(19), 0});
    if (page.on_short_path) text += typeset_text("  ●", theme().accent, Face::text, px(0.7F * text_em));
    ImGui::PushID(static_cast<int>(index));
    if (contents_row(text, width, row_height,
                     run && run->lesson.name == lesson.name && run->page_index == index))
      frame.act(start_lesson, lesson, index);
    ImGui::PopID();
  }
  ImGui::Dummy({1, px(12)});
  ImGui::EndGroup();
  ImGui::PopID();
}

void start_row(const Frame& frame, float left) {
  std::size_t done = 0;
  std::size_t pages = 0;
  for (const Lesson& lesson : built_in_lessons()) {
    pages += lesson.pages.size();
    for (const Page& page : lesson.pages)
      done += frame.workspace.saved_preferences.pages_done.count(progress_key(lesson, page));
  }
  ImGui::SetCursorPosX(left + px(6));
  if (primary_button(done > 0 || frame.workspace.lesson ? "Continue the course" : "Start the course"))
    frame.act(resume_course);
  ImGui::SameLine();
  if (push_button("● Take the short path")) frame.act(start_short_path);
  hint(
      "It visits only the pages that are marked with a dot.\nThey lead to one working ray and one hit, in a "
      "single class.");
  if (frame.layout.is_narrow()) {
    ImGui::SetCursorPosX(left + px(6));
  } else {
    ImGui::SameLine(0, px(14));
  }
  label(fmt::format("{} of {} pages done", done, pages), theme().dim);
  ImGui::Dummy({1, px(6)});
}

}  // namespace

void contents_page(const Frame& frame) {
  const Rect& rect = frame.layout.content;
  begin_pane("##contents", rect, Pane::scrolling);
  follow_scroll_keys(frame);
  const float room = ImGui::GetContentRegionAvail().x;
  const int columns = std::clamp(static_cast<int>(room / px(230)), 1, 4);
  const float column_width =
      std::floor(std::clamp(room / static_cast<float>(columns), 1.0F, px(columns == 1 ? 460 : 270)));
  const float left = ImGui::GetCursorPosX() + (room - static_cast<float>(columns) * column_width) / 2;
  ImGui::SetCursorPos({left + px(6), px(8)});
  paint(typeset_text(course_title, theme().text, Face::text, px(page_magnification * 1.15F * text_em)),
        vec(ImGui::GetCursorScreenPos()) + glm::vec2(0, px(24)));
  ImGui::Dummy({1, px(38)});
  start_row(frame, left);  // above the list, which may be longer than the screen
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  const std::vector<Lesson>& course = built_in_lessons();
  for (std::size_t i = 0; i <= course.size(); ++i) {
    if (static_cast<int>(i) % columns == 0) {
      ImGui::SetCursorPosX(left);
    } else {
      ImGui::SameLine();
    }
    lesson_column(frame, i < course.size() ? course[i] : reference_lesson(), column_width);
  }
  ImGui::PopStyleVar();
  ImGui::End();
}

}  // namespace pickray
