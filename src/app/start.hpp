// Sets up what the app shows first, according to its flags.
#pragma once

#include "app/app.hpp"
#include "app/cli/options.hpp"

namespace pickray {

struct LessonStart {
  Lesson lesson;
  std::size_t page, round;
};

struct StartScene {
  Scene scene;
  Warnings warnings;
};

// These two need no window. They throw UsageError or FileError.
std::optional<LessonStart> lesson_asked_for(const Options& options);
// Applies the flags to the scene that will be shown: a lesson page's, a file's or the built-in one.
StartScene start_scene_of(const Options& options, const std::optional<LessonStart>& lesson,
                          const Loading* loading);

void set_up(App& app, const Options& options, const std::optional<LessonStart>& lesson,
            const StartScene& start);

void open_lesson_page(Workspace& workspace, const Options& options, const LessonStart& lesson,
                      const Scene& scene);

}  // namespace pickray
