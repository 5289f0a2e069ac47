// The hit, sent forward to the screen again, against the cursor.
#include <fmt/format.h>

#include "explain/numbers.hpp"
#include "figures/common.hpp"

namespace pickray {

void draw_round_trip(Canvas& canvas, const FigureInput& input) {
  const auto& trip = input.trace.pick.round_trip;
  if (!trip) return;
  canvas.title = typeset_caption("A check: the hit, drawn by the camera again", theme().of(Space::clip));
  const Rect shown = canvas.within(14, 10, 14, 14).fitting({input.setup().aspect(), 1});
  const glm::vec2 cursor = draw_camera_image(canvas, input, shown, "cursor");
  const glm::vec2 lands =
      shown.at(glm::clamp(fraction_from_cursor(input.setup(), trip->projected.cursor), -9.0, 9.0));
  const bool apart = glm::distance(cursor, lands) > px(6);
  const Pen pen{apart ? overlay_theme().wrong : overlay_theme().text, 2.5F, 0, "error"};
  canvas.ring(lands, pen, apart ? 7 : 16);
  if (apart) {
    canvas.arrow(cursor, lands, pen);
    canvas.label("cursor", {typeset_caption("cursor", theme().ray), cursor, cursor - lands, Rank::vital});
  }
  const std::string miss = input.is_secret(StepId::round_trip) ? "?" : format_error(trip->error_pixels);
  canvas.label("error_distance", {typeset_text(fmt::format("the hit lands {} px off", miss),
                                               apart ? theme().wrong : theme().text),
                                  shown.contains(lands) ? lands : cursor,
                                  {cursor.x > shown.centre().x ? -1 : 1, -0.3F},
                                  Rank::vital});
}

}  // namespace pickray
