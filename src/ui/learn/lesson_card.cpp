#include <fmt/format.h>
#include <fmt/ranges.h>
#include <imgui.h>
#include <imgui_stdlib.h>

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

void verdict_on(const Marking& marking, std::size_t count) {
  if (marking.result == Marking::Result::right) return paragraph("✓ Right.", theme().good);
  if (marking.result == Marking::Result::unreadable) {
    return paragraph(
        count == 1 ? "Give one number." : fmt::format("Give {} numbers, with commas between.", count),
        theme().wrong);
  }
  if (marking.mistakes.empty()) return paragraph("✗ Not quite. Try again.", theme().wrong);
  std::string text = "✗ That is what this mistake gives:";
  for (const Mistake mistake : marking.mistakes) {
    text +=
        fmt::format("{} {} ({})", mistake == marking.mistakes.front() ? "" : " Or:", info_of(mistake).cause,
                    info_of(mistake).id);
  }
  paragraph(text, theme().wrong);
}

void prediction_part(const Frame& frame, const LessonRun& run, const Prediction& prediction) {
  const bool dialog_open = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
  // About the page's own set-up, whatever has been changed since.
  const Query query = resting_query(run.page().scene);
  const std::vector<double> answer = answer_to(prediction, derive(query.setup, query.cursor, query.recipe));
  paragraph("Predict: " + prediction.question, theme().accent);
  if (!run.revealed) {
    // Or the digits of an answer would switch methods.
    if (!run.answer_focused && !dialog_open) focus_next_item();
    ImGui::SetNextItemWidth(-button_width("Check") - button_width("Reveal") -
                            2 * ImGui::GetStyle().ItemSpacing.x);
    std::string typed = run.typed;
    const bool entered =
        ImGui::InputTextWithHint("##answer", "your answer", &typed,
                                 ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
    if (typed != run.typed) frame.act(type_answer, typed);
    if (ImGui::IsItemActive()) frame.act(note_answer_focused);
    ImGui::SameLine();
    if (ImGui::Button("Check") || entered) frame.act(check_answer);
    ImGui::SameLine();
    if (ImGui::Button("Reveal")) frame.act(reveal_answer);
  }
  if (run.marking && (!run.revealed || run.marking->result == Marking::Result::right))
    verdict_on(*run.marking, answer.size());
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
  const bool finished = run.task_done || run.revealed;
  const bool back = ImGui::Button("◀###back");
  ImGui::SameLine();
  const bool next = toggle_button("Next ▶", finished);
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
  if (back || next) frame.act(turn_page, next ? +1 : -1);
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
