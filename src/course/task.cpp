#include "course/task.hpp"

#include <algorithm>

#include "course/values.hpp"
#include "scene/camera_json.hpp"
#include "scene/view_json.hpp"

namespace pickray {
namespace {

void add_plain_fields(const Json& json, Facts& facts) {
  for (const auto& item : json.items()) {
    const Json& value = item.value();
    if (value.is_boolean()) facts[item.key()] = value.get<bool>();
    if (value.is_number()) facts[item.key()] = value.get<double>();
    if (value.is_string()) facts[item.key()] = value.get<std::string>();
  }
}

void add_values(const Notebook& values, Facts& facts) {
  for (const auto& [name, value, slips] : values.entries()) {
    if (value.size == 1) facts.emplace(name, value.number());
    for (int i = 0; i < value.size && value.size > 1 && !value.is_matrix(); ++i)
      facts.emplace(fmt::format("{}.{}", name, "xyzw"[i]), value.xyzw()[i]);
  }
}

}  // namespace

Facts facts_of(const Scene& scene, const Trace& trace, const Scene& start) {
  Facts facts;
  add_plain_fields(json_of(scene.view), facts);
  add_plain_fields(json_of(scene.pose, scene.lens), facts);
  const Pick& pick = trace.pick;
  const glm::dvec2 ndc = pick.derivation.ndc.value_or(glm::dvec2(0));
  facts["convention"] = std::string(rules_of(scene.convention).id);
  facts["fov_degrees"] = scene.lens.fov_degrees;
  facts["pin"] = scene.view.pin.has_value();
  facts["timeline"] = scene.view.timeline();
  facts["camera_moved"] = glm::distance(scene.pose.position, start.pose.position);
  facts["offset_distance"] = glm::length(scene.view.world_offset);
  facts["mistake_count"] = static_cast<double>(scene.view.recipe.mistakes.members().size());
  facts["inside_viewport"] = pick.derivation.inside_viewport;
  facts["ndc_x"] = ndc.x;
  facts["ndc_y"] = ndc.y;
  facts["hit_count"] = static_cast<double>(pick.hits.size());
  facts["nearest"] = pick.hits.empty() ? "" : (*trace.query.objects)[pick.hits.front().object].name;
  facts["nearest_distance"] = pick.hits.empty() ? HUGE_VAL : pick.hits.front().distance;
  facts["error_pixels"] = pick.round_trip ? pick.round_trip->error_pixels : HUGE_VAL;
  add_values(values_of(scene, trace), facts);
  return facts;
}

bool is_done(const Task& task, const Facts& facts) {
  return std::ranges::all_of(task.done_when, [&](const Condition& condition) {
    const auto fact = facts.find(condition.fact);
    if (fact == facts.end()) return false;
    if (condition.is) return fact->second == *condition.is;
    const double* number = std::get_if<double>(&fact->second);
    return number != nullptr && condition.within.contains(*number);
  });
}

}  // namespace pickray
