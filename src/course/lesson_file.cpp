#include "course/lesson_file.hpp"

#include <set>

#include "course/page_file.hpp"
#include "course/prediction.hpp"
#include "course/task.hpp"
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

// Reads everything but the page's id, title and prose.
void read_page(Fields& fields, Page& page, Loader& loader) {
  read_changes(fields, "scene", page.scene, loader);
  read_page_display(fields, page);
  fields.object("task", [&](Fields& task) { page.task = read_task(task, page.scene, loader); });
  fields.object("predict",
                [&](Fields& predict) { page.prediction = read_prediction(predict, page.scene, loader); });
  fields.object("mystery", [&](Fields& mystery) { page.mystery = read_mystery(mystery); });
  const std::array asks{page.task.has_value(), page.prediction.has_value(), page.mystery.has_value()};
  if (!page.shows_explore() && std::ranges::count(asks, true) > 1)
    fields.fail("", R"(a page may have only one of "task", "predict" and "mystery")");
  if (page.shows_explore() && page.mystery)
    fields.fail("figures",
                "a page with a mystery needs a figure other than Explore, which would name the mistake");
  int number = 0;
  fields.read("number", number, {1, 1e6});
  page.number = static_cast<std::size_t>(number);
  fields.read("short_path", page.on_short_path);
}

// In a lesson with no Markdown file, each page has its own title and text.
void read_pages_with_text(Fields& fields, const Scene& common, Loader& loader, Lesson& lesson) {
  lesson.title = required_text(fields, "title");
  fields.list("pages", [&](Fields& entry) {
    Page page{"", required_text(entry, "title"), {}, common};
    const std::string text = required_text(entry, "text");
    std::string id = page.title;
    entry.read("id", id);
    page.id = page_id_from(id);
    // Version 1 had no figures and no markup: each page was plain text beside Explore.
    const Json* figures = entry.find("figures");
    page.has_markup = figures != nullptr && !figures->empty();
    page.figures = {{PageFigure::Kind::explore}};
    page.prose = {{.spans = {{page.has_markup ? Span::Kind::marked_up : Span::Kind::words, text}}}};
    read_page(entry, page, loader);
    if (entry.has("id") && std::ranges::count(lesson.pages, page.id, &Page::id) > 0)
      entry.warn("id", "an earlier page has the same id, so finishing either will count for both");
    lesson.pages.push_back(std::move(page));
  });
  if (lesson.pages.empty()) fields.fail("pages", "a lesson needs at least one page");
}

// The chapter's sections are the pages. An entry in "pages" adds a scene, figures and a task to one of them.
void read_pages_of_chapter(Fields& fields, Chapter chapter, const Scene& common, Loader& loader,
                           Lesson& lesson) {
  lesson.title = chapter.title;
  if (lesson.title.empty() || fields.has("title")) lesson.title = required_text(fields, "title");
  lesson.opening = std::move(chapter.opening);
  std::vector<std::string_view> ids;
  for (Chapter::Section& section : chapter.sections) {
    ids.emplace_back(section.id);
    const bool has_code = std::ranges::count(section.prose, Block::Kind::code, &Block::kind) > 0;
    lesson.pages.push_back({section.id, section.title, std::move(section.prose), common});
    lesson.pages.back().figures = {{has_code ? PageFigure::Kind::listing : PageFigure::Kind::none}};
  }
  std::set<std::size_t> described;
  fields.list("pages", [&](Fields& entry) {
    const std::size_t index = entry.index_among("id", page_id_from(required_text(entry, "id")), ids);
    if (!described.insert(index).second) entry.fail("id", "an earlier entry already describes this page");
    read_page(entry, lesson.pages[index], loader);
  });
}

// The pages that state no number take, in order, the numbers that are left.
void number_pages(Fields& fields, std::vector<Page>& pages) {
  std::set<std::size_t> taken;
  for (const Page& page : pages) {
    if (page.number > 0 && !taken.insert(page.number).second)
      fields.fail("pages", fmt::format("two pages have the number {}", page.number));
  }
  std::size_t next = 1;
  for (Page& page : pages) {
    while (page.number == 0 && taken.contains(next)) ++next;
    if (page.number == 0) page.number = next++;
  }
}

// A lesson is passed from one person to another, so it may not show files from outside its own folder.
std::string read_beside(const Path& lesson_file, const std::string& name) {
  constexpr std::uintmax_t most_bytes = 2'000'000;  // about ten times the whole course
  const Path relative = path_from(replace_all(name, "\\", "/")).lexically_normal();
  if (relative.empty() || relative.has_root_path() || *relative.begin() == "..")
    throw FileError(
        fmt::format(R"({}: "{:.60}" is not a file in the lesson's own folder)", text_of(lesson_file), name));
  return decode_text(read_file(find_named_file(lesson_file.parent_path(), name), most_bytes));
}

}  // namespace

bool is_lesson(const Json& json) {
  return json.contains("pages") || json.contains("prose");
}

Lesson lesson_from(const Json& json, const Path& path, Warnings& warnings, Progress& progress) {
  return lesson_with_files(
      json, path, [&](const std::string& name) { return read_beside(path, name); }, warnings, progress);
}

Lesson lesson_with_files(const Json& json, const Path& path, const NamedFileReader& read_named,
                         Warnings& warnings, Progress& progress) {
  const std::string file = text_of(path);
  Loader loader{path.parent_path(), warnings, progress};
  Fields fields(json, file, "", warnings);
  fields.check_version(lesson_version);
  Lesson lesson{file, "", {}};
  Scene common = built_in_scene();
  common.view.panel = Panel::hits;  // unless the lesson chooses another
  read_changes(fields, "scene", common, loader);
  if (fields.has("prose")) {
    read_pages_of_chapter(fields, read_chapter(required_text(fields, "prose"), read_named, warnings), common,
                          loader, lesson);
  } else {
    read_pages_with_text(fields, common, loader, lesson);
  }
  number_pages(fields, lesson.pages);
  fields.finish();
  return lesson;
}

Lesson open_lesson(const Path& path, Warnings& warnings, Progress& progress) {
  return lesson_from(read_document(path, warnings), path, warnings, progress);
}

}  // namespace pickray
