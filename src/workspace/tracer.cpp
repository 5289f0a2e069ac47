#include "workspace/tracer.hpp"

namespace pickray {

const Objects& Tracer::objects_of(const Scene& scene) {
  if (scene.objects != unmoved_ || scene.view.world_offset != offset_) moved_ = offset_objects(scene);
  unmoved_ = scene.objects;
  offset_ = scene.view.world_offset;
  return moved_;
}

bool Tracer::update(Scene& scene, const Screen& screen, std::optional<glm::dvec2> mouse_cursor,
                    const DepthSource& depths) {
  ViewState& view = scene.view;
  if (view.pin && !view.pin->real_screen && !scene.shows_fixed_window()) view.pin->real_screen = screen;
  Query query = resting_query(scene, screen, objects_of(scene));
  if (mouse_cursor && !view.pin) {
    query.cursor = *mouse_cursor;
    view.cursor_fraction = fraction_from_cursor(query.setup, query.cursor);
  } else if (!view.pin && view.cursor_fraction == fraction_ &&
             query.setup.screen == trace_.query.setup.screen &&
             query.setup.convention == trace_.query.setup.convention) {
    query.cursor = trace_.query.cursor;  // converting from the fraction would add rounding error
  }
  fraction_ = view.pin ? glm::dvec2(-1) : view.cursor_fraction;
  if (query == trace_.query && emulated_ == view.emulate_clip_control) return false;

  emulated_ = view.emulate_clip_control;
  trace_ = trace_of(query, depths(query, emulated_));
  return true;
}

}  // namespace pickray
