#include <fmt/format.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>

#include "teaching/numbers.hpp"
#include "ui/actions.hpp"
#include "ui/panes.hpp"
#include "ui/widgets.hpp"

namespace pickray {
namespace {

void task_part(const Frame& frame, LessonRun& run, const Task& task) {
  // Once done it stays done: the mouse has to leave to reach the Next button.
  run.task_done = run.task_done || is_done(task, facts_of(frame.scene, frame.trace, run.page().scene));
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

void prediction_part(LessonRun& run, const Prediction& prediction) {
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
    const bool entered =
        ImGui::InputTextWithHint("##answer", "your answer", &run.typed,
                                 ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
    run.answer_focused = !entered && (run.answer_focused || ImGui::IsItemActive());
    ImGui::SameLine();
    if (ImGui::Button("Check") || entered) {
      run.marking = mark(prediction, query, run.typed);
      run.revealed = run.marking->result == Marking::Result::right;
    }
    ImGui::SameLine();
    if (ImGui::Button("Reveal")) run.revealed = true;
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

void page_buttons(Workspace& workspace, const Rect& bar, const LessonRun& run) {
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
  if (task && !run.task_done && ImGui::Button("Show me")) stage_scene(workspace, task->solution);
  ImGui::SameLine(bar.size().x - px(6) - button_width("Leave"));
  const bool leave = ImGui::Button("Leave");
  hint("Ends the lesson, and brings your own scene back.");
  ImGui::End();
  if (back || next) turn_page(workspace, next ? +1 : -1);
  if (leave) leave_lesson(workspace);
}

}  // namespace

std::optional<StepId> first_secret_step(const Workspace& workspace, const std::vector<Step>& steps) {
  if (!workspace.lesson || workspace.lesson->revealed) return std::nullopt;
  const std::optional<Prediction>& prediction = workspace.lesson->page().prediction;
  if (!prediction) return std::nullopt;
  const auto asked = [&](const StepLine& line) {
    return std::ranges::any_of(prediction->values, [&](std::string_view name) {
      return name.substr(0, name.find('.')) == line.name;
    });
  };
  const auto step =
      std::ranges::find_if(steps, [&](const Step& one) { return std::ranges::any_of(one.lines, asked); });
  // The steps up to NDC are one piece of working, and each would give away the next.
  return step == steps.end() || step->id <= StepId::ndc ? StepId::framebuffer : step->id;
}

void lesson_card(const Frame& frame) {
  Workspace& workspace = frame.workspace;
  Rect rect = frame.layout.lesson;
  if (!workspace.lesson || rect.empty()) return;
  LessonRun& run = *workspace.lesson;
  // On top, so that Next stays under the mouse whatever the page's length.
  const Rect bar{rect.min, {rect.max.x, rect.min.y + std::round(px(31))}};
  rect.min.y = bar.max.y;

  begin_pane("##lesson", rect, Pane::scrolling);
  const Page& page = run.page();
  paragraph(run.lesson.title + ": " + page.title, theme().text, skin().bold);
  paragraph(page.text);
  if (page.task) task_part(frame, run, *page.task);
  if (page.prediction) prediction_part(run, *page.prediction);
  workspace.lesson_height = ImGui::GetCursorPosY() + px(4) + bar.size().y;
  ImGui::End();
  page_buttons(workspace, bar, run);
}

}  // namespace pickray
