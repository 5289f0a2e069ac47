// The field in which a student types the answer to a prediction.
#include <fmt/format.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include "figures/page/page_text.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {

void answer_field(const Frame& frame, const LessonRun& run, const Prediction& prediction, float reserved) {
  // The field takes the focus, so that the student can type at once and digits do not switch Explore's
  // method. On a touch screen it waits for a tap, because the on-screen keyboard would cover the figure.
  // In the full text it waits too, because taking the focus would scroll past what is still to be read.
  const bool waits = style().by_touch || frame.workspace.shows_full_text();
  if (!run.answer_focused && !waits && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) focus_next_item();
  ImGui::SetNextItemWidth(-button_width("Check") - reserved - ImGui::GetStyle().ItemSpacing.x);
  // Dear ImGui keeps the text of a field that stays active, so each question has a field of its own.
  ImGui::PushID(frame.workspace.scenes_shown);
  std::string typed = run.typed;
  const std::string hint_text =
      fmt::format(" {}", placeholder_for(prediction, run.scene()));  // the space keeps it clear of the caret
  const bool entered =
      ImGui::InputTextWithHint("##answer", hint_text.c_str(), &typed,
                               ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
  tab_stop("Your answer, text field", StopKind::text);
  ImGui::PopID();
  if (typed != run.typed) frame.act(type_answer, typed);
  if (ImGui::IsItemActive()) frame.act(note_answer_focused);
  ImGui::SameLine();
  if (push_button("Check") || entered) frame.act(check_answer);
}

}  // namespace pickray
