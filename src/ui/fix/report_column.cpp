// The left column of Fix my ray: the snippet to copy, the box for the report, and how the report was read.
#include <fmt/ranges.h>
#include <imgui_stdlib.h>

#include "diagnose/report/snippets.hpp"
#include "files/assets.hpp"
#include "ui/fix/fix_screen.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

void snippet_row(const Frame& frame) {
  const Snippet& snippet = snippets.at(frame.workspace.fix.snippet);
  label("1  Put this in your program", theme().text, fonts().bold);
  ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x - button_width("Show snippet") - px(8));
  if (const auto chosen = choose_from("##snippet", snippets, snippet.key)) frame.act(choose_snippet, *chosen);
  ImGui::SameLine(0, px(8));
  if (!frame.workspace.fix.shows_snippet()) {
    if (push_button("Show snippet")) frame.act(show_snippet, true);
  } else if (push_button("Copy snippet")) {
    frame.act(copy_text, std::string(snippet.text()), "the snippet");
  }
}

void report_buttons(const Frame& frame) {
  if (push_button("Paste")) frame.act(ask_to_paste_report);
  hint(
      "Replaces the report with the text on the clipboard. Ctrl+V does the same when you are not typing in "
      "the box.");
  ImGui::SameLine();
  if (frame.workspace.fix.text.empty()) {
    if (push_button("Show an example")) frame.act(set_report, std::string(asset("example-report.txt")));
  } else if (push_button("Clear")) {
    frame.act(set_report, "");
  }
}

// The web page puts a text area of its own in this place.
void report_box(const Frame& frame, glm::vec2 size) {
  const FixState& fix = frame.workspace.fix;
  const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
  frame.memory.report_box = {corner, glm::min(corner + size, frame.layout.report.max)};
  if (frame.workspace.host->is_in_browser()) return ImGui::Dummy(im(size));
  std::string text = fix.text;
  push_font(fonts().small);
  ImGui::PushID(fix.text_version);  // a new id stops an active text box from restoring its old text
  if (ImGui::InputTextMultiline("##text", &text, im(size))) frame.act(type_report, text);
  tab_stop(ImGui::GetID("##text"), frame.memory.report_box, "Your report, text box", StopKind::text);
  ImGui::PopID();
  ImGui::PopFont();
}

std::string reading_of(const Diagnosis& diagnosis) {
  return fmt::format("{}", fmt::join(diagnosis.read_as, "\n"));
}

}  // namespace

void report_column(const Frame& frame) {
  const FixState& fix = frame.workspace.fix;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {px(16), px(14)});
  begin_pane("##report", frame.layout.report, Pane::scrolling);
  ImGui::PopStyleVar();
  snippet_row(frame);
  ImGui::Dummy({1, px(10)});
  label("2  Click a few times; paste the output", theme().text, fonts().bold);
  report_buttons(frame);

  const glm::vec2 room = vec(ImGui::GetContentRegionAvail());
  const std::string reading = fix.diagnosis ? reading_of(*fix.diagnosis) : "";
  const float reading_height = text_size(wrapped(reading, fonts().text, room.x), fonts().text).y;
  const float heading_height = px(44);
  const float least_below = px(170);  // so that the box keeps its size when a report is pasted
  const float below = std::max(least_below, heading_height + reading_height);
  report_box(frame, {room.x, std::max(px(60), room.y - below)});
  if (fix.diagnosis) {
    ImGui::Dummy({1, px(2)});
    label("Your report was read as", theme().text, fonts().bold);
    paragraph(reading, theme().dim);
  }
  ImGui::End();
}

}  // namespace pickray
