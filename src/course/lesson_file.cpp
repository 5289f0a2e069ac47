#include "course/lesson_file.hpp"

#include "files/assets.hpp"
#include "scene/scene_file.hpp"
#include "scene/scene_json.hpp"

namespace pickray {
namespace {

void read_changes(Fields& fields, std::string_view key, Scene& scene, Loader& loader) {
  fields.object(key, [&](Fields& changes) {
    if (changes.has("base")) {
      const std::vector<std::string_view> bases{"default", "ridge", "stage", "start"};
      std::string base;
      changes.read("base", base);
      scene = built_in_scene(bases.at(changes.index_among("base", base, bases)));
    }
    read_scene(changes, scene, loader);
  });
}

std::string required_text(Fields& fields, std::string_view key) {
  std::string text;
  fields.read(key, text);
  if (text.empty()) fields.fail(key, "this text is needed");
  return text;
}

Condition read_condition(Fields& fields, const Facts& known) {
  Condition condition{required_text(fields, "fact"), {}};
  if (!known.contains(condition.fact)) {
    std::vector<std::string_view> names;
    for (const auto& fact : known) names.emplace_back(fact.first);
    fields.fail("fact", fmt::format(R"(there is no "{:.60}"; did you mean "{}"?)", condition.fact,
                                    nearest_word(condition.fact, names)));
  }
  fields.read("at_least", condition.within.min);
  fields.read("at_most", condition.within.max);
  if (const Json* is = fields.find("is")) {
    condition.is = is->is_boolean()  ? Fact(is->get<bool>())
                   : is->is_string() ? Fact(is->get<std::string>())
                                     : Fact(fields.number(*is, "is", {}));
  } else if (!fields.has("at_least") && !fields.has("at_most")) {
    fields.fail("", R"(needs "is", "at_least" or "at_most")");
  }
  return condition;
}

Task read_task(Fields& fields, const Scene& start, Loader& loader) {
  Task task{required_text(fields, "text"), {}, start};
  read_changes(fields, "solution", task.solution, loader);
  Facts known = facts_of(start, Trace(), start);
  for (const char* name : {"fov_x_degrees", "fov_y_degrees", "ortho_height"}) known.emplace(name, 0.0);
  fields.list("done_when", [&](Fields& entry) { task.done_when.push_back(read_condition(entry, known)); });
  if (task.done_when.empty()) fields.fail("done_when", "needs at least one condition");
  return task;
}

Prediction read_prediction(Fields& fields, const Scene& scene) {
  Prediction prediction;
  prediction.question = required_text(fields, "question");
  fields.read("values", prediction.values);
  fields.read("tolerance", prediction.tolerance, {0, 1e9});
  fields.read("explanation", prediction.explanation);
  if (!scene.view.pin || !scene.shows_fixed_window()) {
    fields.fail("", "its scene needs a window and a pin, so that there is one answer");
  }
  const Query query = resting_query(scene);
  if (answer_to(prediction, derive(query.setup, query.cursor, query.recipe)).empty()) {
    fields.fail("values", "must name numbers or vectors in the page's steps, such as x_ndc or direction");
  }
  return prediction;
}

std::vector<Lesson> read_built_in_lessons() {
  std::vector<Lesson> lessons;
  Warnings warnings;
  Progress progress;
  for (const Asset& file : assets_under("lessons/")) {
    Lesson lesson =
        lesson_from(parse_json(std::string(file.bytes), file.name), file.name, warnings, progress);
    const std::string stem = text_of(path_from(file.name).stem());
    lesson.name = stem.substr(stem.find('-') + 1);  // the number in front only sorts them
    lessons.push_back(std::move(lesson));
  }
  return lessons;
}

}  // namespace

const std::vector<Lesson>& built_in_lessons() {
  static const std::vector<Lesson> lessons = read_built_in_lessons();
  return lessons;
}

const Lesson* find_lesson(std::string_view name) {
  int number = 0;
  for (const Lesson& lesson : built_in_lessons()) {
    if (std::to_string(++number) == name || lesson.name == name) return &lesson;
  }
  return nullptr;
}

Lesson lesson_from(const Json& json, const Path& path, Warnings& warnings, Progress& progress) {
  const std::string file = text_of(path);
  Loader loader{path.parent_path(), warnings, progress};
  Fields fields(json, file, "", warnings);
  fields.check_version(lesson_version);
  Lesson lesson{file, required_text(fields, "title"), {}};
  Scene common = built_in_scene();
  common.view.panel = Panel::hits;  // unless the lesson chooses another
  read_changes(fields, "scene", common, loader);
  fields.list("pages", [&](Fields& entry) {
    Page page{required_text(entry, "title"), required_text(entry, "text"), common, {}, {}};
    read_changes(entry, "scene", page.scene, loader);
    entry.object("task", [&](Fields& task) { page.task = read_task(task, page.scene, loader); });
    entry.object("predict", [&](Fields& predict) { page.prediction = read_prediction(predict, page.scene); });
    lesson.pages.push_back(std::move(page));
  });
  if (lesson.pages.empty()) fields.fail("pages", "a lesson needs at least one");
  fields.finish();
  return lesson;
}

Lesson open_lesson(const Path& path, Warnings& warnings, Progress& progress) {
  return lesson_from(read_document(path, warnings), path, warnings, progress);
}

}  // namespace pickray
