#include "course/lesson_file.hpp"

#include "course/page_file.hpp"
#include "course/prediction.hpp"
#include "course/task.hpp"
#include "files/assets.hpp"
#include "scene/scene_file.hpp"
#include "scene/scene_json.hpp"

namespace pickray {
namespace {

void apply_changes(Fields& changes, Scene& scene, Loader& loader) {
  if (changes.has("base")) {
    const std::vector<std::string_view> bases{"default", "ridge", "shapes", "stage", "start"};
    std::string base;
    changes.read("base", base);
    scene = built_in_scene(bases.at(changes.index_among("base", base, bases)));
  }
  read_scene(changes, scene, loader);
}

void read_changes(Fields& fields, std::string_view key, Scene& scene, Loader& loader) {
  fields.object(key, [&](Fields& changes) { apply_changes(changes, scene, loader); });
}

std::string required_text(Fields& fields, std::string_view key) {
  std::string text;
  fields.read(key, text);
  if (text.empty()) fields.fail(key, "this text is needed");
  return text;
}

Fact read_fact(Fields& fields, const Json& value) {
  if (value.is_boolean()) return value.get<bool>();
  if (value.is_string()) return value.get<std::string>();
  return fields.number(value, "is", {});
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
    condition.is = read_fact(fields, *is);
  } else if (!fields.has("at_least") && !fields.has("at_most")) {
    fields.fail("", R"(needs "is", "at_least" or "at_most")");
  }
  return condition;
}

Task read_task(Fields& fields, const Scene& start, Loader& loader) {
  Task task{required_text(fields, "text"), {}, start};
  read_changes(fields, "solution", task.solution, loader);
  fields.read("hint", task.hint);
  fields.read("afterwards", task.afterwards);
  Facts known = facts_of(start, trace_of(resting_query(start)), start);
  known.merge(facts_of(task.solution, trace_of(resting_query(task.solution)), start));
  for (const char* name :
       {"fov_x_degrees", "fov_y_degrees", "ortho_height", "depth", "s", "hit.x", "hit.y", "hit.z"})
    known.emplace(name, 0.0);
  fields.list("done_when", [&](Fields& entry) { task.done_when.push_back(read_condition(entry, known)); });
  if (task.done_when.empty()) fields.fail("done_when", "needs at least one condition");
  return task;
}

std::vector<NamedMistake> read_mistakes(Fields& fields, std::string_view key) {
  std::vector<NamedMistake> mistakes;
  fields.list(key, [&](Fields& entry) {
    const std::size_t index =
        entry.index_among("mistake", required_text(entry, "mistake"), ids_of(known_mistakes));
    mistakes.push_back({known_mistakes.at(index).key, required_text(entry, "text")});
  });
  return mistakes;
}

void check_answerable(Fields& fields, std::string_view key, const Prediction& prediction,
                      const Scene& scene) {
  if (!scene.view.pin || !scene.shows_fixed_window())
    fields.fail("", "its scene needs a window and a pin, so that there is one answer");
  if (answer_to(prediction, scene).empty())
    fields.fail(key, "must name numbers or vectors in the page's steps, such as x_ndc or direction");
}

Prediction read_prediction(Fields& fields, const Scene& scene, Loader& loader) {
  Prediction prediction;
  prediction.question = required_text(fields, "question");
  fields.read("values", prediction.values);
  fields.read("tolerance", prediction.tolerance, {0, 1e9});
  fields.read("explanation", prediction.explanation);
  fields.read("hint", prediction.hint);
  prediction.traps = read_mistakes(fields, "traps");
  check_answerable(fields, "values", prediction, scene);
  fields.list("again", [&](Fields& changes) {
    apply_changes(changes, prediction.again.emplace_back(scene), loader);
    if (!prediction.again.back().view.pin || answer_to(prediction, prediction.again.back()).empty())
      changes.fail("", "the question has no answer in this scene");
  });
  if (!prediction.again.empty()) return prediction;
  prediction.again = with_other_cursors(scene);
  std::erase_if(prediction.again, [&](const Scene& other) {
    const std::vector<double> answer = answer_to(prediction, other);
    return answer.empty() || answer == answer_to(prediction, scene);
  });
  return prediction;
}

Mystery read_mystery(Fields& fields) {
  Mystery mystery{required_text(fields, "question"), read_mistakes(fields, "among")};
  if (mystery.among.size() < 2) fields.fail("among", "needs at least two mistakes");
  fields.read("seed", mystery.seed, {0, 1e9});
  return mystery;
}

Page read_page(Fields& fields, const Scene& common, Loader& loader) {
  Page page{"", required_text(fields, "title"), required_text(fields, "text"), common};
  std::string id = page.title;
  fields.read("id", id);
  page.id = page_id_from(id);
  read_changes(fields, "scene", page.scene, loader);
  fields.object("task", [&](Fields& task) { page.task = read_task(task, page.scene, loader); });
  fields.object("predict",
                [&](Fields& predict) { page.prediction = read_prediction(predict, page.scene, loader); });
  fields.object("mystery", [&](Fields& mystery) { page.mystery = read_mystery(mystery); });
  read_page_display(fields, page);
  const std::array asks{page.task.has_value(), page.prediction.has_value(), page.mystery.has_value()};
  if (!page.shows_explore() && std::ranges::count(asks, true) > 1)
    fields.fail("", R"(a page may have only one of "task", "predict" and "mystery")");
  return page;
}

std::vector<Lesson> read_built_in_lessons() {
  std::vector<Lesson> lessons;
  Warnings warnings;
  Progress progress;
  for (const Asset& file : assets_under("lessons/")) {
    if (!file.name.ends_with(".json")) continue;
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

std::optional<std::size_t> number_of(const Lesson& lesson) {
  const std::vector<Lesson>& course = built_in_lessons();
  const auto here = std::ranges::find(course, lesson.name, &Lesson::name);
  if (here == course.end()) return std::nullopt;
  return static_cast<std::size_t>(here - course.begin()) + 1;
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
    Page page = read_page(entry, common, loader);
    if (entry.has("id") && std::ranges::count(lesson.pages, page.id, &Page::id) > 0)
      entry.warn("id", "an earlier page has the same id, so finishing either will count for both");
    lesson.pages.push_back(std::move(page));
  });
  if (lesson.pages.empty()) fields.fail("pages", "a lesson needs at least one page");
  fields.finish();
  return lesson;
}

Lesson open_lesson(const Path& path, Warnings& warnings, Progress& progress) {
  return lesson_from(read_document(path, warnings), path, warnings, progress);
}

}  // namespace pickray
