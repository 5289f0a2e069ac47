// The same ray and object from above, in world space and in the object's own space.
#include "figures/calculations/parts.hpp"
#include "figures/map_view.hpp"

namespace pickray {
namespace {

struct SpaceMap {
  std::string_view name;
  Space space;
  glm::dmat4 from_object;
  std::string_view origin_id, direction_id, hit_id;
};

// Draws the grid, the object and the ray in one pane. Returns the map.
MapView draw_space(const CalculationFigure& figure, const SpaceMap& space, const Rect& whole_pane) {
  Canvas& canvas = figure.canvas;
  const Rect pane = name_pane(canvas, whole_pane, space.name, theme().of(space.space));
  const Object& object = figure.input.objects()[figure.object()];
  const int forward_z = figure.input.setup().rules().forward_z;
  MapView map{
      .across = 0, .upward = 2, .upward_sign = static_cast<double>(forward_z), .forward_z = forward_z};

  // The object is kept large enough to see, so a distant origin is left outside the pane.
  constexpr double most_radii_to_origin = 1.5;
  const Bounds box = object.surface->bounds().transformed(space.from_object);
  const glm::dvec3 origin = figure.vector(space.origin_id);
  const glm::dvec3 direction = figure.vector(space.direction_id);
  const double reach = most_radii_to_origin * box.radius();
  const double s_beside =
      std::max(0.0, glm::dot(box.centre() - origin, direction) / glm::dot(direction, direction));
  const glm::dvec3 start = origin + std::max(0.0, s_beside - reach / glm::length(direction)) * direction;
  map.chart = canvas.fit(
      {map.flat(box.min), map.flat(box.max), map.flat(start), map.flat(origin + s_beside * direction)},
      {pane.min + px(1) * glm::vec2(72, 16), pane.max - px(1) * glm::vec2(16, 30)});
  const Rect whole = std::exchange(canvas.rect, pane);
  draw_grid(canvas, map, 48);
  const Rect inner = canvas.within(62, 0, 0, 24);
  canvas.rect = whole;

  const auto place = [&](glm::dvec3 point) {
    return map(glm::dvec3(space.from_object * glm::dvec4(point, 1)));
  };
  draw_wireframe(canvas, wireframe_of(*object.surface), place, inner, Color(object.color, 1));

  const bool hits = figure.values.has(space.hit_id);
  const glm::dvec3 far_along = origin + (s_beside + 4 * reach / glm::length(direction)) * direction;
  const glm::vec2 end = map(hits ? figure.vector(space.hit_id) : far_along);
  if (const auto ray = part_inside({map(origin), end}, inner.inset(px(3)))) {
    canvas.ray(ray->from, ray->to, pen_of(space.direction_id, 3));
    const bool shows_origin = inner.contains(map(origin));
    if (shows_origin) canvas.dot(ray->from, pen_of(space.origin_id));
    canvas.label(space.origin_id,
                 {typeset_caption(shows_origin ? "" : "from ", theme().text) + typeset_maths(space.origin_id),
                  ray->from,
                  {1, -0.5F}});
  }
  draw_wrong_answer(canvas, figure.input, {space.origin_id},
                    [&](const Notebook& values) { return map(values[space.origin_id].xyz()); });
  if (hits) {
    canvas.dot(end, pen_of(space.hit_id));
    canvas.label(space.hit_id, {figure.named(space.hit_id), end, {-1, 0.6F}, Rank::vital});
  }
  return map;
}

// One handle moves the object. The other is at the end of its x axis, and rotates and stretches it.
void add_placement_handles(const CalculationFigure& figure, const MapView& map) {
  Canvas& canvas = figure.canvas;
  const std::size_t index = figure.object();
  const Placement placement = figure.input.objects()[index].placement;
  const Bounds box = figure.input.objects()[index].surface->bounds();
  const glm::dmat4 model = placement.world_from_object().matrix;
  const glm::dvec3 centre(model * glm::dvec4(box.centre(), 1));
  add_move_handle(figure, value_id::position, map(centre),
                  [=](glm::vec2 to) { return map.step(centre, to); });
  canvas.label(value_id::position,
               {typeset_caption("move", theme().of(Space::object)), map(centre), {-0.5F, -1}});

  constexpr double beyond_the_side = 1.8;  // so that the two handles are well apart
  const glm::dvec3 arm = beyond_the_side * box.size().x / 2 * glm::dvec3(model[0]);
  const glm::dvec2 flat_arm(arm.x, arm.z);
  if (glm::length(flat_arm) < 0.2 * glm::length(arm) || glm::length(arm) == 0) return;  // seen from its end
  if (!canvas.allows_handle("scale")) return;
  canvas.line({map(centre), map(centre + arm)}, {theme().of(Space::object), 1.5F, 3});
  canvas.label(
      "scale",
      {typeset_caption("rotate, stretch", theme().of(Space::object)), map(centre + arm), {1, -0.3F}});
  canvas.handle({"scale", map(centre + arm), theme().of(Space::object), [=](Actions& act, glm::vec2 to) {
                   const glm::dvec3 wanted = map.step(centre, to);
                   constexpr double least_stretch = 0.2;
                   Placement next = placement;
                   next.scale.x *= std::max(least_stretch, glm::length(wanted) / glm::length(flat_arm));
                   next.rotate({0, 1, 0}, std::atan2(arm.z, arm.x) - std::atan2(wanted.z, wanted.x));
                   next.position +=
                       centre - glm::dvec3(next.world_from_object().matrix * glm::dvec4(box.centre(), 1));
                   act(place_object, index, next);
                 }});
}

}  // namespace

void draw_object_space(Canvas& canvas, const FigureInput& input) {
  const auto figure = begin_figure(FigureId::object_space, canvas, input);
  if (!figure) return;
  const auto [first, second] = split_panes(figure->room, 0.5F, 1.05F);
  const glm::dmat4& model = input.objects().placed(figure->object()).world_from_object.matrix;
  const MapView world = draw_space(
      *figure,
      {"World space, from above", Space::world, model, value_id::origin, value_id::direction, value_id::hit},
      first);
  draw_space(*figure,
             {"Object space, after M⁻¹", Space::object, glm::dmat4(1), value_id::o, value_id::d,
              value_id::hit_object},
             second);
  add_placement_handles(*figure, world);
}

}  // namespace pickray
