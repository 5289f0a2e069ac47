// The column beside a lesson page's figure: its text, its question and its buttons.
#include <utility>

#include "figures/page/words.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

constexpr float column_margin = 18;
constexpr float top_margin = 4;
constexpr float longest_line = 660;  // longer lines are hard to read

// The part of the column that the text takes.
struct TextArea {
  float left, width;
};

TextArea text_area_in(const Rect& column) {
  const float width = std::min(column.size().x - px(2 * column_margin), px(longest_line));
  return {std::round(column.centre().x - width / 2), width};
}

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
  const bool has_buttons = (page.play_backward || page.offers_starters) && !frame.workspace.printing;
  return has_answer_field || has_buttons ? ImGui::GetFrameHeight() + px(6) : 0;
}

// The web page has an editor. On the desktop, the student works in files of their own.
void starter_buttons(const Frame& frame) {
  if (frame.workspace.host->is_in_browser()) {
    if (!primary_button("Open the editor")) return;
    frame.act(leave_lesson);
    frame.act(start_own_method);
    return;
  }
  ImGui::AlignTextToFramePadding();
  label("Save a starter:");
  for (const auto& [title, language] :
       {std::pair{"C++", "cpp"}, {"Python", "python"}, {"JavaScript", "js"}}) {
    ImGui::SameLine();
    if (primary_button(title)) frame.act(save_starter, language);
  }
}

void page_controls(const Frame& frame, const LessonRun& run) {
  const Page& page = run.page();
  {
    const TouchSpacing touch_spacing;
    if (page.prediction && takes_input(frame, run))
      answer_field(frame, run, *page.prediction, px(column_margin - 6));
    if (page.play_backward && !frame.workspace.printing && push_button("Run it")) frame.act(toggle_play, -1);
    if (page.offers_starters && !frame.workspace.printing) starter_buttons(frame);
  }
  if (!page.mystery || run.revealed) return;
  const float left = ImGui::GetCursorPosX();
  for (const NamedMistake& suspect : page.mystery->among) {
    ImGui::PushID(&suspect);
    ImGui::SetCursorPosX(left);
    if (ImGui::Button("##suspect", {-px(column_margin - 6), 0})) frame.act(guess_mistake, suspect.key);
    tab_stop(suspect.text + ", button");
    draw_text(vec(ImGui::GetItemRectMin()) + vec(ImGui::GetStyle().FramePadding),
              (run.guessed_mistake == suspect.key ? "✗ " : "") + suspect.text, theme().text, fonts().text);
    ImGui::PopID();
  }
}

void paint_with_links(const Frame& frame, const Typeset& text, glm::vec2 at) {
  paint_terms(frame, text, at);
  for (const Typeset::Link& link : text.links) {
    ImGui::PushID(static_cast<int>(&link - text.links.data()));
    const auto keys =
        movable_stop({at + link.rect.min, at + link.rect.max}, spoken_name(link.target, "link"));
    ImGui::PopID();
    if (keys && keys->pressed) frame.act(follow_link, link.target);
    if (!ImGui::IsWindowHovered() || !link.rect.contains(vec(ImGui::GetMousePos()) - at)) continue;
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    const bool was_pressed_here = link.rect.contains(vec(ImGui::GetIO().MouseClickedPos[0]) - at);
    if (ImGui::IsMouseReleased(0) && was_pressed_here) frame.act(follow_link, link.target);
  }
}

struct ColumnHeights {
  float to_outcome, whole;
};

// Lays out the column with `gap` between its parts. It draws only if `corner` is
// given.
ColumnHeights lay_out(const Frame& frame, const LessonRun& run, const PageWords& words, float gap,
                      std::optional<glm::vec2> corner) {
  float y = 0;
  const auto place = [&](const Typeset& part, float indent = 0) {
    if (part.runs.empty()) return;
    if (corner) paint_with_links(frame, part, *corner + glm::vec2(indent, y));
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
      fill_rect({low, low + glm::vec2(text_area_in(frame.layout.lesson).width + px(12), box)}, theme().chosen,
                px(7));
      ImGui::SetCursorScreenPos(im(low + glm::vec2(px(10), box - controls - px(4))));
      page_controls(frame, run);
      ImGui::Dummy({1, 1});
    }
    y += px(6);
    place(words.question, px(4));
    y = end;
  }
  place(words.outcome);
  const float to_outcome = y;
  place(words.ending);
  return {to_outcome, y};
}

// Uses the largest text size that fits. If even the smallest does not fit, the column scrolls.
std::pair<PageWords, float> slide_words(const Frame& frame, const LessonRun& run, const Rect& rect) {
  PageWords words;
  float gap = 0;
  for (const float size : {1.24F, 1.15F, 1.07F, 1.0F, 0.93F}) {
    if (size > 1.1F && run.page().shows_explore()) continue;  // its column is narrow
    words = words_of(run, frame, text_area_in(rect).width, px(size * text_em));
    gap = std::round(px(std::max(6.0F, 36 * size - 29)));
    // Space is reserved for the feedback, so that the text size does not change when the feedback appears.
    constexpr float feedback_ems = 4.4F;  // about three lines
    const float reserved = run.finished() ? 0 : px(feedback_ems * size * text_em);
    const float kept = std::max(0.0F, reserved - words.outcome.descent);
    if (lay_out(frame, run, words, gap, std::nullopt).whole + kept + px(top_margin) <= rect.size().y) break;
  }
  return {std::move(words), gap};
}

std::pair<PageWords, float> full_words(const Frame& frame, const LessonRun& run, const Rect& rect) {
  return {words_of(run, frame, text_area_in(rect).width, px(text_em), PageText::full), std::round(px(12))};
}

}  // namespace

void follow_scroll_keys(const Frame& frame) {
  constexpr float step = 60;
  const int steps = frame.workspace.scroll_steps - frame.memory.scroll_steps;
  if (steps != 0)
    ImGui::SetScrollY(std::max(0.0F, ImGui::GetScrollY() + px(step) * static_cast<float>(steps)));
}

void page_column(const Frame& frame, const LessonRun& run) {
  Rect rect = frame.layout.lesson;
  const TextArea area = text_area_in(rect);
  const Rect top{rect.min,
                 {rect.max.x, std::min(rect.max.y, rect.min.y + std::round(px(style().by_touch ? 38 : 32)))}};
  const Rect bottom{{rect.min.x, std::max(top.max.y, rect.max.y - std::round(px(40)))}, rect.max};
  rect = {{rect.min.x, top.max.y}, {rect.max.x, bottom.min.y}};
  const bool is_full_text = frame.workspace.shows_full_text();
  begin_pane(is_full_text ? "##full text" : "##page", rect, Pane::scrolling);
  const auto [words, gap] = is_full_text ? full_words(frame, run, rect) : slide_words(frame, run, rect);
  const glm::vec2 corner =
      glm::round(glm::vec2(area.left, rect.min.y + px(top_margin) - ImGui::GetScrollY()));
  const ColumnHeights heights = lay_out(frame, run, words, gap, corner);
  ImGui::SetCursorScreenPos(im(corner));
  ImGui::Dummy({1, is_full_text ? heights.whole : heights.whole - gap});
  // Scroll to the feedback when it appears, or when an on-screen keyboard would hide the answer field.
  const glm::vec2 now{words.outcome.descent,
                      ImGui::GetIO().WantTextInput && style().by_touch ? rect.size().y : 0};
  const glm::ivec2 shown{frame.workspace.scenes_shown, is_full_text};
  const bool new_page = std::exchange(frame.memory.column_page, shown) != shown && now.x == 0;
  const bool end_changed = std::exchange(frame.memory.column_end, now) != now;
  const float outcome_scroll = heights.to_outcome + px(top_margin) - rect.size().y;
  if (end_changed && now != glm::vec2(0)) ImGui::SetScrollY(std::max(ImGui::GetScrollY(), outcome_scroll));
  follow_scroll_keys(frame);
  if (new_page) ImGui::SetScrollY(0);
  ImGui::End();
  lesson_title_bar(frame, run, top, area.left - rect.min.x);
  page_bar(frame, run, bottom, area.left - rect.min.x);
}

}  // namespace pickray
