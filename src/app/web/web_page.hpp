// Access to the web page: the JavaScript object from web/start.js, and the state that its scripts have sent.
#pragma once

#include <emscripten/val.h>

#include "workspace/layout.hpp"

namespace pickray {

inline emscripten::val web_page() {
  return emscripten::val::module_property("page");
}

// A JavaScript view of the bytes. They are not copied, so the view must be used at once.
inline emscripten::val view_of(std::string_view bytes) {
  return emscripten::val(
      emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data())));
}

inline emscripten::val rect_for_script(const Rect& rect) {
  emscripten::val box = emscripten::val::object();
  box.set("x", rect.min.x);
  box.set("y", rect.min.y);
  box.set("width", rect.size().x);
  box.set("height", rect.size().y);
  return box;
}

struct BrowserState {
  WindowMetrics metrics;
  std::string clipboard;                  // as last copied or pasted
  std::function<void(bool)> finish_copy;  // waits for the browser to say whether it copied
  std::optional<Path> save_as;            // the name to save under; a browser needs no dialog for it
  bool choosing_for_scene = false;        // the files that come next are for take_chosen_file()
};

BrowserState& browser_state();

inline constexpr std::string_view files_folder = "/files";

}  // namespace pickray
