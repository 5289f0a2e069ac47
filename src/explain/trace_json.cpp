#include "explain/steps.hpp"
#include "explain/trace_output.hpp"
#include "scene/camera_json.hpp"

namespace pickray {
namespace {

Json value_json(const Value& value) {
  if (value.size == 1) return value.number() + 0.0;
  Json list = Json::array();
  for (int i = 0; i < value.size; ++i) list.push_back(value.xyzw()[i] + 0.0);
  return list;
}

Json step_json(const Step& step) {
  Json values = Json::array();
  for (const StepLine& line : step.lines) {
    const Value& value = (*step.notes)[line.name];
    Json entry{{"name", line.name}, {"formula", with_symbols(line.formula)}};
    if (!value.is_matrix()) entry["value"] = value_json(value);
    if (!line.mistakes.empty()) entry["right_formula"] = with_symbols(line.right_formula);
    values.push_back(std::move(entry));
  }
  Json matrices = Json::object();
  for (const std::string_view name : step.matrix_names) {
    for (int row = 0; row < 4; ++row) matrices[std::string(name)].push_back(json_of(step.rows_of(name)[row]));
  }
  return {{"step", choice_of(step_ids, step.id).id},
          {"space", name_of(step.space)},
          {"result", value_json(step.result())},
          {"values", values},
          {"matrices", matrices}};
}

Json ray_json(const Pick& pick) {
  const auto& ray = pick.ray();
  return ray ? Json{{"origin", json_of(ray->origin.vec())}, {"direction", json_of(ray->direction.vec())}}
             : Json();
}

Json hits_json(const Pick& pick, const ObjectSet& objects) {
  Json list = Json::array();
  for (const Hit& hit : pick.hits) {
    Json entry{{"object", objects[hit.object].name},
               {"index", hit.object},
               {"distance", hit.distance},
               {"point", json_of(hit.point.vec())},
               {"normal", json_of(hit.normal.vec)}};
    if (hit.triangle) {
      entry["triangle"] = hit.triangle->index;
      entry["barycentric"] = json_of(hit.triangle->barycentric);
    }
    if (const auto part = objects[hit.object].name_of_part(hit.place.part); !part.empty())
      entry["part"] = part;
    if (hit.place.uv) entry["uv"] = json_of(*hit.place.uv);
    list.push_back(std::move(entry));
  }
  return list;
}

}  // namespace

std::string trace_json(const Trace& trace) {
  const Query& query = trace.query;
  const Derivation& derivation = trace.pick.derivation;
  Json steps = Json::array();
  for (const Step& step : steps_of(trace)) steps.push_back(step_json(step));

  Json json{
      {"cursor", json_of(query.cursor)},
      {"method", info_of(query.recipe.method).id},
      {"convention", query.setup.rules().id},
      {"window", json_of(query.setup.screen)},
      {"camera", json_of(query.setup.pose, query.setup.lens)},
      {"precision", query.recipe.precision == Precision::single_precision ? "single" : "double"},
      {"terrain_search", terrain_methods.at(static_cast<std::size_t>(query.terrain.method)).id},
      {"mistakes", query.recipe.mistakes.ids()},
      {"inside_viewport", derivation.inside_viewport},
      {"ndc", derivation.ndc ? json_of(*derivation.ndc) : Json()},
      {"steps", steps},
      {"ray", ray_json(trace.pick)},
      {"hits", hits_json(trace.pick, *query.objects)},
      {"round_trip_pixels", trace.pick.round_trip ? Json(trace.pick.round_trip->error_pixels) : Json()}};
  if (query.recipe.mistakes.has(Mistake::ray_too_short)) json["max_distance"] = query.max_distance;
  if (trace.right) {
    const auto error = trace.error_degrees();
    json["error_degrees"] = error ? Json(*error) : Json();
    json["right"] = {{"ray", ray_json(*trace.right)}, {"hits", hits_json(*trace.right, *query.objects)}};
  }
  return to_line(json);
}

}  // namespace pickray
