// The object that web/start.js gives the program, and what the page has told it.
#pragma once

#include <emscripten/val.h>

#include "workspace/layout.hpp"

namespace pickray {

inline emscripten::val page() {
  return emscripten::val::module_property("page");
}

// It is not copied, so it must be used at once.
inline emscripten::val view_of(std::string_view bytes) {
  return emscripten::val(
      emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data())));
}

struct PageState {
  WindowMetrics metrics;
  std::string clipboard;                  // as last copied or pasted
  std::function<void(bool)> finish_copy;  // waits for the browser to say whether it copied
  std::optional<Path> save_as;            // the answer to a question that needs no dialog here
  bool choosing_for_scene = false;        // the files that come next are for take_chosen_file()
};

extern PageState page_state;

inline constexpr std::string_view files_folder = "/files";

}  // namespace pickray
