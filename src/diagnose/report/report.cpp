#include "diagnose/report/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "diagnose/report/entries.hpp"
#include "diagnose/report/not_a_number.hpp"
#include "diagnose/report/rounding.hpp"
#include "files/file_error.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

constexpr std::size_t most_clicks = 200;  // more would slow the diagnosis down, and show nothing new

bool is_matrix(const ReportEntry& entry) {
  return entry.numbers.size() == numbers_in_matrix;
}

bool belongs_to_click(const ReportEntry& entry) {
  constexpr std::array<std::string_view, 6> labels{"origin", "direction", "near", "far", "point", "surface"};
  return std::ranges::count(labels, entry.label) > 0;
}

// True if the entry contains `second`, and false if it contains `first`. With neither, it is an error.
bool chooses_second(const ReportEntry& entry, std::string_view first, std::string_view second) {
  const std::string words = replace_all(replace_all(entry.words, "−", "-"), "_", "-");
  const bool is_second = words.find(second) != std::string::npos;
  if (!is_second && words.find(first) == std::string::npos)
    entry.fail(fmt::format(R"("{:.40}" contains neither "{}" nor "{}")", entry.words, first, second));
  return is_second;
}

// A cursor, a size or a rectangle, in window units or pixels.
template <glm::length_t N>
glm::vec<N, double> screen_numbers(const ReportEntry& entry) {
  constexpr double beyond_any_screen = 1e7;
  glm::vec<N, double> numbers(0);
  for (int i = 0; i < N; ++i) {
    numbers[i] = entry.numbers.at(static_cast<std::size_t>(i)).value;
    if (!(std::abs(numbers[i]) < beyond_any_screen))
      entry.fail("its numbers must be finite, and less than ten million");
  }
  return numbers;
}

// The last two numbers are a width and a height.
template <glm::length_t N>
glm::vec<N, double> size_numbers(const ReportEntry& entry) {
  constexpr double least_size = 1e-3;  // sizes are used as divisors
  const auto numbers = screen_numbers<N>(entry);
  if (numbers[N - 2] < least_size || numbers[N - 1] < least_size)
    entry.fail("its width and height must be more than 0");
  return numbers;
}

class ReportBuilder {
 public:
  explicit ReportBuilder(std::vector<ReportEntry> entries) : entries_(std::move(entries)) {
    for (const ReportEntry& entry : entries_) {
      if (!is_matrix(entry) && !belongs_to_click(entry)) continue;
      by_label_[entry.label].learn_from(entry.numbers);
      (is_matrix(entry) ? matrices_ : vectors_).learn_from(entry.numbers);
    }
  }

  // A click uses the camera that was printed before it, or after it if the program prints the cursor first.
  Report build() && {
    const auto first_cursor = std::ranges::find(entries_, "cursor", &ReportEntry::label);
    const bool cursor_comes_first = first_cursor < std::ranges::find_if(entries_, is_matrix);
    // A click may be printed before the window or the matrices. Such a click uses the first value that is
    // printed for each label. Reading the entries backward leaves those values in place.
    std::for_each(entries_.rbegin(), entries_.rend(),
                  [this](const ReportEntry& entry) { take_view_entry(entry); });
    require_window_and_matrices();
    for (const ReportEntry& entry : entries_) {
      if (entry.label == "cursor") {
        end_click();
        click_.emplace().cursor = screen_numbers<2>(entry);
      }
      if (belongs_to_click(entry)) {
        take_click_entry(entry);
      } else {
        take_view_entry(entry);
      }
      if (entry.label == "cursor" || cursor_comes_first) click_view_ = view_;
    }
    end_click();
    if (report_.views.empty()) report_.views.push_back(view_);
    return std::move(report_);
  }

 private:
  void require_window_and_matrices() const {
    if (entries_.empty())
      throw FileError("no line starts with window, view, projection or cursor, so this is not a ray report");
    if (view_.window.x == 0)
      throw FileError("the report needs a line such as \"window 1280 720\", in the same units as the cursor");
    if (!view_.view)
      throw FileError(
          R"(the report needs a line "view" with 16 numbers, or "camera" for the camera-to-world matrix)");
    if (!view_.projection) throw FileError("the report needs a line \"projection\" with 16 numbers");
  }

  // If this label's numbers do not show how many digits were printed, estimate that from all the matrices,
  // or from all the vectors.
  double error_in(const ReportEntry& entry, double value) const {
    const Rounding& of_label = by_label_.at(entry.label);
    // A matrix with one decimal is more likely to hold round numbers than to have been printed that coarsely.
    const bool shows_format = of_label.is_known() && !(is_matrix(entry) && of_label.decimals() == 1);
    if (shows_format) return of_label.error_of(value);
    return (is_matrix(entry) ? matrices_ : vectors_).error_of(value);
  }

  RoundedMatrix matrix_in(const ReportEntry& entry) const {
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

  void take_view_entry(const ReportEntry& entry) {
    const std::string& label = entry.label;
    if (label == "window") view_.window = size_numbers<2>(entry);
    if (label == "framebuffer") view_.framebuffer = size_numbers<2>(entry);
    if (label == "view_rect") view_.rect = size_numbers<4>(entry);
    if (label == "cursor_from") view_.cursor_from_bottom = chooses_second(entry, "top", "bottom");
    if (label == "depth_range") view_.lowest_ndc_z = chooses_second(entry, "0", "-1") ? -1 : 0;
    if (label == "looks_along") view_.forward_z = chooses_second(entry, "z", "-z") ? -1 : 1;
    if (label == "ndc_y") view_.ndc_y_up = chooses_second(entry, "down", "up");
    if (label == "projection") view_.projection = matrix_in(entry);
    if (label != "view" && label != "camera") return;
    view_.view = matrix_in(entry);
    view_.view_is_inverted = label == "camera";
  }

  void take_click_entry(const ReportEntry& entry) {
    if (!click_)
      return remark(
          fmt::format("An entry \"{}\" was skipped, because it comes before the first cursor.", entry.label));
    RoundedVector vector;
    for (int i = 0; i < 3; ++i) {
      const double value = entry.numbers.at(static_cast<std::size_t>(i)).value;
      vector.value[i] = std::abs(value) < largest_reported_number ? value : NAN;
      vector.error[i] = error_in(entry, value);
    }
    const double w = entry.numbers.size() == 4 ? entry.numbers[3].value : 1;
    if (entry.label != "direction" && w != 0 && w != 1)
      remark(fmt::format("\"{}\" has a w that is not 1. Its x, y and z were used without dividing by w.",
                         entry.label));
    if (entry.label == "origin" || entry.label == "near") click_->origin = vector;
    if (entry.label == "direction") click_->direction = vector;
    if (entry.label == "far") far_ = vector;
    if (entry.label == "point") click_->point = vector;
    if (entry.label == "surface") click_->surface = vector;
  }

  void end_click() {
    auto click = std::exchange(click_, std::nullopt);
    const auto far = std::exchange(far_, std::nullopt);
    if (!click) return;
    if (far && click->origin && !click->direction)
      click->direction = RoundedVector{far->value - click->origin->value, far->error + click->origin->error};
    if (!click->direction && !click->point) click->point = far;
    if (!click->direction && !click->point)
      return remark(R"(A cursor was skipped, because it has no "direction", "far" or "point" entry.)");
    if (report_.clicks.size() == most_clicks)
      return remark(fmt::format("Only the first {} clicks were read.", most_clicks));
    if (report_.views.empty() || report_.views.back() != click_view_) report_.views.push_back(click_view_);
    click->view = report_.views.size() - 1;
    report_.clicks.push_back(*click);
  }

  void remark(const std::string& text) {
    if (std::ranges::count(report_.remarks, text) == 0) report_.remarks.push_back(text);
  }

  std::vector<ReportEntry> entries_;
  std::map<std::string, Rounding> by_label_;
  Rounding matrices_, vectors_;
  ReportedSetup view_, click_view_;
  std::optional<ReportedClick> click_;
  std::optional<RoundedVector> far_;  // of the click that is being read
  Report report_;
};

}  // namespace

Report read_report(std::string bytes) {
  return ReportBuilder(entries_of(decode_text(std::move(bytes)))).build();
}

}  // namespace pickray
