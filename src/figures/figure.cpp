#include "figures/figure.hpp"

#include <algorithm>
#include <map>

namespace pickray {
namespace {

void call_draw_function(FigureId figure, Canvas& canvas, const FigureInput& input) {
  using DrawFunction = void (*)(Canvas&, const FigureInput&);
  static const std::map<FigureId, DrawFunction> draw_functions{
#define FIGURE(name, draw, ...) {FigureId::name, draw},
#include "scene/figure_table.inc"
#undef FIGURE
  };
  draw_functions.at(figure)(canvas, input);
}

bool gets_far_enough(const Pick& pick, FigureInfo::Needs needs) {
  if (needs == FigureInfo::Needs::ndc) return pick.derivation.ndc.has_value();
  if (needs == FigureInfo::Needs::ray) return pick.ray().has_value();
  return pick.round_trip.has_value();
}

// If there was no room for the label of a wrong answer, the title says what its ring means.
void explain_unlabelled_answer(Canvas& canvas) {
  const auto is_answer = [](const Label& label) { return label.id == wrong_answer_id; };
  const auto answer = std::ranges::find_if(canvas.labels, is_answer);
  if (answer != canvas.labels.end() && std::ranges::none_of(canvas.placed, is_answer, &PlacedLabel::label))
    canvas.warn("Red ring: " + answer->text.text());
}

}  // namespace

void draw_figure(FigureId figure, Canvas& canvas, const FigureInput& input) {
  if (!can_draw(figure, input.query())) {
    canvas.warn("This figure belongs to another method.");
  } else if (!gets_far_enough(input.trace.pick, info_of(figure).needs)) {
    canvas.warn(why_no_ray(input.trace));
  } else {
    call_draw_function(figure, canvas, input);
  }
  canvas.place_labels();
  explain_unlabelled_answer(canvas);
}

}  // namespace pickray
