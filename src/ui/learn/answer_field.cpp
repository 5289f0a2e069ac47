#include <fmt/format.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

std::string order_wanted(const Prediction& prediction, const Scene& scene) {
  const std::size_t count = answer_to(prediction, scene).size();
  if (count == 1) return "a number";
  if (count == prediction.values.size() && count == 2 && prediction.values[0].size() == 1)
    return prediction.values[0] + ", " + prediction.values[1];
  return count == 3 && prediction.values.size() == 1 ? "x, y, z" : fmt::format("{} numbers", count);
}

}  // namespace

void answer_field(const Frame& frame, const LessonRun& run, const Prediction& prediction, float reserved) {
  // So that one can just type; beside Explore, digits would otherwise switch methods.
  // A phone's keyboard would cover the figure, so it waits for a tap.
  if (!run.answer_focused && !style().by_touch && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup))
    focus_next_item();
  ImGui::SetNextItemWidth(-button_width("Check") - reserved - ImGui::GetStyle().ItemSpacing.x);
  // Dear ImGui keeps the text of a field that stays active, so each question has a field of its own.
  ImGui::PushID(frame.workspace.scenes_shown);
  std::string typed = run.typed;
  const std::string hint_text =
      fmt::format(" {}", order_wanted(prediction, run.scene()));  // clear of the caret
  const bool entered =
      ImGui::InputTextWithHint("##answer", hint_text.c_str(), &typed,
                               ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
  ImGui::PopID();
  if (typed != run.typed) frame.act(type_answer, typed);
  if (ImGui::IsItemActive()) frame.act(note_answer_focused);
  ImGui::SameLine();
  if (ImGui::Button("Check") || entered) frame.act(check_answer);
}

}  // namespace pickray
