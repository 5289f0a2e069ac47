// The hit, sent forward to the screen again, against the cursor.
#include <fmt/format.h>

#include "explain/numbers.hpp"
#include "figures/common.hpp"

namespace pickray {

void draw_round_trip(Canvas& canvas, const Subject& subject) {
  const auto& trip = subject.trace.pick.round_trip;
  if (!trip) return;
  canvas.title = set_note("A check: the hit, drawn by the camera again", theme().of(Space::clip));
  const Rect shown = canvas.within(14, 10, 14, 14).fitting({subject.setup().aspect(), 1});
  const glm::vec2 cursor = draw_live_picture(canvas, subject, shown, "cursor");
  const glm::vec2 lands =
      shown.at(glm::clamp(fraction_from_cursor(subject.setup(), trip->projected.cursor), -9.0, 9.0));
  const bool apart = glm::distance(cursor, lands) > px(6);
  const Pen pen{apart ? marks().wrong : marks().text, 2.5F, 0, "error"};
  canvas.ring(lands, pen, apart ? 7 : 16);
  if (apart) {
    canvas.arrow(cursor, lands, pen);
    canvas.label("cursor", {set_note("cursor", theme().ray), cursor, cursor - lands, Rank::vital});
  }
  const std::string miss = subject.is_secret(StepId::round_trip) ? "?" : format_error(trip->error_pixels);
  canvas.label("error_distance",
               {set_words(fmt::format("the hit lands {} px off", miss), apart ? theme().wrong : theme().text),
                shown.contains(lands) ? lands : cursor,
                {cursor.x > shown.centre().x ? -1 : 1, -0.3F},
                Rank::vital});
}

}  // namespace pickray
