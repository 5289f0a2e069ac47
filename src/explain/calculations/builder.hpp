// What each calculation is written with. Tests evaluate every formula, and compare each hit with the app's
// own.
#pragma once

#include "explain/calculations/calculation.hpp"
#include "explain/step_builder.hpp"

namespace pickray {

class CalculationBuilder {
 public:
  CalculationBuilder(const CalculationInput& from, const WorldRay& world_ray);
  CalculationBuilder(const CalculationBuilder&) = delete;
  CalculationBuilder& operator=(const CalculationBuilder&) = delete;

  const CalculationInput& input;
  const Query& query;
  const ObjectSet& objects;
  const WorldRay ray;
  const Notebook& noted;  // the values of the trace

  // Each records a value and returns it. `line` always shows it, `detail` only when the step is expanded, and
  // `given` not at all. An empty formula is for an input.
  template <typename V>
  V given(std::string_view id, V value) {
    notes_->set(id, value);
    return value;
  }
  template <typename V>
  V line(std::string_view id, std::string_view formula, V value) {
    given(id, value);
    step_.line(id, formula);
    return value;
  }
  template <typename V>
  V detail(std::string_view id, std::string_view formula, V value) {
    given(id, value);
    step_.detail(id, formula);
    return value;
  }
  void show_matrix(std::string_view id) { step_.matrix(id); }

  // Chooses among the objects that are `suitable`: the selected one, or else the nearest that is hit, or else
  // the one that the ray passes closest to.
  std::optional<std::size_t> choose_object(bool (*suitable)(const Object&));
  // Records M⁻¹, o and d. They are shown as details unless `prominent` is set.
  ObjectRay to_object_space(std::size_t object, bool prominent = false);
  // Records o and d for a test that is done in world space, so that a lesson can use the same two names.
  void stay_in_world_space();
  // Why a point at this distance is not a hit, such as "behind the ray's origin". It is empty if the point is
  // one.
  std::string_view out_of_range(double s) const;

  Calculation finish(std::string remark, std::string outcome, bool is_miss = false);
  // For a scene that has nothing to calculate with. `missing` is a kind of object, such as "sphere".
  Calculation finish_without(std::string_view missing);

 private:
  std::shared_ptr<Notebook> notes_ = std::make_shared<Notebook>();
  StepContext context_;
  StepBuilder step_;
  std::optional<std::size_t> object_;
};

Calculation calculate_basis(CalculationBuilder& work);
Calculation calculate_view_matrix(CalculationBuilder& work);
Calculation calculate_projection_matrix(CalculationBuilder& work);
Calculation calculate_object_space(CalculationBuilder& work);
Calculation calculate_plane(CalculationBuilder& work);
Calculation calculate_sphere(CalculationBuilder& work);
Calculation calculate_slabs(CalculationBuilder& work);
Calculation calculate_triangle(CalculationBuilder& work);
Calculation calculate_bvh(CalculationBuilder& work);
Calculation calculate_id_buffer(CalculationBuilder& work);
Calculation calculate_drag(CalculationBuilder& work);

}  // namespace pickray
