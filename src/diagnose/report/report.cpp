#include "diagnose/report/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "diagnose/report/derived_matrices.hpp"
#include "diagnose/report/entry_order.hpp"
#include "diagnose/report/entry_values.hpp"
#include "diagnose/report/object_reader.hpp"
#include "diagnose/report/reported_camera.hpp"
#include "diagnose/report/rounding.hpp"
#include "files/file_error.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

constexpr std::size_t most_clicks = 200;  // more would slow the diagnosis down, and show nothing new

// Reads the entries from first to last. It always holds the latest camera and window in `setup_`, and each
// click takes a copy of that.
class ReportBuilder {
 public:
  explicit ReportBuilder(std::vector<ReportEntry> entries)
      : entries_(std::move(entries)), values_(entries_), order_(order_of(entries_)) {
    for (const ReportEntry& entry : entries_) {
      if (!entry.problem.empty()) remark("Skipped " + entry.message(entry.problem) + ".");
      if (entry.is_vector() && entry.numbers.size() == 2) setup_.has_2d_points = true;
    }
  }

  Report build() && {
    // A click may be printed before the window or the matrices, so `setup_` starts with the first value of
    // each label. This loop runs backward, so each value overwrites those from further down the log.
    std::for_each(entries_.rbegin(), entries_.rend(),
                  [this](const ReportEntry& entry) { take_setup_entry(entry, setup_); });
    require_window_and_camera();
    ObjectReader objects(possible_cameras(setup_).front().printed_by_rows);

    for (const ReportEntry& entry : entries_) {
      if (entry.label == "cursor") end_click(objects);
      if (!entry.problem.empty()) continue;
      if (entry.label == "cursor") start_click(entry, objects);
      update_click_setup(entry);
      if (entry.is_click_vector()) take_click_entry(entry);
      if (entry.label == "meant" || entry.label == "hit") take_pick_entry(entry);
      take_setup_entry(entry, setup_);
      objects.take(entry);
    }
    end_click(objects);
    remark_on_limits(objects);
    if (report_.setups.empty()) report_.setups.push_back(setup_);
    return std::move(report_);
  }

 private:
  // If a line with this label was skipped, this throws the reason for that. Otherwise it throws `message`.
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
    if (!setup_.view && !setup_.look_at.has_eye_and_target() &&
        !(setup_.projection && is_product(*setup_.projection)))
      fail_for_lack_of(
          "view",
          R"(the report needs a line "view" with 16 numbers, or "camera" for the camera-to-world matrix. If your program has no matrices, print "eye", "target", "up" and "fov_y")");
    if (!setup_.projection && !setup_.look_at.fov_y_degrees)
      fail_for_lack_of(
          "projection",
          R"(the report needs a line "projection" with 16 numbers, or "fov_y" with the vertical field of view in degrees)");
  }

  void take_look_at_camera_entry(const ReportEntry& entry, LookAtCamera& look_at) {
    if (entry.label == "eye") look_at.eye = values_.vector_in(entry);
    if (entry.label == "target") look_at.target = values_.vector_in(entry);
    if (entry.label == "up") look_at.up = values_.vector_in(entry);
    if (entry.label != "fov_y") return;
    const double angle = entry.numbers.front().value;
    const bool is_in_radians = angle < glm::pi<double>();  // a field of view below 3.14° is very unlikely
    if (is_in_radians)
      remark(fmt::format("The field of view is {:g}, so it was taken to be in radians.", angle));
    const double unit = is_in_radians ? glm::degrees(1.0) : 1;
    Rounding rounding;
    rounding.learn_from(entry.numbers);
    look_at.fov_y_degrees = unit * angle;
    look_at.fov_error = unit * rounding.error_of(angle);
  }

  void take_setup_entry(const ReportEntry& entry, ReportedSetup& setup) {
    if (!entry.problem.empty()) return;
    const std::string& label = entry.label;
    take_look_at_camera_entry(entry, setup.look_at);
    if (label == "max_distance") report_.max_distance = entry.numbers.front().value;
    if (label == "stretched") setup.is_stretched_on_purpose = entry.words == "yes";
    if (label == "view_projection") setup.view_projection = values_.matrix_in(entry);
    if (label == "window") setup.window = size_in(entry);
    if (label == "framebuffer") setup.framebuffer = size_in(entry);
    if (label == "view_rect") setup.view_rect = rectangle_in(entry);
    if (label == "cursor_from") setup.cursor_from_bottom = chooses_second(entry, "top", "bottom");
    if (label == "depth_range")
      setup.lowest_ndc_z = !entry.words.starts_with('0') && chooses_second(entry, "0", "-1") ? -1 : 0;
    if (label == "looks_along") setup.forward_z = chooses_second(entry, "z", "-z") ? -1 : 1;
    if (label == "ndc_y") setup.ndc_y_up = chooses_second(entry, "down", "up");
    if (label == "projection") setup.projection = values_.matrix_in(entry);
    if (label != "view" && label != "camera") return;
    setup.view = values_.matrix_in(entry);
    setup.view_is_inverted = label == "camera";
  }

  // Reading a camera is slow, so once an orthographic camera has been found, it is not checked again.
  bool has_orthographic_camera() {
    has_seen_orthographic_ = has_seen_orthographic_ || possible_cameras(setup_).front().orthographic;
    return has_seen_orthographic_;
  }

  void start_click(const ReportEntry& cursor, ObjectReader& objects) {
    click_.emplace().cursor = position_in(cursor);
    if (!order_.objects_follow_cursor) click_->objects = objects.objects_for_click();
    click_setup_ = setup_;
  }

  // A click starts with the camera and window that were printed before its cursor. Later entries change those
  // in two cases.
  void update_click_setup(const ReportEntry& entry) {
    // Everything that is printed between the cursor and its ray belongs to this click.
    const bool gives_ray = entry.label == "direction" || entry.label == "far" || entry.label == "point";
    if (gives_ray && click_ && !click_->has_ray() && !far_) click_setup_ = setup_;
    // If this log always prints a label after the cursor, that entry belongs to this click too.
    if (order_.labels_after_cursor.contains(entry.label)) take_setup_entry(entry, click_setup_);
  }

  void take_click_entry(const ReportEntry& entry) {
    if (!click_)
      return remark(fmt::format("An entry \"{}\" was skipped, because no readable cursor comes before it.",
                                entry.label));
    if (entry.numbers.size() == 2 && !has_orthographic_camera())
      entry.fail("it needs 3 numbers, and has 2. Two are enough only with an orthographic projection");
    const RoundedVector vector = values_.vector_in(entry);
    const double w = entry.numbers.size() == 4 ? entry.numbers[3].value : 1;
    if (entry.label != "direction" && w != 0 && w != 1)
      remark(fmt::format("\"{}\" has a w that is not 1. Its x, y and z were used without dividing by w.",
                         entry.label));
    if (entry.label == "surface" && !std::isfinite(glm::length(vector.value)))
      return remark(R"(An entry "surface" was skipped, because it contains NaN or infinity.)");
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

  void end_click(ObjectReader& objects) {
    auto click = std::exchange(click_, std::nullopt);
    const auto near = std::exchange(near_, std::nullopt);
    const auto far = std::exchange(far_, std::nullopt);
    const auto hit_names = std::exchange(hit_names_, {});
    if (!click) return;
    if (order_.objects_follow_cursor) click->objects = objects.objects_for_click();
    click->hit = hit_among(hit_names, *click);
    if (!click->origin) click->origin = near;
    if (const auto& start = near ? near : click->origin; far && start && !click->direction)
      click->direction = RoundedVector{far->value - start->value, far->error + start->error};
    click->point_is_from_far_entry = far && !click->has_ray();
    if (click->point_is_from_far_entry) click->point = far;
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
  EntryValues values_;
  EntryOrder order_;
  ReportedSetup setup_;
  bool has_seen_orthographic_ = false;
  std::size_t clicks_seen_ = 0;
  // These belong to the click that is being read.
  std::optional<ReportedClick> click_;
  ReportedSetup click_setup_;
  std::optional<RoundedVector> near_, far_;
  std::vector<std::string> hit_names_;
  Report report_;
};

}  // namespace

Report read_report(std::string bytes) {
  return ReportBuilder(entries_of(decode_text(std::move(bytes)))).build();
}

}  // namespace pickray
