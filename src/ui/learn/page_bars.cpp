// The bars above and below a lesson page's text: the lesson's title, its pages, and the buttons that turn
// them.
#include "course/built_in.hpp"
#include "figures/page/page_text.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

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
    tab_stop(spoken_name(pages[i].title, "page"));
    ImGui::PopID();
    hint(pages[i].title);
  }
}

}  // namespace

void lesson_title_bar(const Frame& frame, const LessonRun& run, const Rect& bar, float margin) {
  const TouchSpacing touch_spacing;
  const Workspace& workspace = frame.workspace;
  begin_pane("##lesson title", bar, Pane::bar);
  const bool offers_text = run.page().has_more_text() && !workspace.printing;
  const float button = offers_text ? button_width("Full text") : 0;
  const auto number = number_of(run.lesson);
  const std::string title = fmt::format("{}{}{}", workspace.follows_short_path ? "Short path · " : "",
                                        number ? fmt::format("{} · ", *number) : "", run.lesson.title);
  paint(typeset_text(title, theme().dim, Face::text, px(text_em)).within(bar.size().x - 2 * margin - button),
        {bar.min.x + margin, bar.centre().y + px(5)});
  if (offers_text) {
    ImGui::SetCursorPosX(bar.size().x - margin + px(6) - button);
    if (toggle_button("Full text", workspace.wants_full_text)) frame.act(toggle_full_text);
    hint(fmt::format("{} switches between the slide and the full text.", workspace.host->shortcut("F2")));
  }
  ImGui::End();
}

void page_bar(const Frame& frame, const LessonRun& run, const Rect& bar, float margin) {
  const TouchSpacing touch_spacing;
  begin_pane("##page bar", bar, Pane::bar);
  const std::optional<HelpButton> help = help_button_for(run);
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  const float buttons = button_width("Ask again") + button_width("◀") + button_width("Next ▶") + 2 * gap;
  const float start = bar.size().x - buttons - margin + px(6);
  const float top = ImGui::GetCursorPosY();
  page_dots(frame, run, {bar.min.x + margin + px(3), bar.centre().y}, start - margin);
  if (!frame.workspace.printing) {
    ImGui::SetCursorPos({start, top});
    if (help && quiet_button(help->text, false)) frame.act(help->action);
    if (help) ImGui::SameLine();
    ImGui::SetCursorPosX(start + button_width("Ask again") + gap);
    if (push_button("◀###back")) frame.act(turn_page, -1);
    ImGui::SameLine();
    if (toggle_button("Next ▶", run.finished())) frame.act(turn_page, +1);
  }
  ImGui::End();
}

}  // namespace pickray
