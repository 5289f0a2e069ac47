#include "app/web/page_text.hpp"

#include <fmt/format.h>
#include <imgui.h>

#include "app/web/web_page.hpp"
#include "course/book/html.hpp"
#include "course/worksheet/sheet_html.hpp"
#include "figures/fix/finding.hpp"

namespace pickray {
namespace {

std::string finding_html(const FixState& fix) {
  const Finding finding = finding_of(fix);
  const std::vector<NamedColor> colors = named_colors(theme());
  std::string html;
  if (fix.diagnosis && fix.snippet_is_open)
    html = R"(<p><button value="back">Back to the diagnosis</button></p>)";
  for (const FindingParagraph& paragraph : finding.paragraphs) {
    constexpr std::array tags{"h1", "p", "small", "pre"};
    html += fmt::format(R"html(<{0} style="color:var(--{1})">{2}</{0}>)html",
                        tags.at(static_cast<std::size_t>(paragraph.kind)),
                        std::ranges::find(colors, theme().*paragraph.color, &NamedColor::color)->name,
                        escaped_html(paragraph.text));
  }
  if (fix.shows_diagnosis())
    html +=
        R"(<p><button value="explore">Open this camera in Explore</button> <button value="copy">Copy the diagnosis</button></p>)";
  for (const std::string& remark : finding.remarks) html += "<small>" + escaped_html(remark) + "</small>";
  return html;
}

// The editor takes the place of the step's figure, or the bottom of the window if that is too small.
Rect editor_rect(const Layout& layout) {
  constexpr glm::vec2 least_size{330, 200};  // room for the editor's buttons and a few lines of code
  constexpr float height_at_bottom = 300;
  const Rect& whole = layout.content;
  if (layout.panel.size().x >= least_size.x && layout.panel.size().y >= least_size.y) return layout.panel;
  return {{whole.min.x, std::max(whole.min.y, whole.max.y - height_at_bottom)}, whole.max};
}

}  // namespace

std::string steps_html(App& app) {
  if (!app.workspace().shows_explore()) return "";
  const FigureInput input(app.workspace(), app.trace(), depths_by_rays(app.trace().query));
  std::string html = fmt::format("<h1>From the cursor to the hit, by the method “{}”</h1>",
                                 info_of(input.query().recipe.method).title);
  for (const Step& step : input.steps) {
    if (input.is_secret(step.id)) break;
    html += fmt::format("<h2>{}</h2>", step.title);
    for (const StepLine& line : step.lines) html += "<p>" + worked_line(step, line) + "</p>";
    if (!step.result_words.empty())
      html += fmt::format(R"(<p class="result">Result: {}</p>)", escaped_html(step.result_words));
    html += "<p>" + escaped_html(step.fault + " " + step.remark) + "</p>";
  }
  return html;
}

void place_text_overlays(App& app) {
  const Workspace& workspace = app.workspace();
  // A menu or a dialog is drawn on the canvas, so these would hide it.
  const bool is_clear = !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup) && workspace.warnings.empty();
  const auto place = [&](const char* id, bool shown, const Rect& rect) {
    web_page().call<void>("placeOverlay", std::string(id), shown && is_clear, rect_for_script(rect),
                          app.layout().scale);
  };
  place("editor", workspace.shows_editor(), editor_rect(app.layout()));
  place("report", workspace.fixing(), app.memory().report_box);
  place("finding", workspace.fixing(), app.memory().finding);
  if (workspace.fixing())
    web_page().call<void>("showReport", workspace.fix.text, workspace.fix.text_version,
                          finding_html(workspace.fix));
}

}  // namespace pickray
