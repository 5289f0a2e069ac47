#include "course/values.hpp"

#include "explain/calculations/calculation.hpp"
#include "explain/hit_step.hpp"
#include "explain/morph.hpp"
#include "explain/numbers.hpp"
#include "explain/value_ids.hpp"

namespace pickray {
namespace {

void add_missing(Notebook& values, const Notebook& more) {
  for (const Entry& entry : more.entries()) {
    if (values.find(entry.name) == nullptr) values.set(entry.name, entry.value);
  }
}

void note_camera(Notebook& note, const CameraSetup& setup) {
  const Frustum<double> camera = frustum_of<double>(setup, note);
  const auto target = note(value_id::target, Point<Space::world>::from(setup.pose.target));
  note(value_id::target_view, camera.view_from_world * target);
  note(value_id::right, camera.right);
  note(value_id::up, camera.up);
  note(value_id::forward, camera.forward);
  note(value_id::f, camera.far_depth);
  note.set(value_id::up_given, usable_up(setup.pose));
}

// The test point, which slides along the ray, in each space from the world to the depth buffer.
void note_test_point(Notebook& note, const Scene& scene, const Query& query, const WorldRay& ray) {
  const CameraSetup& setup = query.setup;
  const double shown_depth = framing_for(setup, query.objects->bounds()).depth;
  const double ahead =
      note(value_id::view_depth, glm::mix(setup.lens.near_depth, shown_depth, scene.view.probe_fraction));
  const double start = view_depth(setup, ray.origin);
  const double s = note(value_id::s_test, (ahead - start) / (view_depth(setup, ray.at(1)) - start));
  const auto projected = project(setup, note(value_id::test_world, ray.at(s)));
  if (!projected) return;
  note(value_id::test_view, projected->view);
  note(value_id::x_view, projected->view.x);
  note(value_id::z_view, projected->view.z);
  note(value_id::test_clip, projected->clip);
  note(value_id::x_clip, projected->clip.x);
  note(value_id::homogeneous_w, projected->clip.w);
  note(value_id::z_ndc, projected->ndc.z);
  note(value_id::buffer_value, projected->stored_depth);
}

void note_calculation(Notebook& values, const Scene& scene, const Trace& trace) {
  // A page's answers are worked out with no window, so the ID buffer's pixel is taken from the ray.
  const PixelReader read_pixel = [&](glm::ivec2) {
    const std::vector<Hit>& hits = trace.right_pick().hits;
    return hits.empty() ? PixelSample() : PixelSample{.object = hits.front().object};
  };
  const auto calculation = calculation_for(scene.view.figure, {trace, scene.view, read_pixel, {}});
  if (!calculation) return;
  for (const Entry& entry : calculation->step.notes->entries()) values.set(entry.name, entry.value);
}

// The axes that the ray was really built from, which a mistake may have changed.
void note_axes_in_use(Notebook& values, const Notebook& derivation) {
  for (const auto& [shown, used] :
       {std::pair{value_id::right, value_id::right_axis}, {value_id::up, value_id::up_axis}}) {
    if (derivation.find(shown) == nullptr && derivation.find(used) != nullptr)
      values.set(shown, derivation[used]);
  }
}

}  // namespace

Notebook values_of(const Scene& scene, const Trace& trace) {
  Notebook values = trace.pick.derivation.notes;
  Notebook more;
  note_camera(more, trace.query.setup);
  if (const auto& ray = trace.right_pick().ray()) note_test_point(more, scene, trace.query, *ray);
  add_missing(values, more);
  add_missing(values, *hit_step(trace).notes);
  note_calculation(values, scene, trace);
  note_axes_in_use(values, trace.pick.derivation.notes);
  return values;
}

Notebook resting_values(const Scene& scene) {
  return values_of(scene, trace_of(resting_query(scene)));
}

std::string short_text(const Value& value, int decimals) {
  return without_trailing_zeros(format_vector(value, decimals));
}

std::string with_values(std::string_view text, const Notebook& values, int decimals) {
  std::string filled;
  for (std::size_t close = text.find('}'); close != std::string_view::npos; close = text.find('}')) {
    const std::size_t open = text.rfind('{', close);
    const auto value = open == std::string_view::npos
                           ? std::nullopt
                           : look_up(text.substr(open + 1, close - open - 1), values);
    filled +=
        value ? std::string(text.substr(0, open)) + short_text(*value, decimals) : text.substr(0, close + 1);
    text.remove_prefix(close + 1);
  }
  return filled += text;
}

}  // namespace pickray
