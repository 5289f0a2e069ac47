// The app's whole state. Actions change it, and once a frame it gives one trace.
#pragma once

#include <list>

#include "course/prediction.hpp"
#include "diagnose/grading/grader.hpp"
#include "explain/morph.hpp"
#include "workspace/document.hpp"
#include "workspace/file_chooser.hpp"
#include "workspace/loading.hpp"
#include "workspace/own_method.hpp"
#include "workspace/preferences.hpp"

namespace pickray {

enum class OpenScreen { explore, contents, lesson_page, fix };

// The smooth move to a page from what was shown before it.
struct Arrival {
  double progress = 1;
  double timeline_from = 0, timeline_to = 0;

  bool moving() const { return progress < 1; }
  double eased() const { return glm::smoothstep(0.0, 1.0, progress); }
};

struct LessonRun {
  Lesson lesson;
  Document users;  // put back on leaving
  std::size_t page_index = 0;
  std::size_t round = 0;  // the times that the page has been asked again
  bool tried = false;
  bool task_done = false;
  bool revealed = false;  // by a right answer, or on request
  bool answer_focused = false;
  bool is_typing_answer = false;  // there is text in the box that has not been checked yet
  std::string typed{};
  std::optional<Marking> marking{};
  std::optional<Mistake> accused{};     // the last guess at a mystery
  std::optional<Document> left_page{};  // the page as it was left, while its scene is open in Explore
  Arrival arrival{};

  const Page& page() const { return lesson.pages.at(page_index); }
  // As the page sets it up, whatever has been changed since.
  Scene scene() const { return scene_of(page(), round); }
  bool finished() const { return task_done || revealed; }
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

struct Playback {
  int direction = 0;  // along the timeline, or 0 at rest
  double until = 0;
  double dwell = 0;  // seconds left to rest at a stop
};

// The Fix my ray screen.
struct FixState {
  std::size_t snippet = 0;
  std::string text;  // the report, as pasted
  int edition = 0;   // goes up when the text is replaced other than by typing
  std::optional<Diagnosis> diagnosis;
  std::string error;          // why there is no diagnosis
  glm::dvec2 orbit{-55, 22};  // degrees round and above the reported camera
};

struct FileState {
  // What is waiting for unsaved edits to be dealt with: a document to show, or else quitting.
  struct HeldBack {
    std::optional<Document> document;
  };

  FilePurpose purpose = FilePurpose::open;
  std::optional<FileChooser> chooser;
  Path last_folder;
  std::unique_ptr<Loading> loading;
  std::list<std::unique_ptr<Loading>> abandoned;  // cancelled, but their threads have not yet ended
  std::optional<HeldBack> held_back;
  bool may_quit = false;
};

struct Workspace {
  explicit Workspace(Host& within) : host(&within) {}

  Host* host;
  OpenScreen screen = OpenScreen::explore;
  Document document;
  Preferences preferences;
  Preferences kept_preferences;  // without what a flag has set for this run
  std::optional<LessonRun> lesson;
  FileState files;
  FixState fix;
  std::optional<OwnMethod> own_method;  // while it is the chosen one
  std::optional<Grader> grader;         // of that method, once it has been asked for

  bool follows_mouse = false;  // the cursor is the mouse, not a place that was left behind
  bool looking = false;        // the mouse is turning the camera
  double fly_speed = 1;        // a factor, set by the wheel
  std::optional<Drag> drag;
  int gesture = 1;  // counts presses of the mouse button, to group edits for undo

  std::optional<Framing> framing;  // none asks for a new one
  Playback playback;
  std::optional<StepId> hovered_step;
  std::string lit_term;  // pointed at, in a formula or a figure
  int scenes_shown = 0;  // counts the times that the whole scene has been replaced
  std::optional<Mistake> last_mistake;

  bool presenting = false;
  bool printing = false;  // for slides, which have nothing to click
  bool panel_was_open = true;
  bool help_open = false;
  std::string status;  // until the next click or key
  Warnings warnings;
  std::string error;
  bool wants_screenshot = false;

  Scene& scene() { return document.scene; }
  const Scene& scene() const { return document.scene; }
  ViewState& view() { return document.scene.view; }
  const ViewState& view() const { return document.scene.view; }
  // The document that holds the user's own work, even during a lesson.
  const Document& users_document() const { return lesson ? lesson->users : document; }
  // Null unless a lesson's page is the open screen.
  const Page* open_page() const {
    return screen == OpenScreen::lesson_page && lesson ? &lesson->page() : nullptr;
  }
  // Explore is shown by itself, or as the figure of a page.
  bool shows_explore() const {
    return screen == OpenScreen::explore || (open_page() != nullptr && open_page()->shows_explore());
  }
  bool fixing() const { return screen == OpenScreen::fix; }
  // The course has the window to itself: its contents, or a page with figures of its own.
  bool learning() const { return !shows_explore() && !fixing(); }
  bool has_dialog() const { return files.chooser || files.held_back || !error.empty() || help_open; }
};

}  // namespace pickray
