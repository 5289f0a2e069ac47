// A page that names no figure, as in format version 1: a card on the Explore screen.
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <imgui.h>

#include <algorithm>

#include "explain/numbers.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

void task_part(const LessonRun& run, const Task& task) {
  paragraph((run.task_done ? "✓ Done. " : "Try it: ") + task.text,
            run.task_done ? theme().good : theme().accent);
}

void prediction_part(const Frame& frame, const LessonRun& run, const Prediction& prediction) {
  const std::vector<double> answer = answer_to(prediction, run.scene());
  paragraph("Predict: " + prediction.question, theme().accent);
  if (!run.revealed) {
    answer_field(frame, run, prediction, button_width("Reveal") + ImGui::GetStyle().ItemSpacing.x);
    ImGui::SameLine();
    if (ImGui::Button("Reveal")) frame.act(reveal_answer);
  }
  if (run.marking && (!run.revealed || run.marking->result == Marking::Result::right))
    paragraph(verdict_on(*run.marking, prediction, answer.size()),
              run.revealed ? theme().good : theme().wrong);
  if (!run.revealed) return;
  std::vector<std::string> numbers;
  numbers.reserve(answer.size());
  for (const double number : answer)
    numbers.push_back(format_number(number, number == std::round(number) ? 0 : 3));
  paragraph(fmt::format("Answer: {}. {}", fmt::join(numbers, ", "), prediction.explanation), theme().good);
}

void page_buttons(const Frame& frame, const Rect& bar, const LessonRun& run) {
  begin_pane("##lesson bar", bar, Pane::bar);
  const std::string position = fmt::format("{} / {}", run.page_index + 1, run.lesson.pages.size());

  const bool back = ImGui::Button("◀###back");
  ImGui::SameLine();
  const bool next = toggle_button("Next ▶", run.finished());
  hint("Page Down and Page Up turn pages too.");
  ImGui::SameLine();
  label(position, theme().dim);
  const std::optional<Task>& task = run.page().task;
  ImGui::SameLine(bar.size().x - px(10) - button_width("Leave") - button_width("Show me"));
  if (task && !run.task_done && ImGui::Button("Show me")) frame.act(stage_scene, task->solution);
  ImGui::SameLine(bar.size().x - px(6) - button_width("Leave"));
  const bool leave = ImGui::Button("Leave");
  hint("Ends the lesson, and brings your own scene back.");
  ImGui::End();
  if (back) frame.act(turn_page, -1);
  if (next) frame.act(go_on);
  if (leave) frame.act(leave_lesson);
}

}  // namespace

void lesson_card(const Frame& frame) {
  const Workspace& workspace = frame.workspace;
  Rect rect = frame.layout.lesson;
  if (!workspace.lesson || rect.empty()) return;
  const LessonRun& run = *workspace.lesson;
  // On top, so that Next stays under the mouse whatever the page's length.
  const Rect bar{rect.min, {rect.max.x, rect.min.y + std::round(px(31))}};
  rect.min.y = bar.max.y;

  begin_pane("##lesson", rect, Pane::scrolling);
  const Page& page = run.page();
  paragraph(run.lesson.title + ": " + page.title, theme().text, fonts().bold);
  paragraph(page.text);
  if (page.task) task_part(run, *page.task);
  if (page.prediction) prediction_part(frame, run, *page.prediction);
  frame.act(fit_lesson_card, ImGui::GetCursorPosY() + px(4) + bar.size().y);
  ImGui::End();
  page_buttons(frame, bar, run);
}

}  // namespace pickray
