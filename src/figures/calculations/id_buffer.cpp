// The scene in flat ID colours, the pixel that is read, and what that pixel does and does not tell.
#include <fmt/format.h>

#include "explain/numbers.hpp"
#include "figures/calculations/parts.hpp"
#include "figures/kit/prose.hpp"
#include "scene/id_colors.hpp"

namespace pickray {
namespace {

void draw_pixel(const CalculationFigure& figure, const Rect& pane, glm::vec2 cursor) {
  Canvas& canvas = figure.canvas;
  const float side = std::min(pane.size().y - px(8), px(60));
  const Rect swatch{{pane.min.x + px(2), pane.centre().y - side / 2},
                    {pane.min.x + px(2) + side, pane.centre().y + side / 2}};
  const glm::dvec3 color(figure.number(value_id::red), figure.number(value_id::green),
                         figure.number(value_id::blue));
  canvas.area(corners_of(swatch), Color(color / 255.0, 1));
  canvas.outline(swatch, pen_of(value_id::id, 2.5F));
  canvas.label("pixel", {typeset_caption(fmt::format("pixel ({:.0f}, {:.0f})", figure.number(value_id::col),
                                                     figure.number(value_id::row)),
                                         theme().text),
                         cursor,
                         {0, 1},
                         Rank::vital});

  const auto id = static_cast<std::size_t>(figure.number(value_id::id));
  const std::string meaning = id == 0 ? "the background" : figure.input.objects()[id - 1].short_name();
  Typeset rows;
  rows.add_row(
      typeset_text(fmt::format("Colour ({:.0f}, {:.0f}, {:.0f})", color.r, color.g, color.b), theme().text),
      0);
  rows.add_row(
      with_term(typeset_text(
                    figure.input.is_asked(value_id::id) ? "→ ID ?" : fmt::format("→ ID {} → {}", id, meaning),
                    theme().ray),
                value_id::id),
      px(6));
  rows = rows.within(pane.max.x - swatch.max.x - px(12));
  canvas.text(rows, {swatch.max.x + px(12), pane.centre().y - rows.size().y / 2});
}

// A wrong ID is shown as the colour that would encode it.
void draw_wrong_color(const CalculationFigure& figure, const Rect& pane) {
  if (figure.input.guess == nullptr || figure.input.guess->find(value_id::id) == nullptr) return;
  const IdColors colors(figure.input.objects().size());
  const double guess = (*figure.input.guess)[value_id::id].number();
  const bool has_color = guess >= 0 && guess < std::pow(colors.levels, 3) && guess == std::floor(guess);
  const glm::ivec3 color = colors.color_of(has_color ? static_cast<int>(guess) : 0);
  const std::string text =
      has_color ? fmt::format("your answer has the colour ({}, {}, {})", color.r, color.g, color.b)
                : "your answer has no colour in this base";
  figure.canvas.text(typeset_caption(text, theme().wrong).within(pane.size().x), pane.min);
}

// What the ray finds, and the ID buffer does not.
std::string what_the_ray_adds(const FigureInput& input) {
  const std::vector<Hit>& hits = input.trace.right_pick().hits;
  if (hits.empty() || input.query().recipe.method == Method::depth_buffer) return "";
  const std::string behind =
      hits.size() > 1 ? fmt::format(", and {} behind it", input.objects()[hits[1].object].short_name()) : "";
  return fmt::format(" The ray gives the distance {}{}.", format_number(hits.front().distance, 2), behind);
}

}  // namespace

void draw_id_buffer(Canvas& canvas, const FigureInput& input) {
  const auto figure = begin_figure(FigureId::id_buffer, canvas, input);
  if (!figure) return;
  const bool compares = canvas.shows("comparison");
  const auto [first, second] = compares ? split_panes(figure->room, 0.52F) : stack_panes(figure->room, 0.7F);
  const Rect shown =
      with_margins(name_pane(canvas, first, "The ID buffer"), 2, 2).fitting({input.setup().aspect(), 1});
  const glm::vec2 cursor = draw_camera_image(canvas, input, shown, "cursor");
  canvas.outline(shown, {theme().rule, 1});

  const std::array<Rect, 2> panes = stack_panes(second, compares ? 0.42F : 0.8F);
  const Rect& notes = panes[1];
  draw_pixel(*figure, name_pane(canvas, panes[0], "The pixel under the cursor"), cursor);
  if (!compares) return draw_wrong_color(*figure, notes);
  const auto prose = [&](const std::string& text, Color color) {
    return typeset_prose(text, color, notes.size().x, px(text_em), false);
  };
  Typeset rows;
  rows.add_row(prose("✓ For free: whatever is drawn is picked exactly, with holes and animation, and with no "
                     "intersection code.",
                     theme().good),
               0);
  rows.add_row(
      prose("✗ It cannot tell the hit point, the distance, or what is behind." + what_the_ray_adds(input),
            theme().wrong),
      px(8));
  canvas.text(rows.within(rows.width * (notes.size().y - px(6)) / rows.size().y),
              notes.min + glm::vec2(0, px(6)));
}

}  // namespace pickray
