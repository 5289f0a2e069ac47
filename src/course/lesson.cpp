#include "course/lesson.hpp"

#include <algorithm>

#include "explain/formula.hpp"
#include "files/typed_numbers.hpp"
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

bool close_to(const std::vector<double>& a, const std::vector<double>& b, double tolerance) {
  return std::ranges::equal(a, b, [&](double x, double y) { return std::abs(x - y) <= tolerance; });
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

std::vector<double> answer_to(const Prediction& prediction, const Derivation& derivation) {
  std::vector<double> numbers;
  for (const std::string& name : prediction.values) {
    const auto value = look_up(name, derivation.notes);
    if (!value) return {};
    for (int i = 0; i < value->size; ++i) numbers.push_back(value->xyzw()[i]);
  }
  return numbers;
}

Marking mark(const Prediction& prediction, const Query& query, std::string_view typed) {
  const auto answer_with = [&](MistakeSet chosen) {
    return answer_to(prediction, derive(query.setup, query.cursor, {query.recipe.method, chosen}));
  };
  const std::vector<double> right = answer_with(query.recipe.mistakes);
  const auto given = parse_numbers(typed);
  if (!given || given->size() != right.size()) return {};
  if (close_to(*given, right, prediction.tolerance)) return {Marking::Result::right, {}};

  Marking marking{Marking::Result::wrong, {}};
  for (const MistakeInfo& mistake : known_mistakes) {
    if (close_to(*given, answer_with({mistake.key}), prediction.tolerance))
      marking.mistakes.push_back(mistake.key);
  }
  return marking;
}

}  // namespace pickray
