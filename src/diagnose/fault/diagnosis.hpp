// Finds what is wrong with the rays in a report: the kind of fault, and the known mistakes that cause
// it.
#pragma once

#include "diagnose/fault/fault.hpp"
#include "diagnose/fault/hits/hit_program.hpp"
#include "diagnose/report/reported_camera.hpp"
#include "picking/mistakes.hpp"

namespace pickray {

// One click, as the Fix my ray screen draws it. Both cursors are measured from the window's top left.
struct ClickResult {
  glm::dvec2 cursor;
  std::optional<glm::dvec2> picked_cursor;  // the place on the screen that the reported ray goes through
  Line correct, reported;
  std::optional<glm::dvec3> point, surface;
  bool is_correct;  // true if its ray is correct, or if it has no ray
  bool picks_wrongly = false;
  std::size_t index = 0;  // in Report::clicks
};

// One click that picked the wrong thing, as the Fix my ray screen draws it.
struct WrongPick {
  Line ray;
  MistakeSet mistakes{};
  std::shared_ptr<const ReportedObject> expected{}, picked{};  // null for nothing
  std::optional<glm::dvec3> expected_point{}, picked_point{};
  TestedObject tested{};
  std::optional<double> max_distance{};
};

// What the report had enough information to check.
struct Checked {
  bool direction = false, origin = false, point = false, hit = false;
};

struct Diagnosis {
  FaultDescription description;
  std::vector<MistakeSet> explanations;         // each one reproduces the report; the likeliest is first
  std::optional<double> error_degrees;          // of the worst click
  std::optional<glm::dvec3> correct_direction;  // of the first click that has a ray

  // These cursors are measured as the user's program measures them.
  std::optional<glm::dvec2> separating_cursor;  // a click here would rule out some possible mistakes
  std::optional<glm::dvec2> suggested_cursor;   // where the user is asked to click next
  std::string advice;

  Checked checked;
  std::string what_was_checked;      // sentences that say what was checked, and what was not
  std::vector<std::string> read_as;  // how the report was understood: its handedness, projection and window
  std::vector<std::string> remarks;

  // If the report has several cameras, these are for the one that clicks_of_worst_camera() chooses.
  ReportedCamera camera;
  CameraSetup setup;
  std::vector<ClickResult> clicks;
  ReportedObjects objects;
  std::optional<WrongPick> wrong_pick;

  bool is_correct() const { return description.kind == FaultKind::none; }
};

// Throws FileError if the report's matrices are not those of a camera.
Diagnosis diagnose(const Report& report);

}  // namespace pickray
