// Thin wrappers over Dear ImGui. Text given to these is shown as it is, never read as a format or an id.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <string>

#include "ui/kit/controls.hpp"
#include "ui/kit/draw.hpp"

namespace pickray {

// A window that fills `rect` and cannot be moved. Always follow with ImGui::End().
enum class Pane { bar, scrolling, clear };
void begin_pane(const char* id, const Rect& rect, Pane kind, ImGuiWindowFlags flags = 0);

// A dialog in the middle of the window, shown for as long as it is called with `open`.
void dialog(const char* title, bool open, float width, const std::function<void()>& contents);

// A message near the top of the window, which leaves the rest usable.
void floating_card(const std::function<void()>& contents);

// Columns go side by side, with widths in proportion to `share`. In a narrow window they are stacked.
struct Column {
  float share;
  std::function<void()> contents;
};
void columns(std::initializer_list<Column> list);

// A table with dim headings, each of whose cells starts with next_cell(). End with ImGui::EndTable().
struct Heading {
  const char* text;
  float share;
};
bool begin_table(const char* id, std::initializer_list<Heading> headings);
void next_cell();

// Reserves the rest of the window or column for custom drawing, and returns its rectangle.
Rect take_space(float least_height);

void label(std::string_view text, Color color = theme().text, ImFont* font = nullptr);
void paragraph(std::string_view text, Color color = theme().text, ImFont* font = nullptr);
void number_label(std::string_view text, Color color = theme().text);
void hint(std::string_view text);  // a tooltip for the last item

float button_width(std::string_view text);
bool toggle_button(const char* text, bool on, Color ink = theme().text, glm::vec2 size = {0, 0});
bool primary_button(const char* text);         // for the one action that a new user should take
bool quiet_button(const char* text, bool on);  // has no background unless it is on
// Shows the state `on`, and returns true if it was clicked. The caller changes the state.
bool check_box(const char* text, bool on);
bool tab_button(const char* text, bool on, Color ink, float padding);

enum class Icon { play, play_back, pause, step, step_back, frame, fill };
bool icon_button(const char* tooltip, Icon icon, bool on = false);

// Gives the keyboard to the next item. It takes a frame or two: call it until the item is active.
void focus_next_item();

// A label on the left, and the next item in the rest of the row.
void field_label(std::string_view text, float width = 80);

// Drag, or double-click to type. Each keeps its values finite and within the limits.
struct Limits {
  double low = -1e9, high = 1e9;
};
bool drag_numbers(const char* id, double* values, int count, double speed, Limits limits = {},
                  const char* format = "%.2f");
bool drag_integers(const char* id, int* values, int count, int low, int high);
bool slide_number(const char* id, double& value, Limits limits, const char* format, bool logarithmic = false);

// The Left and Right arrows move it too.
bool slide_integer(const char* id, int& value, int low, int high, const char* format, ImGuiSliderFlags flags);

// A drop-down list over a table whose rows have a `key` and a `title`. Returns a new choice.
template <typename Table, typename Key>
std::optional<Key> choose_from(const char* id, const Table& table, Key value) {
  const std::string title(std::ranges::find(table, value, &Table::value_type::key)->title);
  if (!open_list(id, title.c_str())) return std::nullopt;
  std::optional<Key> chosen;
  for (const auto& row : table) {
    if (selectable(std::string(row.title).c_str(), row.key == value)) chosen = row.key;
  }
  ImGui::EndCombo();
  return chosen;
}

// While an object of this class exists, widgets on a touch screen are made tall enough for a finger.
class TouchSpacing {
 public:
  TouchSpacing();
  TouchSpacing(const TouchSpacing&) = delete;
  TouchSpacing& operator=(const TouchSpacing&) = delete;
  ~TouchSpacing();

 private:
  ImVec2 padding_ = ImGui::GetStyle().FramePadding;
  ImVec2 spacing_ = ImGui::GetStyle().ItemSpacing;
};

}  // namespace pickray
