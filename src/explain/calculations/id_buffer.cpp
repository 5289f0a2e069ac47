// Picking by reading one pixel of an ID buffer.
#include <fmt/format.h>

#include "explain/calculations/builder.hpp"
#include "explain/method_steps.hpp"
#include "scene/id_colors.hpp"

namespace pickray {

Calculation calculate_id_buffer(CalculationBuilder& work) {
  const CameraSetup& setup = work.query.setup;
  const Viewport& viewport = setup.screen.viewport;
  const bool from_top = setup.rules().origin_at_top;
  const double x = work.given(value_id::x_vp, work.noted[value_id::x_vp].number());
  const double y = work.given(value_id::y_vp, work.noted[value_id::y_vp].number());
  work.given(value_id::viewport_width, viewport.width);
  work.given(value_id::viewport_height, viewport.height);
  const PixelFormulas formulas = pixel_formulas(setup.rules());
  const double column =
      work.detail(value_id::col, formulas.column, std::clamp(std::floor(x), 0.0, viewport.width - 1.0));
  const double row =
      work.detail(value_id::row, formulas.row,
                  std::clamp(from_top ? std::floor(y) : std::ceil(y) - 1, 0.0, viewport.height - 1.0));

  const auto object = work.input.read_pixel(glm::ivec2(column, row)).object;
  const int id = object ? static_cast<int>(*object) + 1 : 0;
  const IdColors colors(work.objects.size());
  const glm::ivec3 color = colors.color_of(id);
  work.line(value_id::red, "", color.r);
  work.line(value_id::green, "", color.g);
  work.line(value_id::blue, "", color.b);
  work.given(value_id::levels, colors.levels);
  work.given(value_id::level_step, colors.step());
  work.line(value_id::id, "(red + levels·green + levels²·blue)/level_step", id);

  return work.finish(fmt::format("The three channels are the digits of the ID in base L. Programs usually "
                                 "take L = 256 and step = 1, but then the first IDs look black. Here L = {} "
                                 "and step = {}. pickray itself keeps the ID in an integer texture.",
                                 colors.levels, colors.step()),
                     "The GPU draws each object in a flat colour that encodes its ID. Read the pixel under "
                     "the cursor, and decode it.");
}

}  // namespace pickray
