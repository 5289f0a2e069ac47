// The File, Scene, Figures, Lessons and View menus.
#include <fmt/format.h>

#include <array>
#include <utility>

#include "course/built_in.hpp"
#include "explain/trace_output.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

// Shortcuts are not shown on a touch screen.
const char* key_shown(const char* key) {
  return style().by_touch ? nullptr : key;
}

// A menu item whose shortcut is the key that types `place` on a US keyboard. It shows the user's own label
// for that key.
bool item(const Workspace& workspace, const char* text, char place, bool on = false) {
  return menu_item(text, key_shown(workspace.host->key_name(place).c_str()), on);
}

using Contents = void (*)(const Frame&);

// While one menu is open, the next opens as soon as the mouse reaches its title. Dear ImGui would take the
// click that follows as a request to close it again, so that click is hidden from it.
bool begin_menu(const Frame& frame, const char* title) {
  ImGuiIO& io = ImGui::GetIO();
  std::string& clicked_menu = frame.memory.clicked_menu;
  const float left = ImGui::GetCursorScreenPos().x - ImGui::GetStyle().ItemSpacing.x / 2;
  const float width = ImGui::CalcTextSize(title).x + 2 * ImGui::GetStyle().ItemSpacing.x;
  const Rect place{{left, frame.layout.top.min.y}, {left + width, frame.layout.top.max.y}};
  const bool was_open = ImGui::IsPopupOpen(title);
  if (!was_open && clicked_menu == title) clicked_menu.clear();
  const bool is_clicked = ImGui::IsMouseClicked(0) && place.contains(vec(io.MousePos));
  if (!is_clicked) return open_menu(title);
  const bool was_opened_by_hover = was_open && clicked_menu != title;
  clicked_menu = title;
  if (!was_opened_by_hover) return open_menu(title);

  // Some versions of Dear ImGui detect a click by this flag, and others by a duration of 0.
  io.MouseClicked[0] = false;
  io.MouseDownDuration[0] = io.DeltaTime;
  return open_menu(title);
}

// On a narrow screen, a submenu expands inside its parent menu instead of beside it.
void submenu(const Frame& frame, const char* title, Contents contents) {
  const bool unfolds = menus_are_folded(frame);
  constexpr ImGuiTreeNodeFlags whole_row =
      ImGuiTreeNodeFlags_SpanAvailWidth | ImGuiTreeNodeFlags_FramePadding;
  const bool is_open = unfolds ? ImGui::TreeNodeEx(title, whole_row) : begin_menu(frame, title);
  if (unfolds) tab_stop(spoken_name(title, "menu"));
  if (!is_open) return;
  {
    const TouchSpacing touch_spacing;
    contents(frame);
  }
  if (unfolds) {
    ImGui::TreePop();
  } else {
    ImGui::EndMenu();
  }
}

bool shortcut_item(const Frame& frame, const char* text, const char* usual, bool on = false) {
  return menu_item(text, key_shown(frame.workspace.host->shortcut(usual).c_str()), on);
}

void file_menu(const Frame& frame) {
  const bool is_in_browser = frame.workspace.host->is_in_browser();
  if (shortcut_item(frame, "Open…", "Ctrl+O")) frame.act(choose_file, FilePurpose::open);
  if (shortcut_item(frame, "Save", "Ctrl+S")) frame.act(save);
  if (!is_in_browser && menu_item("Save as…", "Ctrl+Shift+S")) frame.act(choose_file, FilePurpose::save);
  ImGui::Separator();
  if (is_in_browser && menu_item("Copy link")) frame.act(copy_link);
  if (shortcut_item(frame, "Save a screenshot", "F12")) frame.act(ask_for_screenshot);
  if (menu_item("Copy the steps as text", key_shown("Ctrl+C")))
    frame.act(copy_text, trace_text(frame.trace), "the steps as text");
  if (shortcut_item(frame, "Copy the steps as LaTeX", "Ctrl+Shift+C"))
    frame.act(copy_text, trace_latex(frame.trace), "the steps as LaTeX");
  if (is_in_browser) return;
  ImGui::Separator();
  if (menu_item("Quit", "Ctrl+Q")) frame.act(quit);
}

void scene_menu(const Frame& frame) {
  const Document& document = frame.workspace.document;
  if (menu_item("Undo", key_shown("Ctrl+Z"), false, document.can_undo())) frame.act(undo);
  if (menu_item("Redo", key_shown("Ctrl+Y"), false, document.can_redo())) frame.act(redo);
  if (menu_item("Add or edit objects")) frame.act(show_panel, Panel::objects);
  if (menu_item("Remove the selected object", key_shown("Delete"), false, document.selected().has_value()))
    frame.act(remove_selected);
  if (item(frame.workspace, "Reset the camera", 'R')) frame.act(reset_camera);
  ImGui::Separator();
  label("Open an example", theme().dim);
  if (menu_item("The opening scene")) frame.act(open_built_in, "start");
  if (menu_item("A larger scene")) frame.act(open_built_in, "default");
  if (menu_item("Simple shapes, for the hit tests")) frame.act(open_built_in, "shapes");
  if (menu_item("Terrain with a thin ridge")) frame.act(open_built_in, "ridge");
  if (menu_item("An empty floor")) frame.act(open_built_in, "stage");
}

void figures_menu(const Frame& frame) {
  const auto figure_item = [&](const char* text, FigureId figure) {
    if (!menu_item(text)) return;
    frame.act(open_figure, figure, frame.layout.is_upright());
    aim_at_subject_of(frame, figure);
  };
  label("Building the ray", theme().dim);
  figure_item("From the window to NDC", FigureId::rulers);
  figure_item("The field of view and the image plane", FigureId::above);
  figure_item("The axes of a tilted camera", FigureId::basis);
  figure_item("The view matrix V", FigureId::view_matrix);
  figure_item("The projection matrix P", FigureId::projection_matrix);
  ImGui::Separator();
  label("Finding the hit", theme().dim);
  figure_item("The ray in object space", FigureId::object_space);
  figure_item("Ray and plane", FigureId::plane);
  figure_item("Ray and sphere", FigureId::sphere);
  figure_item("Ray and box", FigureId::slabs);
  figure_item("Ray and triangle", FigureId::triangle);
  figure_item("Searching a mesh with a BVH", FigureId::bvh);
  figure_item("Picking with an ID buffer", FigureId::id_buffer);
  figure_item("Dragging an object", FigureId::drag);
}

void lessons_menu(const Frame& frame) {
  const Workspace& workspace = frame.workspace;
  int number = 0;
  for (const Lesson& lesson : built_in_lessons()) {
    const bool running = workspace.lesson && workspace.lesson->lesson.name == lesson.name;
    if (menu_item(fmt::format("{}  {}", ++number, lesson.title).c_str(), nullptr, running))
      frame.act(start_lesson, lesson, 0);
  }
  ImGui::Separator();
  if (menu_item("Contents")) frame.act(show_contents);
  for (std::size_t i = 0; i < reference_lesson().pages.size(); ++i) {
    if (menu_item(reference_lesson().pages[i].title.c_str())) frame.act(start_lesson, reference_lesson(), i);
  }
  if (workspace.host->is_in_browser() && menu_item("Download a worksheet")) frame.act(download_worksheet);
  if (workspace.host->is_in_browser() && menu_item("Write your own method")) {
    frame.act(leave_lesson);
    frame.act(start_own_method);
  }
  if (menu_item("Open a lesson file…")) frame.act(choose_file, FilePurpose::open);
  if (menu_item("Leave the lesson", nullptr, false, workspace.lesson.has_value())) frame.act(leave_lesson);
}

void scale_menu(const Frame& frame) {
  const Preferences& preferences = frame.workspace.preferences;
  if (menu_item("Use the monitor's scale", nullptr, preferences.ui_scale == 0)) frame.act(set_text_size, 0);
  for (const double scale : {1.0, 1.25, 1.5, 1.75, 2.0, 2.5, 3.0}) {
    if (menu_item(fmt::format("{}×", scale).c_str(), nullptr, preferences.ui_scale == scale))
      frame.act(set_text_size, scale);
  }
  if (preferences.ui_scale > px(1)) label(fmt::format("This window has room for {}×", px(1)), theme().dim);
}

void view_menu(const Frame& frame) {
  const Workspace& workspace = frame.workspace;
  const ViewState& view = frame.scene.view;
  if (shortcut_item(frame, "Present in full screen", "F5", workspace.presenting))
    frame.act(toggle_presenting);
  if (item(workspace, "Light theme", 'T', !workspace.preferences.dark)) frame.act(toggle_theme);
  submenu(frame, "Text size", scale_menu);
  ImGui::Separator();
  if (item(workspace, "Maximise the camera view", 'C', view.filling == Filling::camera))
    frame.act(toggle_filling, Filling::camera);
  if (item(workspace, "Maximise the observer (the view from outside)", 'O',
           view.filling == Filling::observer))
    frame.act(toggle_filling, Filling::observer);
  if (item(workspace, "Maximise the figure", 'G', view.filling == Filling::figure))
    frame.act(toggle_filling, Filling::figure);
  if (item(workspace, "Reset the observer's position", 'F')) frame.act(reframe);
  ImGui::Separator();
  const auto extra_item = [&](const char* text, Extra extra, bool shown) {
    if (menu_item(text, nullptr, shown)) frame.act(show_extra, extra, !shown);
  };
  extra_item("Show the rays of other pixels", Extra::ray_fan, view.ray_fan);
  extra_item("Show the bounding boxes that the ray enters", Extra::bvh_boxes, view.bvh_boxes);
  extra_item("Show a ring on the surface at the hit (a decal)", Extra::decal, view.decal);
  if (const bool shown = workspace.preferences.shows_introduction;
      menu_item("Show the introduction", nullptr, shown))
    frame.act(show_introduction, !shown);
  if (const bool reduced = workspace.preferences.reduces_motion;
      menu_item("Turn pages without animation", nullptr, reduced))
    frame.act(reduce_motion, !reduced);
}

}  // namespace

bool menus_are_folded(const Frame& frame) {
  return frame.layout.top.size().x < px(830);
}

void menus(const Frame& frame) {
  constexpr std::array<std::pair<const char*, Contents>, 5> table{{{"File", file_menu},
                                                                   {"Scene", scene_menu},
                                                                   {"Figures", figures_menu},
                                                                   {"Lessons", lessons_menu},
                                                                   {"View", view_menu}}};
  for (const auto& [title, contents] : table) {
    submenu(frame, title, contents);
  }
  if (menu_item("Help")) frame.act(show_help);
}

}  // namespace pickray
