// Writes a question about hits, for a program and for a person.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "diagnose/grading/hit_questions.hpp"

namespace pickray {
namespace {

void append_numbers(std::vector<double>& numbers, const auto& vector) {
  for (int i = 0; i < vector.length(); ++i) numbers.push_back(vector[i] + 0.0);  // adding 0 turns −0 into 0
}

// The same numbers as in a report.
std::vector<double> numbers_of_shape(const ReportedShape& shape) {
  std::vector<double> numbers;
  if (const auto* plane = std::get_if<PlaneShape>(&shape)) {
    for (const glm::dvec3 vector : {plane->point, plane->normal}) append_numbers(numbers, vector);
  } else if (const auto* sphere = std::get_if<SphereShape>(&shape)) {
    append_numbers(numbers, glm::dvec4(sphere->centre, sphere->radius));
  } else if (const auto* box = std::get_if<Bounds>(&shape)) {
    for (const glm::dvec3 corner : {box->min, box->max}) append_numbers(numbers, corner);
  } else {
    for (const glm::dvec3 corner : std::get<std::vector<Triangle>>(shape).front())
      append_numbers(numbers, corner);
  }
  return numbers;
}

std::vector<double> numbers_of_model(const glm::dmat4& model) {
  std::vector<double> numbers;
  for (int column = 0; column < 4; ++column) append_numbers(numbers, model[column]);
  return numbers;
}

std::string vector_in_words(glm::dvec3 vector) {
  return fmt::format("({}, {}, {})", vector.x + 0.0, vector.y + 0.0, vector.z + 0.0);
}

std::string shape_in_words(const ReportedShape& shape) {
  if (const auto* plane = std::get_if<PlaneShape>(&shape))
    return fmt::format("a plane through {}, with normal {}", vector_in_words(plane->point),
                       vector_in_words(plane->normal));
  if (const auto* sphere = std::get_if<SphereShape>(&shape))
    return fmt::format("a sphere with centre {} and radius {}", vector_in_words(sphere->centre),
                       sphere->radius);
  if (const auto* box = std::get_if<Bounds>(&shape))
    return fmt::format("a box from {} to {}", vector_in_words(box->min), vector_in_words(box->max));
  const auto& [a, b, c] = std::get<std::vector<Triangle>>(shape).front();
  return fmt::format("a triangle with corners {}, {} and {}", vector_in_words(a), vector_in_words(b),
                     vector_in_words(c));
}

}  // namespace

std::string question_line(const HitQuestion& question) {
  constexpr std::size_t numbers_in_shape = 9;
  std::vector<double> ray;
  for (const glm::dvec3 vector : {question.ray.origin, question.ray.direction}) append_numbers(ray, vector);
  std::string line = fmt::format("{} {}", fmt::join(ray, " "), question.objects.size());
  for (const auto& object : question.objects) {
    std::vector<double> shape = numbers_of_shape(object->shape);
    shape.resize(numbers_in_shape);
    line += fmt::format(" {} {} {}", object->shape.index(), fmt::join(numbers_of_model(object->model), " "),
                        fmt::join(shape, " "));
  }
  return line + "\n";
}

std::string question_text(const HitQuestion& question) {
  std::string text = fmt::format("  origin {}, direction {}\n", vector_in_words(question.ray.origin),
                                 vector_in_words(question.ray.direction));
  for (std::size_t i = 0; i < question.objects.size(); ++i) {
    const ReportedObject& object = *question.objects[i];
    text += fmt::format("  object {}: {}\n", i, shape_in_words(object.shape));
    if (object.model != glm::dmat4(1))
      text += fmt::format("    M, column by column: {}\n", fmt::join(numbers_of_model(object.model), " "));
  }
  return text;
}

}  // namespace pickray
