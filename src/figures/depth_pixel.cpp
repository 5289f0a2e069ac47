// The pixel that the depth-buffer method reads, among its neighbours.
#include "explain/numbers.hpp"
#include "figures/common.hpp"

namespace pickray {
namespace {

void draw_cell(Canvas& canvas, const FigureInput& input, const Rect& cell, glm::ivec2 pixel) {
  const Viewport& viewport = input.setup().screen.viewport;
  if (pixel.x < 0 || pixel.y < 0 || pixel.x >= viewport.width || pixel.y >= viewport.height) return;
  const double depth = input.read_pixel(pixel).depth;
  canvas.area(corners_of(cell.inset(px(1))), faded(theme().of(Space::ndc), 0.06 + 0.14 * depth));
  if (cell.size().x < px(44) || input.is_secret(StepId::view)) return;
  const Typeset number =
      typeset_text(format_number(depth, 4), theme().dim, Face::roman, px(script_share * maths_em));
  canvas.label(
      "ticks",
      {number, cell.centre() - glm::vec2(0, px(6) + number.size().y / 2), {0, 1}, Rank::spare, true});
}

}  // namespace

void draw_depth_pixel(Canvas& canvas, const FigureInput& input) {
  const CameraSetup& setup = input.setup();
  const Notebook& notes = input.notes();
  canvas.title = typeset_caption("The depth buffer, at the cursor, enlarged", theme().of(Space::ndc));
  const Rect room = canvas.within(14, 8, 14, 34);
  const Rect shown = Rect{room.min, {room.at({0.4, 0}).x, room.max.y}}.fitting({setup.aspect(), 1});
  const Rect grid = Rect{{room.at({0.48, 0}).x, room.min.y}, room.max}.fitting({1, 1});
  const glm::vec2 cursor = draw_camera_image(canvas, input, shown, "cursor");
  for (const float y : {grid.min.y, grid.max.y})
    canvas.line({cursor, {grid.min.x, y}}, {faded(theme().dim, 0.6), 1});

  const glm::ivec2 read{notes["col"].number(), notes["row"].number()};
  const int rows_down = setup.rules().origin_at_top ? 1 : -1;
  const auto cell_at = [&](glm::ivec2 offset) {
    return Rect{grid.at((glm::dvec2(offset) + 1.0) / 3.0), grid.at((glm::dvec2(offset) + 2.0) / 3.0)};
  };
  for (int i = 0; i < 9; ++i) {
    const glm::ivec2 offset{i % 3 - 1, i / 3 - 1};
    if (i != 4) draw_cell(canvas, input, cell_at(offset), read + offset * glm::ivec2(1, rows_down));
  }
  const Rect cell = cell_at({0, 0});
  canvas.area(corners_of(cell), faded(theme().of(Space::ndc), 0.3));
  canvas.outline(cell, pen_of("depth", 2.5F));
  const Typeset depth =
      typeset_value(input, StepId::view, "depth", notes["depth"], 4).within(cell.size().x - px(9));
  canvas.label("depth",
               {depth, cell.centre() - glm::vec2(0, px(7) + depth.size().y / 2), {0, 1}, Rank::vital, true});

  const Typeset which = typeset_step_value(input, StepId::view, "col", 0) + typeset_caption(",  ") +
                        typeset_step_value(input, StepId::view, "row", 0);
  canvas.label("col", {which.within(grid.size().x + px(10)),
                       glm::vec2(grid.centre().x, grid.max.y),
                       {0, 1},
                       Rank::vital,
                       true});
}

}  // namespace pickray
