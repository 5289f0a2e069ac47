#include <fmt/format.h>

#include "explain/numbers.hpp"
#include "ui/explore/panels/panels.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

void stress_controls(const Frame& frame) {
  const ViewState& view = frame.scene.view;
  if (bool single = view.recipe.precision == Precision::single_precision;
      ImGui::Checkbox("Single precision", &single)) {
    frame.act(set_precision, single ? Precision::single_precision : Precision::double_precision);
  }
  hint("Runs the same code with floats in place of doubles.");
  ImGui::SameLine(0, px(16));
  label("Move the scene", theme().dim);
  ImGui::SameLine();
  ImGui::SetNextItemWidth(-button_width("Time again") - px(10));
  const double away = view.world_offset.x;
  int power = away < 10 ? 0 : static_cast<int>(std::round(std::log10(away)));
  const std::string text = away == 0 ? "not moved" : fmt::format("by {} in x and z", format_number(away, 0));
  if (ImGui::SliderInt("##offset", &power, 0, 8, text.c_str(), ImGuiSliderFlags_NoInput)) {
    frame.act(set_world_offset, power == 0 ? glm::dvec3(0) : std::pow(10.0, power) * glm::dvec3(1, 0, 1));
  }
  hint("Moves the camera and every object far from the origin, where floats have few digits left.");
  ImGui::SameLine();
  if (ImGui::Button("Time again")) frame.memory.method_costs.forget();
}

void method_row(const Frame& frame, const MethodRow& row, double nanoseconds, bool with_origin) {
  const bool chosen = row.method == frame.query().recipe.method;
  next_cell();
  if (ImGui::Selectable(
          fmt::format("{} {}", static_cast<int>(row.method) + 1, info_of(row.method).title).c_str(),
          chosen)) {
    frame.act(set_method, row.method);
  }
  hint(info_of(row.method).when_to_use);
  if (with_origin) {
    next_cell();
    figures(row.ray ? format_vector(row.ray->origin.vec(), 2, true) : "");
  }
  next_cell();
  figures(row.ray ? format_vector(row.ray->direction.vec(), 4, true) : "no ray");
  if (row.ray) hint("From " + format_vector(row.ray->origin.vec()));
  next_cell();
  figures(chosen                    ? "chosen"
          : row.degrees_from_chosen ? format_magnitude(*row.degrees_from_chosen) + "°"
                                    : "");
  next_cell();
  const bool visibly_off = row.error_pixels.value_or(0) > 0.75;
  figures(row.error_pixels ? format_magnitude(*row.error_pixels) + " px" : "",
          visibly_off ? theme().wrong : theme().text);
  next_cell();
  figures(format_number(nanoseconds, 0, 5) + " ns");
}

}  // namespace

void compare_panel(const Frame& frame) {
  const MethodCosts costs = frame.memory.method_costs.get(
      frame.query().recipe.precision, [&] { return measure_methods(frame.query(), frame.read_pixel); });
  stress_controls(frame);

  const bool with_origin = ImGui::GetContentRegionAvail().x > px(850);
  const bool shown =
      with_origin
          ? begin_table("wide", {{"Method", 150},
                                 {"Origin", 200},
                                 {"Direction", 215},
                                 {"Angle", 72},
                                 {"Round trip", 88},
                                 {"Cost", 68}})
          : begin_table(
                "narrow",
                {{"Method", 150}, {"Direction", 215}, {"Angle", 72}, {"Round trip", 88}, {"Cost", 68}});
  if (!shown) return;
  for (const MethodRow& row : compare_methods(frame.trace, frame.read_pixel)) {
    method_row(frame, row, costs.at(static_cast<std::size_t>(row.method)), with_origin);
  }
  ImGui::EndTable();
  paragraph("The depth buffer's ray goes through its pixel's centre, up to 0.71 px from the cursor.",
            theme().dim);
}

}  // namespace pickray
