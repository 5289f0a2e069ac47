// Slides are the Learn screen itself, presented and drawn off screen.
#include <fmt/format.h>

#include "app/app.hpp"
#include "app/cli/commands.hpp"
#include "course/lesson_file.hpp"
#include "render/pdf.hpp"

namespace pickray {
namespace {

using SlideTaker = std::function<void(const Image& slide, const std::string& name)>;

Image settled_picture(App& app) {
  advance_arrival(app.workspace(), HUGE_VAL);
  for (int i = 0; i < 3; ++i) app.frame(0);  // Dear ImGui takes a frame to size what is new
  if (const std::string errors = take_gl_errors(); !errors.empty()) throw GraphicsError(errors);
  return app.capture();
}

void draw_slides(App& app, const Lesson& lesson, const std::string& stem, const SlideTaker& take) {
  Workspace& workspace = app.workspace();
  for (std::size_t i = 0; i < lesson.pages.size(); ++i) {
    const Page& page = lesson.pages[i];
    const std::string name = fmt::format("{}-{:02}", stem, i + 1);
    start_lesson(workspace, lesson, i);
    if (page.mystery) show_extra(workspace, Extra::error_arrows, true);  // paper cannot be probed
    take(settled_picture(app), name + "a-question");
    if (!page.task && !page.prediction && !page.mystery) continue;
    reveal_answer(workspace);
    take(settled_picture(app), name + "b-answer");
  }
}

}  // namespace

void run_slides(const Options& options) {
  const std::vector<Lesson> lessons =
      options.lesson.empty() ? built_in_lessons() : std::vector{lesson_named(options.lesson, "slides")};
  App app({glm::ivec2(1600, 900), false});
  Workspace& workspace = app.workspace();
  workspace.presenting = workspace.printing = true;
  workspace.preferences.dark = options.dark.value_or(false);

  const bool as_pdf = extension_of(options.out) == ".pdf";
  if (!as_pdf) make_folder(options.out);
  Pdf pdf;
  const SlideTaker take = [&](const Image& slide, const std::string& name) {
    if (as_pdf) return pdf.add_page(slide);
    const Path file = options.out / path_from(name + ".png");
    save_png(slide, file);
    fmt::print("{}\n", text_of(file));
  };
  for (const Lesson& lesson : lessons) {
    const auto number = number_of(lesson);
    draw_slides(app, lesson,
                number ? fmt::format("{}-{}", *number, lesson.name) : text_of(path_from(lesson.name).stem()),
                take);
  }
  if (!as_pdf) return;
  write_file_atomically(options.out, pdf.bytes());
  fmt::print("{}\n", text_of(options.out));
}

}  // namespace pickray
