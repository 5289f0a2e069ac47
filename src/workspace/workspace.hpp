// The app's whole state. Actions change it, and each frame computes one Trace from it.
#pragma once

#include <list>

#include "course/prediction.hpp"
#include "diagnose/grading/grader.hpp"
#include "explain/morph.hpp"
#include "scene/drag.hpp"
#include "workspace/document.hpp"
#include "workspace/file_chooser.hpp"
#include "workspace/loading.hpp"
#include "workspace/own_method.hpp"
#include "workspace/preferences.hpp"

namespace pickray {

enum class OpenScreen { explore, contents, lesson_page, fix };

// The animation from what was on the screen before to a lesson's page.
struct PageTransition {
  double progress = 1;
  double timeline_from = 0, timeline_to = 0;

  bool moving() const { return progress < 1; }
  double eased() const { return glm::smoothstep(0.0, 1.0, progress); }
};

struct LessonRun {
  Lesson lesson;
  Document saved_document;  // the user's own work, which is restored when they leave the lesson
  std::size_t page_index = 0;
  std::size_t round = 0;       // how many times the page's question has been asked again
  bool tried = false;          // the student has changed the scene in an attempt at the task
  bool clicks_by_key = false;  // a key has just asked for a click where the cursor is
  bool task_done = false;
  bool revealed = false;  // the answer is shown, because the student got it right or asked for it
  bool answer_focused = false;
  bool is_typing_answer = false;  // there is text in the box that has not been checked yet
  std::string typed{};
  std::optional<GradedAnswer> graded{};
  std::optional<Mistake> guessed_mistake{};  // the student's last guess at the hidden mistake
  std::optional<Document> suspended_page{};  // the page as it was left, while its scene is open in Explore
  bool shows_example = false;  // Explore shows a scene that a link in the text opened, and not the page's own
  PageTransition transition{};

  const Page& page() const { return lesson.pages.at(page_index); }
  // The page's original scene, without the student's changes.
  Scene scene() const { return scene_of(page(), round); }
  bool finished() const { return task_done || revealed || !page().asks_something(); }
};

// The state of the animation along the timeline, from one space to the next.
struct Playback {
  int direction = 0;  // +1 toward window space, -1 toward world space, 0 when paused
  double until = 0;
  double pause_seconds = 0;  // seconds left to wait at the current stop
};

// The state of the Fix my ray screen.
struct FixState {
  std::size_t snippet = 0;
  std::string text;      // the report, as pasted
  int text_version = 0;  // goes up when the text is replaced other than by typing
  std::optional<Diagnosis> diagnosis;
  std::string error;          // why there is no diagnosis
  glm::dvec2 orbit{-55, 22};  // yaw and pitch, in degrees, of the view of the user's camera
  bool snippet_is_open = false;

  bool shows_snippet() const { return snippet_is_open || (!diagnosis && error.empty()); }
  bool shows_diagnosis() const { return diagnosis && !snippet_is_open; }
};

struct FileState {
  // What to do once the user has saved or discarded their edits: show `document`, or quit if it is empty.
  struct PendingAction {
    std::optional<Document> document;
  };

  FilePurpose purpose = FilePurpose::open;
  std::optional<FileChooser> chooser;
  Path last_folder;
  std::unique_ptr<Loading> loading;
  std::list<std::unique_ptr<Loading>> abandoned;  // cancelled, but their threads have not yet ended
  std::optional<PendingAction> pending_action;
  bool may_quit = false;
};

struct Workspace {
  explicit Workspace(Host& within) : host(&within) {}

  Host* host;
  OpenScreen screen = OpenScreen::explore;
  Document document;
  Preferences preferences;
  Preferences saved_preferences;  // as saved: flags for this run do not change them
  std::optional<LessonRun> lesson;
  bool wants_full_text = false;     // a page shows all of its prose, and not only its slide
  bool follows_short_path = false;  // turning a page skips those that are not on the short path
  int scroll_steps = 0;             // presses of the Down arrow in Learn, minus those of the Up arrow
  FileState files;
  FixState fix;
  std::optional<OwnMethod> own_method;  // set while the user's own program is the chosen method
  std::optional<Grader> grader;         // the grading of that program, if it was asked for
  AssignmentPart graded_part = AssignmentPart::rays;

  bool follows_mouse = false;  // true if the cursor follows the mouse, false if it stays where it was left
  bool looking = false;        // the mouse is turning the camera
  double fly_speed = 1;        // a factor, set by the wheel
  std::optional<Drag> drag;
  int gesture = 1;  // counts presses of the mouse button, to group edits for undo

  std::optional<Framing> framing;  // what the observer keeps in view; reset it to compute it again
  Playback playback;
  std::optional<StepId> hovered_step;
  std::string lit_term;          // the term under the mouse, in a formula or a figure
  int scenes_shown = 0;          // counts the times that the whole scene has been replaced
  bool explains_mirror = false;  // the user has just made a right-handed scene left-handed

  bool presenting = false;
  bool printing = false;           // slides are being saved, so no controls are drawn
  bool shows_figure_only = false;  // a page's figures fill the window, because its text is in a document
  bool panel_was_open = true;
  bool help_open = false;
  std::string status;  // a message that is shown until the next click or key press
  Warnings warnings;
  std::string error;
  bool wants_screenshot = false;

  Scene& scene() { return document.scene; }
  const Scene& scene() const { return document.scene; }
  ViewState& view() { return document.scene.view; }
  const ViewState& view() const { return document.scene.view; }
  // The document that holds the user's own work, even during a lesson.
  const Document& user_document() const { return lesson ? lesson->saved_document : document; }
  // Null unless a lesson's page is the open screen.
  const Page* open_page() const {
    return screen == OpenScreen::lesson_page && lesson ? &lesson->page() : nullptr;
  }
  // Explore is shown by itself, or as the figure of a page.
  bool shows_explore() const {
    return screen == OpenScreen::explore || (open_page() != nullptr && open_page()->shows_explore());
  }
  bool shows_full_text() const {
    const Page* page = open_page();
    return page != nullptr && (page->figures.front().kind == PageFigure::Kind::none ||
                               (wants_full_text && page->has_more_text()));
  }
  // In the web page, the editor for the user's own method takes the place of the step's figure.
  bool shows_editor() const {
    return own_method && !lesson && screen == OpenScreen::explore &&
           view().shown_panel() == Panel::diagrams && host->is_in_browser();
  }
  bool fixing() const { return screen == OpenScreen::fix; }
  // True if the course fills the window: with its contents, or with a page that has its own figures.
  bool learning() const { return !shows_explore() && !fixing(); }
  bool has_dialog() const { return files.chooser || files.pending_action || !error.empty() || help_open; }
};

}  // namespace pickray
