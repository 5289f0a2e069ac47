// The slides command. It draws the Learn screen off screen, in presentation mode, and saves each page.
#include <fmt/format.h>

#include "app/app.hpp"
#include "app/book/chapters.hpp"
#include "app/cli/commands.hpp"
#include "course/built_in.hpp"
#include "render/pdf.hpp"
#include "ui/kit/draw.hpp"

namespace pickray {
namespace {

struct Slide {
  Image image;
  std::vector<ImageText> words;
};
using SlideTaker = std::function<void(const Slide& slide, const std::string& name)>;

Slide settled_slide(App& app) {
  advance_transition(app.workspace(), HUGE_VAL);
  constexpr int settling_frames = 2;  // Dear ImGui measures new widgets before it places them
  for (int i = 0; i < settling_frames; ++i) app.frame(0);
  Slide slide;
  record_text_with([&](std::string_view text, glm::vec2 baseline, float size, float width) {
    slide.words.push_back({std::string(text), baseline, size, width});
  });
  app.frame(0);
  record_text_with({});
  // The page's own words are read before the labels of its figure.
  std::stable_partition(slide.words.begin(), slide.words.end(),
                        [&](const ImageText& some) { return app.layout().lesson.contains(some.baseline); });
  if (const std::string errors = take_gl_errors(); !errors.empty()) throw GraphicsError(errors);
  slide.image = app.capture();
  return slide;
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
    take(settled_slide(app), name + "a-question");
    if (!page.asks_something()) continue;
    reveal_answer(workspace);
    take(settled_slide(app), name + "b-answer");
  }
}

}  // namespace

void run_slides(const Options& options) {
  const std::vector<Lesson> lessons = lessons_for(options, "slides");
  constexpr glm::ivec2 slide_size{1600, 900};  // 16:9, and sharp enough for a projector
  App app({slide_size, false});
  Workspace& workspace = app.workspace();
  workspace.presenting = workspace.printing = true;
  workspace.preferences.dark = options.dark.value_or(false);

  const bool as_pdf = extension_of(options.out) == ".pdf";
  if (!as_pdf) make_folder(options.out);
  Pdf pdf(options.lesson.empty() ? std::string(course_title) : lessons.front().title);
  std::string outlined_lesson;
  const SlideTaker take = [&](const Slide& slide, const std::string& name) {
    if (as_pdf) {
      pdf.add_page(slide.image, slide.words);
      const LessonRun& run = workspace.lesson.value();
      if (std::exchange(outlined_lesson, run.lesson.name) != run.lesson.name)
        pdf.add_chapter(numbered_title(run.lesson));
      if (!run.revealed) pdf.add_section(run.page().title);
      return;
    }
    const Path file = options.out / path_from(name + ".png");
    save_png(slide.image, file);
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
