// The course at a glance: each lesson, and which of its pages are done.
#include <fmt/format.h>

#include "course/lesson_file.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

// On a phone, a lesson's page buttons go under its title.
bool is_narrow(const Frame& frame) {
  return frame.layout.content.size().x <= px(620);
}

void page_button(const Frame& frame, const Lesson& lesson, std::size_t index, float side) {
  const Page& page = lesson.pages[index];
  const bool done = frame.workspace.saved_preferences.pages_done.contains(progress_key(lesson, page));
  const std::string text = std::to_string(index + 1);
  const std::optional<LessonRun>& run = frame.workspace.lesson;
  const bool is_open = run && run->lesson.name == lesson.name && run->page_index == index;
  if (index > 0 || !is_narrow(frame)) ImGui::SameLine(0, px(5));
  if (toggle_button(text.c_str(), is_open, done ? theme().good : theme().dim, {side, side}))
    frame.act(start_lesson, lesson, index);
  hint(page.title);
  if (done) draw_text(vec(ImGui::GetItemRectMax()) - px(1), "✓", theme().good, fonts().small, {1, 1});
}

void lesson_row(const Frame& frame, const Lesson& lesson, int number, float left) {
  const float side = px(31);
  ImGui::PushID(number);
  ImGui::SetCursorPosX(left);
  if (ImGui::InvisibleButton("lesson", {px(280), is_narrow(frame) ? px(24) : side}))
    frame.act(start_lesson, lesson, 0);
  const Rect row{vec(ImGui::GetItemRectMin()), vec(ImGui::GetItemRectMax())};
  if (ImGui::IsItemHovered()) fill_rect(row, theme().hovered, px(5));
  paint(typeset_text(std::to_string(number), theme().dim), {row.min.x + px(6), row.centre().y + px(6)});
  paint(typeset_text(lesson.title, theme().text), {row.min.x + px(30), row.centre().y + px(6)});
  for (std::size_t i = 0; i < lesson.pages.size(); ++i) page_button(frame, lesson, i, side);
  ImGui::PopID();
  ImGui::Dummy({1, px(1)});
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
  if (toggle_button(done > 0 || frame.workspace.lesson ? "Continue" : "Start", true, theme().text,
                    {px(120), 0}))
    frame.act(resume_course);
  ImGui::SameLine(0, px(14));
  label(fmt::format("{} of {} pages done", done, pages), theme().dim);
  ImGui::Dummy({1, px(6)});
}

}  // namespace

void contents_page(const Frame& frame) {
  const Rect& rect = frame.layout.content;
  begin_pane("##contents", rect, Pane::scrolling);
  const float left = std::max(px(10), (rect.size().x - px(610)) / 2);
  ImGui::SetCursorPos(
      {left + px(6), std::max(px(8), (rect.size().y - px(is_narrow(frame) ? 760 : 490)) / 2)});
  paint(typeset_text("From a pixel to a ray", theme().text, Face::text,
                     px(page_magnification * 1.15F * text_em)),
        vec(ImGui::GetCursorScreenPos()) + glm::vec2(0, px(24)));
  ImGui::Dummy({1, px(38)});
  start_row(frame, left);  // above the list, which may be longer than the screen
  int number = 0;
  for (const Lesson& lesson : built_in_lessons()) lesson_row(frame, lesson, ++number, left);
  if (frame.workspace.host->is_in_browser()) {
    ImGui::Dummy({1, px(6)});
    ImGui::SetCursorPosX(left + px(6));
    if (ImGui::Button("Download a worksheet")) frame.act(download_worksheet);
  }
  ImGui::End();
}

}  // namespace pickray
