#include "explain/hit_mistakes.hpp"
#include "figures/observer/parts.hpp"

namespace pickray {

void draw_ghosts(Sketch& sketch, const FigureInput& input) {
  const Color color = overlay_theme().wrong;
  for (const Ghost& ghost : input.ghosts) {
    for (const auto& [from, to] : ghost.edges) sketch.line(sketch(from), sketch(to), {color, 1.6, 0.55F});
    if (ghost.ray) {
      sketch.bold_line(sketch((*ghost.ray)[0]), sketch((*ghost.ray)[1]), {color, 3.5, 0.6F, 7}, true);
      sketch.ring(sketch(ghost.labelled_point), 8, color);
    }
    sketch.label("ghost", sketch(ghost.labelled_point), typeset_caption(ghost.label, theme().wrong),
                 {0, ghost.edges.empty() ? 1 : -1}, Rank::vital);
  }
}

}  // namespace pickray
