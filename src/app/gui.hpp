// Starts and stops Dear ImGui and its two back ends. It supports versions 1.86 to 1.92.
#pragma once

#include "app/input.hpp"
#include "figures/kit/style.hpp"

namespace pickray {

class Gui {
 public:
  explicit Gui(Window& window);
  ~Gui();
  Gui(const Gui&) = delete;
  Gui& operator=(const Gui&) = delete;

  // Between frames only.
  void apply_style(const Style& settings);

  // While the mouse is `captured` for looking around, no widget sees it.
  void begin_frame(const WindowMetrics& metrics, const Input& input, bool captured);
  // Closes any open menu or drop-down list, but no dialog. Returns false if none was open.
  static bool close_menus();
  static void end_frame();
  static void paint();

  // Call these when a browser loses and restores the WebGL context.
  static void drop_graphics();
  static void make_graphics();

 private:
  Window* window_;
  std::optional<Style> applied_style_;
};

}  // namespace pickray
