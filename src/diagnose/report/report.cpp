#include "diagnose/report/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "diagnose/report/derived_matrices.hpp"
#include "diagnose/report/entries.hpp"
#include "diagnose/report/not_a_number.hpp"
#include "diagnose/report/object_reader.hpp"
#include "diagnose/report/reported_camera.hpp"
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

bool is_vector(const ReportEntry& entry) {
  return belongs_to_click(entry) || entry.label == "eye" || entry.label == "target" || entry.label == "up";
}

bool is_camera_matrix(const ReportEntry& entry) {
  return is_matrix(entry) && entry.label != "model";
}

// True if the entry contains `second`, and false if it contains `first`. With neither, it is an error.
bool chooses_second(const ReportEntry& entry, std::string_view first, std::string_view second) {
  std::string words = entry.words;
  for (const char* minus_sign : {"−", "_", "negative ", "minus "})
    words = replace_all(words, minus_sign, "-");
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
      if (!entry.problem.empty()) remark("Skipped " + entry.message(entry.problem) + ".");
      if (!is_camera_matrix(entry) && !is_vector(entry)) continue;
      by_label_[entry.label].learn_from(entry.numbers);
      if (is_camera_matrix(entry)) matrices_.learn_from(entry.numbers);
      if (belongs_to_click(entry)) vectors_.learn_from(entry.numbers);
      setup_.has_2d_points = setup_.has_2d_points || entry.numbers.size() == 2;
    }
  }

  // A click uses the camera and the objects that were printed before its cursor. If the log's first cursor
  // comes before them, each click uses those that are printed after its cursor instead.
  Report build() && {
    // A click may be printed before the window or the matrices. Such a click uses the first value that is
    // printed for each label. Reading the entries backward leaves those values in place.
    std::for_each(entries_.rbegin(), entries_.rend(),
                  [this](const ReportEntry& entry) { take_setup_entry(entry, setup_); });
    require_window_and_camera();
    ObjectReader objects(possible_cameras(setup_).front().printed_by_rows);

    const auto is_shape = [](const ReportEntry& entry) {
      return entry.label == "box" || entry.label == "sphere" || entry.label == "plane" ||
             entry.label == "triangle";
    };
    const std::set<std::string> late_labels = labels_that_follow_cursors();
    const bool objects_follow_cursor = comes_after_cursor(is_shape);
    const auto end_click_with_objects = [&] {
      if (click_ && objects_follow_cursor) click_->objects = objects.objects_for_click();
      end_click();
    };
    for (const ReportEntry& entry : entries_) {
      if (entry.label == "cursor") end_click_with_objects();
      if (!entry.problem.empty()) continue;
      if (entry.label == "cursor") {
        click_.emplace().cursor = screen_numbers<2>(entry);
        if (!objects_follow_cursor) click_->objects = objects.objects_for_click();
      }
      if (belongs_to_click(entry)) take_click_entry(entry);
      if (entry.label == "meant" || entry.label == "hit") take_pick_entry(entry);
      take_setup_entry(entry, setup_);
      objects.take(entry);
      if (entry.label == "cursor") click_setup_ = setup_;
      if (late_labels.contains(entry.label)) take_setup_entry(entry, click_setup_);
    }
    end_click_with_objects();
    remark_on_limits(objects);
    if (report_.setups.empty()) report_.setups.push_back(setup_);
    return std::move(report_);
  }

 private:
  bool comes_after_cursor(bool (*is_wanted)(const ReportEntry&)) const {
    return std::ranges::find(entries_, "cursor", &ReportEntry::label) <
           std::ranges::find_if(entries_, is_wanted);
  }

  // The labels whose entries belong to the cursor before them, and not to the cursor after them. For example,
  // a program may print its projection once at the start, and its view matrix after each cursor.
  std::set<std::string> labels_that_follow_cursors() const {
    std::set<std::string> before_first;
    std::set<std::string> after_last;
    bool has_seen_cursor = false;
    for (const ReportEntry& entry : entries_) {
      if (entry.label == "cursor") {
        has_seen_cursor = true;
        after_last.clear();
      }
      (has_seen_cursor ? after_last : before_first).insert(entry.label);
    }
    const auto is_eye = [](const ReportEntry& entry) { return entry.label == "eye"; };
    const bool whole_camera_follows = comes_after_cursor(is_camera_matrix) && comes_after_cursor(is_eye);
    std::set<std::string> labels;
    for (const ReportEntry& entry : entries_) {
      const bool starts_late = !before_first.contains(entry.label);
      const bool ends_late = after_last.contains(entry.label);
      // A label may be missing before the first cursor only because the log was cut off. So it must also
      // appear after the last cursor, unless the whole camera follows the cursor.
      if (whole_camera_follows ? starts_late || ends_late : starts_late && ends_late)
        labels.insert(entry.label);
    }
    return labels;
  }

  // If a line with this label was skipped, the error says why, and does not say that the line is missing.
  [[noreturn]] void fail_for_lack_of(std::string_view label, const char* message) const {
    const auto skipped = std::ranges::find(entries_, label, &ReportEntry::label);
    if (skipped != entries_.end()) skipped->fail(skipped->problem);
    throw FileError(message);
  }

  void require_window_and_camera() const {
    if (std::ranges::all_of(entries_, [](const ReportEntry& entry) {
          return entry.numbers.empty() && entry.problem.empty();
        }))
      throw FileError(
          "no line has a label, such as \"window\" or \"cursor\", followed by numbers, so this is not a ray "
          "report");
    if (setup_.window.x == 0)
      fail_for_lack_of(
          "window", R"(the report needs a line such as "window 1280 720", in the same units as the cursor)");
    if (setup_.view_projection) return;
    const bool states_pose = setup_.stated.eye && setup_.stated.target;
    if (!setup_.view && !states_pose && !(setup_.projection && is_product(*setup_.projection)))
      fail_for_lack_of(
          "view",
          R"(the report needs a line "view" with 16 numbers, or "camera" for the camera-to-world matrix. If your program has no matrices, print "eye", "target", "up" and "fov_y")");
    if (!setup_.projection && !setup_.stated.fov_y_degrees)
      fail_for_lack_of(
          "projection",
          R"(the report needs a line "projection" with 16 numbers, or "fov_y" with the vertical field of view in degrees)");
  }

  // If this label's numbers do not show how many digits were printed, estimate that from all the matrices,
  // or from all the vectors.
  double error_in(const ReportEntry& entry, double value) const {
    const Rounding& of_label = by_label_.at(entry.label);
    // If a matrix shows only one decimal, its values are probably exact, such as 0.5.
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

  RoundedVector vector_in(const ReportEntry& entry) const {
    RoundedVector vector;
    for (int i = 0; i < std::min(3, static_cast<int>(entry.numbers.size())); ++i) {
      const double value = entry.numbers.at(static_cast<std::size_t>(i)).value;
      vector.value[i] = std::abs(value) < largest_reported_number ? value : NAN;
      vector.error[i] = error_in(entry, value);
    }
    return vector;
  }

  void take_stated_camera_entry(const ReportEntry& entry, StatedCamera& stated) {
    if (entry.label == "eye") stated.eye = vector_in(entry);
    if (entry.label == "target") stated.target = vector_in(entry);
    if (entry.label == "up") stated.up = vector_in(entry);
    if (entry.label != "fov_y") return;
    const double angle = entry.numbers.front().value;
    const bool is_in_radians = angle < glm::pi<double>();  // nobody draws with 3°
    if (is_in_radians)
      remark(fmt::format("The field of view is {:g}, so it was taken to be in radians.", angle));
    const double unit = is_in_radians ? glm::degrees(1.0) : 1;
    Rounding rounding;
    rounding.learn_from(entry.numbers);
    stated.fov_y_degrees = unit * angle;
    stated.fov_error = unit * rounding.error_of(angle);
  }

  void take_setup_entry(const ReportEntry& entry, ReportedSetup& setup) {
    if (!entry.problem.empty()) return;
    const std::string& label = entry.label;
    take_stated_camera_entry(entry, setup.stated);
    if (label == "max_distance") report_.max_distance = entry.numbers.front().value;
    if (label == "stretched") setup.is_stretched_on_purpose = lower_case(entry.words) == "yes";
    if (label == "view_projection") setup.view_projection = matrix_in(entry);
    if (label == "window") setup.window = size_numbers<2>(entry);
    if (label == "framebuffer") setup.framebuffer = size_numbers<2>(entry);
    if (label == "view_rect") setup.view_rect = size_numbers<4>(entry);
    if (label == "cursor_from") setup.cursor_from_bottom = chooses_second(entry, "top", "bottom");
    if (label == "depth_range")
      setup.lowest_ndc_z = !entry.words.starts_with('0') && chooses_second(entry, "0", "-1") ? -1 : 0;
    if (label == "looks_along") setup.forward_z = chooses_second(entry, "z", "-z") ? -1 : 1;
    if (label == "ndc_y") setup.ndc_y_up = chooses_second(entry, "down", "up");
    if (label == "projection") setup.projection = matrix_in(entry);
    if (label != "view" && label != "camera") return;
    setup.view = matrix_in(entry);
    setup.view_is_inverted = label == "camera";
  }

  // Reading a camera is slow, so once an orthographic camera has been found, it is not checked again.
  bool has_orthographic_camera() {
    has_seen_orthographic_ = has_seen_orthographic_ || possible_cameras(setup_).front().orthographic;
    return has_seen_orthographic_;
  }

  void take_click_entry(const ReportEntry& entry) {
    if (!click_)
      return remark(fmt::format("An entry \"{}\" was skipped, because no readable cursor comes before it.",
                                entry.label));
    if (entry.numbers.size() == 2 && !has_orthographic_camera())
      entry.fail("it needs 3 numbers, and has 2. Two are enough only with an orthographic projection");
    const RoundedVector vector = vector_in(entry);
    const double w = entry.numbers.size() == 4 ? entry.numbers[3].value : 1;
    if (entry.label != "direction" && w != 0 && w != 1)
      remark(fmt::format("\"{}\" has a w that is not 1. Its x, y and z were used without dividing by w.",
                         entry.label));
    // A camera that is printed between a cursor and its ray belongs to that click.
    const bool gives_ray = entry.label == "direction" || entry.label == "far" || entry.label == "point";
    if (gives_ray && !click_->has_ray() && !far_) click_setup_ = setup_;
    if (entry.label == "origin") click_->origin = vector;
    if (entry.label == "near") near_ = vector;
    if (entry.label == "direction") click_->direction = vector;
    if (entry.label == "far") far_ = vector;
    if (entry.label == "point") click_->point = vector;
    if (entry.label == "surface") click_->surface = vector;
  }

  void take_pick_entry(const ReportEntry& entry) {
    if (click_ && entry.label == "hit") hit_names_.push_back(name_in(entry));
    if (entry.label != "meant") return;
    if (!click_)
      return remark(
          R"(An entry "meant" has no readable cursor before it. Print it after its own click's cursor.)");
    click_->meant = name_in(entry);
  }

  // Many unrelated log lines start with "hit". Such a line is used only if it names a known object, or if the
  // click has a "meant" entry.
  static std::optional<std::string> hit_among(const std::vector<std::string>& names,
                                              const ReportedClick& click) {
    const auto is_known = [&](const std::string& name) {
      return name == no_object ||
             std::ranges::any_of(click.objects, [&](const auto& object) { return object->name == name; });
    };
    const auto known = std::ranges::find_if(names, is_known);
    if (known != names.end()) return *known;
    if (!click.meant || names.empty()) return std::nullopt;
    return std::ranges::count(names, *click.meant) > 0 ? *click.meant : names.front();
  }

  void end_click() {
    auto click = std::exchange(click_, std::nullopt);
    const auto near = std::exchange(near_, std::nullopt);
    const auto far = std::exchange(far_, std::nullopt);
    const auto hit_names = std::exchange(hit_names_, {});
    if (!click) return;
    click->hit = hit_among(hit_names, *click);
    if (!click->origin) click->origin = near;
    if (const auto& start = near ? near : click->origin; far && start && !click->direction)
      click->direction = RoundedVector{far->value - start->value, far->error + start->error};
    click->point_is_on_far_plane = far && !click->has_ray();
    if (click->point_is_on_far_plane) click->point = far;
    const bool says_what_was_picked = click->meant || (click->hit && !click->objects.empty());
    if (!click->has_ray() && !says_what_was_picked)
      return remark(R"(A cursor was skipped, because it has no "direction", "far" or "point" entry.)");
    if (++clicks_seen_ > most_clicks) return;
    if (report_.setups.empty() || report_.setups.back() != click_setup_)
      report_.setups.push_back(click_setup_);
    click->setup_index = report_.setups.size() - 1;
    report_.clicks.push_back(*click);
  }

  // These are added even if there are already many other remarks.
  void remark_on_limits(const ObjectReader& objects) {
    if (clicks_seen_ > most_clicks)
      report_.remarks.push_back(fmt::format("Only the first {} clicks were read.", most_clicks));
    if (objects.has_too_many())
      report_.remarks.push_back(fmt::format("Only the first {} objects were read.", most_objects));
  }

  void remark(const std::string& text) {
    constexpr std::size_t most_remarks = 8;  // a long log could give one for every line
    if (report_.remarks.size() < most_remarks && std::ranges::count(report_.remarks, text) == 0)
      report_.remarks.push_back(text);
  }

  std::vector<ReportEntry> entries_;
  std::map<std::string, Rounding> by_label_;
  Rounding matrices_, vectors_;
  ReportedSetup setup_, click_setup_;
  std::optional<ReportedClick> click_;
  bool has_seen_orthographic_ = false;
  std::size_t clicks_seen_ = 0;
  // These are of the click that is being read.
  std::optional<RoundedVector> near_, far_;
  std::vector<std::string> hit_names_;
  Report report_;
};

}  // namespace

Report read_report(std::string bytes) {
  return ReportBuilder(entries_of(decode_text(std::move(bytes)))).build();
}

}  // namespace pickray
