// The main part of Fix my ray: two figures and the diagnosis, or instructions while there is no report.
#include "diagnose/fault/output.hpp"
#include "figures/fix/finding.hpp"
#include "figures/fix/report_figures.hpp"
#include "ui/fix/fix_screen.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

// The text may quote the user's report, so it is wrapped as plain text and is never typeset as maths.
void large_paragraph(std::string_view text, Color color, float em) {
  if (text.empty()) return;
  const float width = ImGui::GetContentRegionAvail().x;
  const bool is_phone = width < px(400);
  if (is_phone) em = std::max(0.78F * em, px(14));
  std::vector<std::string> lines;
  while (!text.empty()) {
    std::string_view words = take_line(text);
    lines.emplace_back(take_word(words));
    for (std::string_view word = take_word(words); !word.empty(); word = take_word(words)) {
      const std::string longer = fmt::format("{} {}", lines.back(), word);
      if (typeset_text(longer, color, Face::text, em).width <= width) {
        lines.back() = longer;
      } else {
        lines.emplace_back(word);
      }
    }
  }
  const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
  constexpr float line_spacing = 1.35F;
  constexpr float paragraph_gap = 0.15F;
  float height = 0;
  for (const std::string& line : lines) {
    paint(typeset_text(line, color, Face::text, em).within(width), corner + glm::vec2(0, height + em));
    height += line_spacing * em;
  }
  ImGui::Dummy({width, height + paragraph_gap * em});
}

// Returns true while the figure is being dragged.
bool report_figure(const char* id, const Rect& rect, const std::function<void(Canvas&)>& draw) {
  if (rect.empty()) return false;
  begin_pane(id, rect, Pane::clear);
  fill_rect(rect, theme().panel, px(6));
  Canvas canvas({rect.min, rect.max - glm::vec2(0, px(26))});
  draw(canvas);
  paint(canvas, {});
  paint(canvas.title.within(rect.size().x - px(24)), {rect.min.x + px(12), rect.max.y - px(11)});
  ImGui::InvisibleButton("picture", im(glm::max(rect.size(), 1.0F)));
  const bool is_dragged = ImGui::IsItemActive();
  ImGui::End();
  return is_dragged;
}

void finding_paragraph(const FindingParagraph& words) {
  const Color color = theme().*words.color;
  switch (words.kind) {
    case FindingParagraph::Kind::headline:
      return large_paragraph(words.text, color, px(23));
    case FindingParagraph::Kind::body:
      return large_paragraph(words.text, color, px(17));
    case FindingParagraph::Kind::sample:
      return paragraph(words.text, color, fonts().mono);
    case FindingParagraph::Kind::aside:
      return paragraph(words.text, color);
  }
}

void finding(const Frame& frame) {
  const FixState& fix = frame.workspace.fix;
  if (!fix.shows_diagnosis()) ImGui::Dummy({1, px(16)});
  if (fix.diagnosis && fix.snippet_is_open && push_button("Back to the diagnosis"))
    frame.act(show_snippet, false);
  const Finding words = finding_of(fix);
  std::ranges::for_each(words.paragraphs, finding_paragraph);
  if (!fix.diagnosis || fix.snippet_is_open) return;
  if (push_button("Open this camera in Explore")) frame.act(explore_reported_camera);
  hint("Shows pickray's scene through your camera and window, with the correct numbers for each step.");
  ImGui::SameLine();
  if (push_button("Copy the diagnosis"))
    frame.act(copy_text, diagnosis_text(*fix.diagnosis), "the diagnosis");
  for (const std::string& remark : words.remarks) paragraph(remark, theme().dim);
}

}  // namespace

void diagnosis_view(const Frame& frame) {
  const Layout& layout = frame.layout;
  const FixState& fix = frame.workspace.fix;
  if (const auto& diagnosis = fix.diagnosis; diagnosis && !fix.snippet_is_open) {
    report_figure("##reported window", layout.figures[0],
                  [&](Canvas& canvas) { draw_reported_window(canvas, *diagnosis); });
    const bool is_dragged = report_figure("##reported camera", layout.figures[1], [&](Canvas& canvas) {
      if (diagnosis->wrong_pick)
        return draw_wrong_pick(canvas, *diagnosis->wrong_pick, diagnosis->camera, fix.orbit);
      draw_reported_camera(canvas, *diagnosis, fix.orbit);
    });
    const double degrees_per_pixel = 0.4 / px(1);
    if (is_dragged)
      frame.act(orbit_reported_camera, degrees_per_pixel * glm::dvec2(vec(ImGui::GetIO().MouseDelta)));
  }
  // With no diagnosis there are no figures, so the instructions take their space too.
  Rect text_rect = layout.finding;
  if (!fix.shows_diagnosis())
    text_rect.min.y = layout.is_upright() ? layout.report.max.y : layout.content.min.y;
  frame.memory.finding = text_rect;
  if (frame.workspace.host->is_in_browser()) return;  // the web page shows the words as HTML
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {px(20), px(2)});
  ImGui::PushStyleColor(ImGuiCol_WindowBg, im(theme().backdrop));
  begin_pane(fix.shows_snippet() ? "##snippet" : "##diagnosis", text_rect, Pane::scrolling);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  finding(frame);
  ImGui::End();
}

}  // namespace pickray
