#include "diagnose/report/object_reader.hpp"

#include <algorithm>
#include <utility>

#include "diagnose/report/rounding.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

glm::dvec3 vector_at(const ReportEntry& entry, std::size_t first) {
  return {entry.numbers.at(first).value, entry.numbers.at(first + 1).value,
          entry.numbers.at(first + 2).value};
}

// The most by which printing may have changed one of the entry's numbers.
double greatest_error_in(const ReportEntry& entry) {
  Rounding rounding;
  rounding.learn_from(entry.numbers);
  double error = 0;
  for (const PrintedNumber& number : entry.numbers) error = std::max(error, rounding.error_of(number.value));
  // A value such as 1.5 is probably exact, so the error is limited to 0.005, as if two decimals had been
  // printed.
  constexpr double two_decimals_error = 0.005;
  return std::min(error, two_decimals_error + float_rounding * glm::length(vector_at(entry, 0)));
}

// Four numbers are a sphere, and six are a box.
std::optional<ReportedShape> volume_in(const ReportEntry& entry) {
  if (entry.numbers.size() == 4) return SphereShape{vector_at(entry, 0), std::abs(entry.numbers[3].value)};
  if (entry.numbers.size() != 6) return std::nullopt;
  Bounds box;
  box.include(vector_at(entry, 0));
  box.include(vector_at(entry, 3));
  return box;
}

}  // namespace

std::string name_in(const ReportEntry& entry) {
  std::string_view name = trimmed(entry.words);
  if (name.size() > 2 && (name.front() == '"' || name.front() == '\'') && name.back() == name.front())
    name = name.substr(1, name.size() - 2);
  const std::set<std::string> words_for_nothing{"none",   "nothing", "null",    "(null)",
                                                "<null>", "nil",     "nullptr", "undefined"};
  return std::string(words_for_nothing.contains(lower_case(name)) ? no_object : name);
}

void ObjectReader::take(const ReportEntry& entry) {
  const std::string& label = entry.label;
  if (label == "object") {
    // A line such as "object count: 4" may come between an object and its shape.
    const bool is_other_message =
        open_ && !open_->shape && replace_all(entry.words, "::", "").find(':') != std::string::npos;
    if (is_other_message) return;
    close();
    open_ = {name_in(entry)};
  }
  const auto is_finite = [](const PrintedNumber& number) {
    return std::abs(number.value) < largest_reported_number;
  };
  if (!open_) return;
  OpenObject& object = *open_;
  if (!std::ranges::all_of(entry.numbers, is_finite)) {
    if (label == "model") object.model = glm::dmat4(0);  // so that close() leaves the object out
    return;
  }
  if (label == "model") take_model(entry, object);
  if (label == "bounds") object.bounds = volume_in(entry);
  if (label == "sphere" || label == "box") {
    object.shape = volume_in(entry);
  } else if (label == "plane") {
    object.shape = PlaneShape{vector_at(entry, 0), vector_at(entry, 3)};
  } else if (label == "triangle") {
    using Triangles = std::vector<Triangle>;
    if (!object.shape || !std::holds_alternative<Triangles>(*object.shape)) object.shape = Triangles();
    std::get<Triangles>(*object.shape)
        .push_back({vector_at(entry, 0), vector_at(entry, 3), vector_at(entry, 6)});
  } else {
    return;
  }
  object.shape_error = std::max(object.shape_error, greatest_error_in(entry));
}

void ObjectReader::take_model(const ReportEntry& entry, OpenObject& object) const {
  glm::dmat4 printed;
  for (int i = 0; i < 16; ++i) printed[i / 4][i % 4] = entry.numbers.at(static_cast<std::size_t>(i)).value;
  const double last_column = glm::length(glm::dvec3(printed[3]));
  const double last_row = glm::length(glm::dvec3(glm::transpose(printed)[3]));
  const bool by_rows = last_row == last_column ? by_rows_ : last_row > last_column;
  object.model = by_rows ? glm::transpose(printed) : printed;
  object.model_error = greatest_error_in(entry);
}

void ObjectReader::close() {
  auto object = std::exchange(open_, std::nullopt);
  if (!object || !object->shape) return;
  names_since_click_.insert(object->name);
  // A scale of 0 leaves no inverse with which to test the object.
  if (!std::isnormal(glm::determinant(object->model))) return;
  if (printed_since_click_.size() == most_objects) {
    has_too_many_ = true;
    return;
  }

  const Bounds box = box_around(*object->shape);
  const double extent_from_origin = glm::length(box.centre()) + box.radius();
  double scale = 0;
  for (int axis = 0; axis < 3; ++axis) scale = std::max(scale, glm::length(object->model[axis]));
  const double tolerance =
      std::sqrt(3.0) * (object->shape_error * scale + object->model_error * (1 + extent_from_origin));
  printed_since_click_.push_back(std::make_shared<const ReportedObject>(
      ReportedObject{object->name, std::move(*object->shape), object->model, object->bounds, tolerance}));
}

const ReportedObjects& ObjectReader::objects_for_click() {
  close();
  // The order matters, because a faulty program may pick the first object that it hits.
  const auto is_replaced = [&](const auto& old) { return names_since_click_.contains(old->name); };
  if (std::ranges::all_of(objects_, is_replaced)) objects_.clear();
  ReportedObjects updated;
  for (const auto& old : objects_) {
    if (!is_replaced(old)) {
      updated.push_back(old);
      continue;
    }
    const auto replacement = std::ranges::find(printed_since_click_, old->name, &ReportedObject::name);
    if (replacement == printed_since_click_.end()) continue;
    updated.push_back(*replacement);
    printed_since_click_.erase(replacement);
  }
  updated.insert(updated.end(), printed_since_click_.begin(), printed_since_click_.end());
  has_too_many_ = has_too_many_ || updated.size() > most_objects;
  updated.resize(std::min(updated.size(), most_objects));
  objects_ = std::move(updated);
  printed_since_click_.clear();
  names_since_click_.clear();
  return objects_;
}

}  // namespace pickray
