// The slides command. It draws the Learn screen off screen, in presentation mode, and saves each page.
#include <fmt/format.h>

#include "app/app.hpp"
#include "app/cli/commands.hpp"
#include "course/built_in.hpp"
#include "render/pdf.hpp"

namespace pickray {
namespace {

using SlideTaker = std::function<void(const Image& slide, const std::string& name)>;

Image settled_picture(App& app) {
  advance_transition(app.workspace(), HUGE_VAL);
  constexpr int settling_frames = 3;  // Dear ImGui measures new widgets before it places them
  for (int i = 0; i < settling_frames; ++i) app.frame(0);
  if (const std::string errors = take_gl_errors(); !errors.empty()) throw GraphicsError(errors);
  return app.capture();
}

void draw_slides(App& app, const Lesson& lesson, const std::string& stem, bool short_path,
                 const SlideTaker& take) {
  Workspace& workspace = app.workspace();
  for (std::size_t i = 0; i < lesson.pages.size(); ++i) {
    const Page& page = lesson.pages[i];
    if (short_path && !page.on_short_path) continue;
    const std::string name = fmt::format("{}-{:02}", stem, i + 1);
    start_lesson(workspace, lesson, i);
    // A reader cannot move the mouse over a slide to find the error.
    if (page.mystery) show_extra(workspace, Extra::error_arrows, true);
    take(settled_picture(app), name + "a-question");
    if (!page.asks_something()) continue;
    reveal_answer(workspace);
    take(settled_picture(app), name + "b-answer");
  }
}

}  // namespace

void run_slides(const Options& options) {
  const std::vector<Lesson> lessons =
      options.lesson.empty() ? built_in_lessons() : std::vector{lesson_named(options.lesson, "slides")};
  const auto has_short_path = [](const Lesson& lesson) {
    return std::ranges::any_of(lesson.pages, &Page::on_short_path);
  };
  if (options.short_path && std::ranges::none_of(lessons, has_short_path))
    throw UsageError("--short-path: no page of that lesson is on the short path");
  constexpr glm::ivec2 slide_size{1600, 900};  // 16:9, and sharp enough for a projector
  App app({slide_size, false});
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
                options.short_path, take);
  }
  if (!as_pdf) return;
  write_file_atomically(options.out, pdf.bytes());
  fmt::print("{}\n", text_of(options.out));
}

}  // namespace pickray
