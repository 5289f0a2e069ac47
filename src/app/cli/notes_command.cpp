// The notes command. A hidden window gives the OpenGL context that draws the figures' pictures.
#include <fmt/format.h>

#include "app/book/notes.hpp"
#include "app/cli/commands.hpp"
#include "app/window.hpp"
#include "course/built_in.hpp"

namespace pickray {

void run_notes(const Options& options) {
  std::vector<const Lesson*> lessons = whole_course();
  const std::vector<Lesson> chosen = lessons_for(options, "notes");
  if (!options.lesson.empty()) {
    lessons = {&chosen.front()};
    if (number_of(chosen.front())) lessons.push_back(&reference_lesson());
  }
  const Window context({.visible = false});
  Renderer renderer;
  NotesWriter writer(lessons, options.short_path);
  while (!writer.is_finished()) writer.write_next_page(&renderer);
  if (const std::string errors = take_gl_errors(); !errors.empty()) throw GraphicsError(errors);
  write_file_atomically(options.out, writer.document());
  fmt::print("{}\n", text_of(options.out));
}

}  // namespace pickray
