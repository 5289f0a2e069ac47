#include "diagnose/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "diagnose/not_a_number.hpp"
#include "diagnose/report_entries.hpp"
#include "files/file_error.hpp"

namespace pickray {
namespace {

constexpr std::size_t most_clicks = 200;

bool is_matrix(const ReportEntry& entry) {
  return entry.numbers.size() == 16;
}

bool belongs_to_click(const ReportEntry& entry) {
  constexpr std::array<std::string_view, 6> labels{"origin", "direction", "near", "far", "point", "surface"};
  return std::ranges::count(labels, entry.label) > 0;
}

// Which of two words an entry has.
bool says_second(const ReportEntry& entry, std::string_view first, std::string_view second) {
  const std::string words = replace_all(replace_all(entry.words, "−", "-"), "_", "-");
  const bool is_second = words.find(second) != std::string::npos;
  if (!is_second && words.find(first) == std::string::npos)
    entry.fail(fmt::format(R"("{:.40}" has neither "{}" nor "{}" in it)", entry.words, first, second));
  return is_second;
}

template <glm::length_t N>
glm::vec<N, double> plain_numbers(const ReportEntry& entry) {
  glm::vec<N, double> numbers(0);
  for (int i = 0; i < N; ++i) {
    numbers[i] = entry.numbers.at(static_cast<std::size_t>(i)).value;
    if (!(std::abs(numbers[i]) < 1e7)) entry.fail("its numbers must be finite, and under ten million");
    if (entry.label != "cursor" && i >= N - 2 && numbers[i] < 1e-3)
      entry.fail("its width and height must be more than 0");
  }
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

  // A click has the camera that was printed before it. If the program prints its cursor first, it has the one
  // after.
  Report build() && {
    const auto first_cursor = std::ranges::find(entries_, "cursor", &ReportEntry::label);
    const bool cursor_leads = first_cursor < std::ranges::find_if(entries_, is_matrix);
    std::for_each(entries_.rbegin(), entries_.rend(),
                  [this](const ReportEntry& entry) { take_view_entry(entry); });
    check_view();
    for (const ReportEntry& entry : entries_) {
      if (entry.label == "cursor") {
        end_click();
        click_.emplace().cursor = plain_numbers<2>(entry);
      }
      belongs_to_click(entry) ? take_click_entry(entry) : take_view_entry(entry);
      if (entry.label == "cursor" || cursor_leads) click_view_ = view_;
    }
    end_click();
    if (report_.views.empty()) report_.views.push_back(view_);
    return std::move(report_);
  }

 private:
  void check_view() const {
    if (entries_.empty())
      throw FileError("no line starts with window, view, projection or cursor, so this is not a ray report");
    if (view_.window.x == 0)
      throw FileError("it needs a line such as \"window 1280 720\", in the cursor's units");
    if (!view_.view)
      throw FileError(
          R"(it needs a line "view" with 16 numbers, or "camera" for the camera-to-world matrix)");
    if (!view_.projection) throw FileError("it needs a line \"projection\" with 16 numbers");
  }

  double error_in(const ReportEntry& entry, double value) const {
    const Rounding& own = by_label_.at(entry.label);
    const Rounding& family = is_matrix(entry) ? matrices_ : vectors_;
    return (own.is_known() && !(is_matrix(entry) && own.decimals() == 1) ? own : family).error_of(value);
  }

  PrintedMatrix matrix_in(const ReportEntry& entry) const {
    PrintedMatrix matrix;
    for (int i = 0; i < 16; ++i) {
      const double value = entry.numbers.at(static_cast<std::size_t>(i)).value;
      if (!(std::abs(value) < 1e30))
        entry.fail(fmt::format("it has NaN or infinity in it. {} {}", causes_of_nan[0], causes_of_nan[2]));
      matrix.value[i / 4][i % 4] = value;
      const bool by_design = entry.label == "projection" && (value == 0 || std::abs(value) == 1);
      matrix.error[i / 4][i % 4] = by_design ? 0 : error_in(entry, value);
    }
    return matrix;
  }

  void take_view_entry(const ReportEntry& entry) {
    const std::string& label = entry.label;
    if (label == "window") view_.window = plain_numbers<2>(entry);
    if (label == "framebuffer") view_.framebuffer = plain_numbers<2>(entry);
    if (label == "view_rect") view_.rect = plain_numbers<4>(entry);
    if (label == "cursor_from") view_.cursor_from_bottom = says_second(entry, "top", "bottom");
    if (label == "depth_range") view_.lowest_ndc_z = says_second(entry, "0", "-1") ? -1 : 0;
    if (label == "looks_along") view_.forward_z = says_second(entry, "z", "-z") ? -1 : 1;
    if (label == "ndc_y") view_.ndc_y_up = says_second(entry, "down", "up");
    if (label == "projection") view_.projection = matrix_in(entry);
    if (label != "view" && label != "camera") return;
    view_.view = matrix_in(entry);
    view_.view_is_camera = label == "camera";
  }

  void take_click_entry(const ReportEntry& entry) {
    if (!click_)
      return remark(fmt::format("An entry \"{}\" before the first cursor was skipped.", entry.label));
    Measured vector;
    for (int i = 0; i < 3; ++i) {
      const double value = entry.numbers.at(static_cast<std::size_t>(i)).value;
      vector.value[i] = std::abs(value) < 1e30 ? value : NAN;
      vector.error[i] = error_in(entry, value);
    }
    const double w = entry.numbers.size() == 4 ? entry.numbers[3].value : 1;
    if (entry.label != "direction" && w != 0 && w != 1)
      remark(
          fmt::format("\"{}\" has a w that is not 1. Its x, y and z were taken as they are.", entry.label));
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
      click->direction = Measured{far->value - click->origin->value, far->error + click->origin->error};
    if (!click->direction && !click->point) click->point = far;
    if (!click->direction && !click->point)
      return remark("A cursor with no direction, far or point was skipped.");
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
  ReportedView view_, click_view_;
  std::optional<Click> click_;
  std::optional<Measured> far_;
  Report report_;
};

}  // namespace

Report read_report(std::string bytes) {
  return ReportBuilder(entries_of(decode_text(std::move(bytes)))).build();
}

}  // namespace pickray
