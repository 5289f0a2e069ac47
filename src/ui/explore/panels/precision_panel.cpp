// The Precision panel: the ray, the rounding error and the running time of each method.
#include <fmt/format.h>

#include "explain/compare.hpp"
#include "explain/numbers.hpp"
#include "ui/explore/panels/panels.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

void stress_controls(const Frame& frame) {
  const ViewState& view = frame.scene.view;
  if (bool single = view.recipe.precision == Precision::single_precision;
      check_box("Single precision", &single)) {
    frame.act(set_precision, single ? Precision::single_precision : Precision::double_precision);
  }
  hint("Runs the same code with floats in place of doubles.");
  field_label("Move the scene", 116);
  const double away = view.world_offset.x;
  int power = away < 10 ? 0 : static_cast<int>(std::round(std::log10(away)));
  const std::string text = away == 0 ? "not moved" : fmt::format("by {} in x and z", format_number(away, 0));
  if (slide_integer("##offset", power, 0, 8, text.c_str(), ImGuiSliderFlags_NoInput)) {
    frame.act(set_world_offset, power == 0 ? glm::dvec3(0) : std::pow(10.0, power) * glm::dvec3(1, 0, 1));
  }
  hint("Moves the camera and every object far from the origin, where floats lose precision.");
}

void method_entry(const Frame& frame, const MethodRow& row, double nanoseconds) {
  const bool chosen = row.method == frame.query().recipe.method;
  const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
  const std::string title = fmt::format("{} {}", static_cast<int>(row.method) + 1, info_of(row.method).title);
  const float width = ImGui::GetContentRegionAvail().x;
  if (selectable(title.c_str(), chosen)) frame.act(set_method, row.method);
  hint(info_of(row.method).when_to_use);
  draw_text(corner + glm::vec2(width, 0), format_number(nanoseconds, nanoseconds < 10 ? 1 : 0) + " ns",
            theme().dim, fonts().text, {1, 0});

  const auto line = [](const char* what, const std::string& numbers, Color color = theme().text) {
    label(what, theme().dim);
    ImGui::SameLine(px(84));
    number_label(numbers, color);
  };
  line("origin", row.ray ? format_vector(row.ray->origin.vec(), 4, true) : "no ray");
  line("direction", row.ray ? format_vector(row.ray->direction.vec(), 4, true) : "");
  std::string miss = row.error_pixels ? format_error(*row.error_pixels) + " px" : "";
  if (!chosen && row.degrees_from_chosen)
    miss += fmt::format("; {}° from the chosen ray", format_error(*row.degrees_from_chosen));
  line("round trip", miss,
       row.error_pixels.value_or(0) > pixel_centre_tolerance ? theme().wrong : theme().text);
  ImGui::Separator();
}

}  // namespace

void precision_panel(const Frame& frame) {
  const Precision precision = frame.query().recipe.precision;
  const MethodCosts costs = frame.memory.method_costs.get(precision, [&] {
    return measure_methods(frame.setup(), precision,
                           [&](glm::ivec2 pixel) { return frame.read_pixel(pixel).depth; });
  });
  stress_controls(frame);
  ImGui::Separator();
  for (const MethodRow& row : compare_methods(frame.trace, frame.read_pixel))
    method_entry(frame, row, costs.at(static_cast<std::size_t>(row.method)));
  if (push_button("Time again")) frame.memory.method_costs.forget();
  paragraph("The depth buffer's ray goes through its pixel's centre, up to 0.71 px from the cursor.",
            theme().dim);
}

}  // namespace pickray
