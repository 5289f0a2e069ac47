// The app's whole state, as a plain value. Input and widgets change it; once a frame it gives one trace.
#pragma once

#include "render/surface_pass.hpp"
#include "teaching/compare.hpp"
#include "teaching/diagnose.hpp"
#include "teaching/lesson.hpp"
#include "teaching/morph.hpp"
#include "ui/document.hpp"
#include "ui/preferences.hpp"

namespace pickray {

struct LessonRun {
  Lesson lesson;
  Document users;  // put back on leaving
  std::size_t page_index = 0;
  bool task_done = false;
  bool revealed = false;
  bool answer_focused = false;
  std::string typed{};
  std::optional<Marking> marking{};

  const Page& page() const { return lesson.pages.at(page_index); }
};

// An object being moved by meeting the ray with a plane.
struct Drag {
  std::size_t object;
  glm::dvec3 grabbed;  // the point on the object, where the drag began
  glm::dvec3 normal;
  glm::dvec3 start_position;
  glm::dvec3 now;  // where the ray meets the plane
  bool moving = false;
};

struct DiagnoseForm {
  struct Question {
    CameraSetup setup;
    glm::dvec2 cursor, direction;
    bool operator==(const Question&) const = default;
  };

  std::string cursor, direction;  // as typed
  std::optional<Question> answered;
  Diagnosis diagnosis;
};

struct Workspace {
  Document document;
  Preferences preferences;
  std::optional<LessonRun> lesson;

  bool follows_mouse = false;  // the cursor is the mouse, not a place that was left behind
  bool looking = false;        // the mouse is captured
  double fly_speed = 1;        // a factor, set by the wheel
  std::optional<Drag> drag;
  int gesture = 1;  // counts presses of the mouse button, to group edits for undo
  bool dragging_image_plane = false;

  std::optional<Framing> framing;  // none asks for a new one
  int playing = 0;                 // the timeline's direction
  double play_until = 0;
  double dwell = 0;  // seconds left to rest at a stop
  std::optional<StepId> hovered_step;
  bool all_steps = false;
  std::optional<std::pair<StepId, float>>
      steps_scrolled_for;  // the step kept in sight, and the panel's height then

  bool presenting = false;
  bool panel_was_open = true;
  bool help_open = false;
  std::string status;  // until the next click or key
  std::vector<std::string> warnings;
  std::string error;
  bool wants_screenshot = false;
  float lesson_height = 0;  // that the open page needs
  std::optional<Mistake> last_mistake;
  // What the user's layout prints on the key that has this place on a US keyboard.
  std::string (*key_name)(char place) = [](char place) { return std::string(1, place); };

  DiagnoseForm diagnose;
  std::optional<std::pair<Precision, MethodCosts>> method_costs;
  std::optional<std::pair<Viewport, DepthProbe::Costs>> readback_costs;

  Scene& scene() { return document.scene; }
  const Scene& scene() const { return document.scene; }
  ViewState& view() { return document.scene.view; }
  const ViewState& view() const { return document.scene.view; }
};

}  // namespace pickray
