#include "diagnose/report/entry_values.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "diagnose/report/not_a_number.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

// Two numbers in window units or pixels, starting at the index `first`.
glm::dvec2 screen_numbers(const ReportEntry& entry, std::size_t first) {
  constexpr double beyond_any_screen = 1e7;
  const glm::dvec2 numbers(entry.numbers.at(first).value, entry.numbers.at(first + 1).value);
  if (!(std::abs(numbers.x) < beyond_any_screen && std::abs(numbers.y) < beyond_any_screen))
    entry.fail("its numbers must be finite, and less than ten million");
  return numbers;
}

glm::dvec2 width_and_height(const ReportEntry& entry, std::size_t first) {
  constexpr double least_size = 1e-3;  // sizes are used as divisors
  const glm::dvec2 size = screen_numbers(entry, first);
  if (size.x < least_size || size.y < least_size) entry.fail("its width and height must be more than 0");
  return size;
}

}  // namespace

EntryValues::EntryValues(const std::vector<ReportEntry>& entries) {
  for (const ReportEntry& entry : entries) {
    if (!entry.is_camera_matrix() && !entry.is_vector()) continue;
    by_label_[entry.label].learn_from(entry.numbers);
    if (entry.is_camera_matrix()) matrices_.learn_from(entry.numbers);
    if (entry.is_click_vector()) vectors_.learn_from(entry.numbers);
  }
}

// If this label's numbers do not show how many digits were printed, estimate that from all the camera's
// matrices, or from all the clicks' vectors.
double EntryValues::error_in(const ReportEntry& entry, double value) const {
  const Rounding& of_label = by_label_.at(entry.label);
  // A matrix may hold only short, exact values such as 0.5. So one decimal place does not prove that the
  // format keeps only one.
  const bool shows_format = of_label.is_known() && !(entry.is_matrix() && of_label.decimals() == 1);
  if (shows_format) return of_label.error_of(value);
  return (entry.is_matrix() ? matrices_ : vectors_).error_of(value);
}

RoundedMatrix EntryValues::matrix_in(const ReportEntry& entry) const {
  RoundedMatrix matrix;
  for (int i = 0; i < 16; ++i) {
    const double value = entry.numbers.at(static_cast<std::size_t>(i)).value;
    if (!(std::abs(value) < largest_reported_number))
      entry.fail(fmt::format("it contains NaN or infinity. There are two usual causes. {} {}",
                             nan_from_zero_vector, nan_from_zero_divisor));
    matrix.value[i / 4][i % 4] = value;
    // In a projection matrix, 0 and ±1 are part of its structure, and are not rounded values.
    const bool is_exact = entry.label == "projection" && (value == 0 || std::abs(value) == 1);
    matrix.error[i / 4][i % 4] = is_exact ? 0 : error_in(entry, value);
  }
  return matrix;
}

RoundedVector EntryValues::vector_in(const ReportEntry& entry) const {
  RoundedVector vector;
  for (int i = 0; i < std::min(3, static_cast<int>(entry.numbers.size())); ++i) {
    const double value = entry.numbers.at(static_cast<std::size_t>(i)).value;
    vector.value[i] = std::abs(value) < largest_reported_number ? value : NAN;
    vector.error[i] = error_in(entry, value);
  }
  return vector;
}

glm::dvec2 position_in(const ReportEntry& entry) {
  return screen_numbers(entry, 0);
}

glm::dvec2 size_in(const ReportEntry& entry) {
  return width_and_height(entry, 0);
}

glm::dvec4 rectangle_in(const ReportEntry& entry) {
  return {screen_numbers(entry, 0), width_and_height(entry, 2)};
}

bool chooses_second(const ReportEntry& entry, std::string_view first, std::string_view second) {
  std::string words = entry.words;
  for (const char* minus_sign : {"−", "_", "negative ", "minus "})
    words = replace_all(words, minus_sign, "-");
  const bool is_second = words.find(second) != std::string::npos;
  if (!is_second && words.find(first) == std::string::npos)
    entry.fail(fmt::format(R"("{:.40}" contains neither "{}" nor "{}")", entry.words, first, second));
  return is_second;
}

}  // namespace pickray
