// The column beside a lesson page's figure: its text, its question and its buttons.
#include <utility>

#include "figures/page/words.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

constexpr float column_margin = 18;

bool takes_input(const Frame& frame, const LessonRun& run) {
  return !run.revealed && !frame.workspace.printing;
}

float controls_height(const Frame& frame, const LessonRun& run) {
  const Page& page = run.page();
  if (page.mystery) {
    if (run.revealed) return 0;
    return ImGui::GetFrameHeightWithSpacing() * static_cast<float>(page.mystery->among.size());
  }
  const TouchSpacing touch_spacing;
  const bool has_answer_field = page.prediction && takes_input(frame, run);
  const bool has_run_button = page.play_backward && !frame.workspace.printing;
  return has_answer_field || has_run_button ? ImGui::GetFrameHeight() + px(6) : 0;
}

void page_controls(const Frame& frame, const LessonRun& run) {
  const Page& page = run.page();
  {
    const TouchSpacing touch_spacing;
    if (page.prediction && takes_input(frame, run))
      answer_field(frame, run, *page.prediction, px(column_margin - 6));
    if (page.play_backward && !frame.workspace.printing && ImGui::Button("Run it"))
      frame.act(toggle_play, -1);
  }
  if (!page.mystery || run.revealed) return;
  const float left = ImGui::GetCursorPosX();
  for (const NamedMistake& suspect : page.mystery->among) {
    ImGui::PushID(&suspect);
    ImGui::SetCursorPosX(left);
    if (ImGui::Button("##suspect", {-px(column_margin - 6), 0})) frame.act(guess_mistake, suspect.key);
    draw_text(vec(ImGui::GetItemRectMin()) + vec(ImGui::GetStyle().FramePadding),
              (run.guessed_mistake == suspect.key ? "✗ " : "") + suspect.text, theme().text, fonts().text);
    ImGui::PopID();
  }
}

// Lays out the column with `gap` between its parts, and returns its height. It draws only if `corner` is
// given.
float lay_out(const Frame& frame, const LessonRun& run, const PageWords& words, float gap,
              std::optional<glm::vec2> corner) {
  float y = 0;
  const auto place = [&](const Typeset& part, float indent = 0) {
    if (part.runs.empty()) return;
    if (corner) paint_terms(frame, part, *corner + glm::vec2(indent, y));
    y += part.descent + gap;
  };
  place(words.heading);
  place(words.text);
  place(words.formulas);
  const float controls = controls_height(frame, run);
  if (!words.question.runs.empty() || controls > 0) {
    const float box = words.question.descent + controls + px(controls > 0 ? 15 : 12);
    const float end = y + box + gap;
    if (corner) {
      const glm::vec2 low = *corner + glm::vec2(-px(6), y);
      fill_rect({low, low + glm::vec2(frame.layout.lesson.size().x - px(2 * column_margin - 12), box)},
                theme().chosen, px(7));
      ImGui::SetCursorScreenPos(im(low + glm::vec2(px(10), box - controls - px(4))));
      page_controls(frame, run);
      ImGui::Dummy({1, 1});
    }
    y += px(6);
    place(words.question, px(4));
    y = end;
  }
  place(words.outcome);
  return y;
}

void page_dots(const Frame& frame, const LessonRun& run, glm::vec2 start, float room) {
  const std::vector<Page>& pages = run.lesson.pages;
  const float spacing = std::min(px(14), room / static_cast<float>(pages.size()));
  for (std::size_t i = 0; i < pages.size(); ++i) {
    const glm::vec2 at = start + glm::vec2(spacing * static_cast<float>(i), 0);
    const bool done =
        frame.workspace.saved_preferences.pages_done.contains(progress_key(run.lesson, pages[i]));
    draw_dot(at, px(done ? 3.5F : 2.2F), done ? theme().good : theme().dim);
    if (i == run.page_index) draw_ring(at, px(6), theme().text, px(1.3F));
    ImGui::SetCursorScreenPos(im(at - glm::vec2(spacing / 2, px(10))));
    ImGui::PushID(&pages[i]);
    if (ImGui::InvisibleButton("page", {std::max(spacing, 1.0F), px(20)}))
      frame.act(start_lesson, run.lesson, i);
    ImGui::PopID();
    hint(pages[i].title);
  }
}

// The button that shows the answer, and after that the one that asks again.
struct HelpButton {
  const char* text;
  decltype(&ask_again) action;
};

std::optional<HelpButton> help_button_for(const LessonRun& run) {
  const Page& page = run.page();
  if (page.task && !run.finished()) return {{"Show me", show_solution}};
  if (!page.prediction && !page.mystery) return std::nullopt;
  if (!run.revealed) return {{"Reveal", reveal_answer}};
  if (page.mystery) return {{"Another", ask_again}};
  if (page.prediction->again.empty()) return std::nullopt;
  return {{"Ask again", ask_again}};
}

void page_bar(const Frame& frame, const LessonRun& run, const Rect& bar) {
  const TouchSpacing touch_spacing;
  begin_pane("##page bar", bar, Pane::bar);
  const std::optional<HelpButton> help = help_button_for(run);
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  const float buttons = button_width("Ask again") + button_width("◀") + button_width("Next ▶") + 2 * gap;
  const float start = bar.size().x - buttons - px(12);
  const float top = ImGui::GetCursorPosY();
  page_dots(frame, run, {bar.min.x + px(column_margin + 3), bar.centre().y}, start - px(column_margin));
  if (!frame.workspace.printing) {
    ImGui::SetCursorPos({start, top});
    if (help && quiet_button(help->text, false)) frame.act(help->action);
    if (help) ImGui::SameLine();
    ImGui::SetCursorPosX(start + button_width("Ask again") + gap);
    if (ImGui::Button("◀###back")) frame.act(turn_page, -1);
    ImGui::SameLine();
    if (toggle_button("Next ▶", run.finished())) frame.act(turn_page, +1);
  }
  ImGui::End();
}

}  // namespace

void page_column(const Frame& frame, const LessonRun& run) {
  Rect rect = frame.layout.lesson;
  const Rect bar{{rect.min.x, std::max(rect.min.y, rect.max.y - std::round(px(40)))}, rect.max};
  rect.max.y = bar.min.y;
  begin_pane("##page", rect, Pane::scrolling);
  const float width = rect.size().x - px(2 * column_margin);
  // Uses the largest text size that fits. If even the smallest does not fit, the column scrolls.
  PageWords words;
  float gap = 0;
  for (const float size : {1.24F, 1.15F, 1.07F, 1.0F, 0.93F}) {
    if (size > 1.1F && run.page().shows_explore()) continue;  // its column is narrow
    words = words_of(run, frame, width, px(size * text_em));
    gap = std::round(px(std::max(6.0F, 36 * size - 29)));
    // Space is reserved for the feedback, so that the text size does not change when the feedback appears.
    constexpr float feedback_ems = 4.4F;  // about three lines
    const float reserved = run.finished() ? 0 : px(feedback_ems * size * text_em);
    const float kept = std::max(0.0F, reserved - words.outcome.descent);
    if (lay_out(frame, run, words, gap, std::nullopt) + kept + px(14) <= rect.size().y) break;
  }
  const glm::vec2 corner = glm::round(rect.min + glm::vec2(px(column_margin), px(14) - ImGui::GetScrollY()));
  const float height = lay_out(frame, run, words, gap, corner);
  ImGui::SetCursorScreenPos(im(corner));
  ImGui::Dummy({1, height - gap});
  // Scroll to the end when feedback appears there, or when an on-screen keyboard would hide the answer field.
  const glm::vec2 now{words.outcome.descent,
                      ImGui::GetIO().WantTextInput && style().by_touch ? rect.size().y : 0};
  const bool new_page = frame.memory.column_page != frame.workspace.scenes_shown;
  const bool end_changed = frame.memory.column_end != now;
  frame.memory.column_page = frame.workspace.scenes_shown;
  frame.memory.column_end = now;
  if (end_changed && now != glm::vec2(0)) ImGui::SetScrollHereY(1);
  if (new_page) ImGui::SetScrollY(0);
  ImGui::End();
  page_bar(frame, run, bar);
}

}  // namespace pickray
