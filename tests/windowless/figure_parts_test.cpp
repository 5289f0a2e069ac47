// The ids by which lessons select labels, handles and lines.
#include <set>

#include "course/lesson_file.hpp"
#include "figures/observer/camera_view.hpp"
#include "figures/observer/observer.hpp"
#include "support/checks.hpp"
#include "support/figures.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

using IdSet = std::set<std::string>;

IdSet id_set(std::string_view list) {
  const std::vector<std::string_view> ids = ids_in(list);
  return {ids.begin(), ids.end()};
}

// Everything that one figure has been seen to draw.
struct SeenParts {
  IdSet labels, handles, lines;

  void add(const Canvas& canvas) {
    for (const Label& label : canvas.labels) labels.emplace(label.id);
    for (const Handle& handle : canvas.handles) handles.emplace(handle.term);
    for (const Mark& mark : canvas.marks) lines.emplace(mark.pen.term);
  }
  void expect_to_be(const FigureParts& declared) {
    lines.erase("");
    for (const std::string& handle : handles) lines.erase(handle);
    EXPECT_EQ(labels, id_set(declared.labels));
    EXPECT_EQ(handles, id_set(declared.handles));
    EXPECT_EQ(lines, id_set(declared.lines));
  }
};

// Some labels are drawn only if a lesson lists them, and some only if it does not list others.
std::vector<Selection> selections_for(const FigureParts& parts) {
  const IdSet labels = id_set(parts.labels);
  return {Selection(), Selection{.labels = Names(labels.begin(), labels.end())}};
}

class FigureTable : public testing::Test, protected BareFigures {
 protected:
  // Between them, these scenes reach every branch that draws a part.
  void for_many_scenes(const std::function<void(FigureInput&)>& visit) {
    Random random(52);
    for (int i = 0; i < 150; ++i) {
      Scene scene = built_in_scene(random.among(std::array{"start", "default", "shapes", "ridge"}));
      scene.lens.orthographic = i % 7 == 0;
      scene.lens.fov_is_horizontal = i % 2 == 0;
      if (i % 4 == 0) scene.window = Screen{{800, 600}, {800, 600}, {100, 100, 400, 300}};
      if (i % 11 == 0) scene.pose.position = scene.pose.target + glm::dvec3(0.1, 6, 0.3);
      if (i % 13 == 0) scene.pose.position = scene.pose.target + glm::dvec3(6, 2, 0.3);
      ViewState& view = scene.view;
      view.recipe.method = random.among(methods).key;
      if (i % 3 == 0) view.recipe.mistakes = {Mistake::fov_not_halved};
      if (i % 10 == 1) view.recipe.mistakes = {Mistake::bounds_for_shape};
      view.terrain.method = TerrainMethod::march;
      view.space = random.among(observed_spaces).key;
      view.probe = true;
      view.bvh_progress = i % 2;
      view.ray_fan = i % 2 == 1;
      view.cursor_fraction = {random.real(0.2, 0.8), random.real(0.3, 0.8)};
      view.pin.reset();
      show_document(workspace, Document(scene));
      FigureInput subject = this->subject();
      visit(subject);
    }
  }

  // `draw` returns how much it has drawn in 3D, where lines carry no ids.
  void check_3d_view(const FigureParts& parts,
                     const std::function<std::size_t(Canvas&, FigureInput&)>& draw) {
    SeenParts seen;
    for_many_scenes([&](FigureInput& subject) {
      Drag drag{};
      drag.moving = true;
      drag.normal = {0, 1, 0};
      drag.grabbed = drag.now = subject.setup().pose.target;
      subject.drag = drag;
      const auto draw_with = [&](const Selection& selection) {
        Canvas canvas(layout.shown_viewport, {}, selection);
        const std::size_t amount = draw(canvas, subject);
        seen.add(canvas);
        return amount;
      };
      std::size_t whole = 0;
      for (const Selection& selection : selections_for(parts)) whole = draw_with(selection);
      for (const std::string& id : id_set(parts.lines)) {
        if (!seen.lines.contains(id) && draw_with({.without = {id}}) < whole) seen.lines.insert(id);
      }
    });
    seen.expect_to_be(parts);
  }
};

TEST_F(FigureTable, ListsExactlyThePartsThatEachFigureDraws) {
  std::map<FigureId, SeenParts> seen;
  for_many_scenes([&](const FigureInput& subject) {
    for (const FigureInfo& figure : figure_table()) {
      for (const Selection& selection : selections_for(figure.parts)) {
        Canvas canvas(layout.panel, {}, selection);
        draw_figure(figure.key, canvas, subject);
        seen[figure.key].add(canvas);
      }
    }
  });
  for (const FigureInfo& figure : figure_table()) {
    SCOPED_TRACE(figure.id);
    seen[figure.key].expect_to_be(figure.parts);
  }
}

TEST_F(FigureTable, ListsExactlyThePartsThatTheObserverDraws) {
  check_3d_view(observer_parts, [&](Canvas& canvas, const FigureInput& subject) {
    return draw_observer(canvas, subject, layout.window.viewport_of(canvas.rect))
        .drawing.overlay.vertices()
        .size();
  });
}

TEST_F(FigureTable, ListsExactlyThePartsThatTheCameraViewDraws) {
  check_3d_view(camera_view_parts, [&](Canvas& canvas, FigureInput& subject) {
    subject.guessed_mistake = Mistake::y_not_flipped;
    Pose& pose = subject.live.pose;
    if (subject.scene.view.ray_fan) {  // as after flying back from a pinned ray
      const Pose& pinned = subject.setup().pose;
      pose.position = pinned.position + 1.5 * (pinned.position - pinned.target) + glm::dvec3(2, 1, 0);
    }
    return draw_camera_view(canvas, subject, layout).overlay.vertices().size();
  });
}

TEST(FigureTableRows, GiveEveryStepAFigureUnderEveryMethod) {
  for (const MethodInfo& method : methods) {
    Query query;
    query.recipe.method = method.key;
    for (const Choice<StepId>& step : step_ids)
      EXPECT_FALSE(figures_of(step.key, query).empty()) << method.id << ", " << step.id;
  }
}

struct ReadFigure {
  Selection selection;
  Warnings warnings;
};

// Reads a lesson of one page, whose scene has a method that the figure belongs to.
ReadFigure read_lesson_figure(const Json& figure) {
  Json view{{"terrain_search", "march"}};
  const FigureInfo* info = find_by_id(figure_table(), figure["name"].get<std::string>());
  if (info != nullptr && !info->steps[0].methods.empty())
    view["method"] = info_of(info->steps[0].methods[0]).id;
  Json page{{"title", "p"}, {"text", "x"}, {"figures", Json::array({figure})}};
  page["scene"]["view"] = view;
  const Json lesson{{"version", 2}, {"title", "t"}, {"pages", Json::array({page})}};
  ReadFigure read;
  Progress progress;
  read.selection = lesson_from(lesson, "l.json", read.warnings, progress).pages.at(0).figures.at(0).selection;
  return read;
}

// The data file has the lists of the released built-in lessons. It is a promise to users: never edit them.
TEST(LessonSelection, ReleasedNamesSelectTheSameLabelsWithNoWarning) {
  const Json cases = Json::parse(contents_of(source_file("tests/data/released-figure-lists.json")));
  ASSERT_GT(cases.size(), 30U);
  for (const Json& one : cases) {
    SCOPED_TRACE(one.dump());
    const auto [selection, warnings] = read_lesson_figure(one["figure"]);
    EXPECT_THAT(warnings, testing::IsEmpty());
    EXPECT_THAT(selection.labels.value_or(Names()),
                testing::UnorderedElementsAreArray(one.value("shown", Names())));
    EXPECT_EQ(selection.handles, one["figure"].value("handles", Names()));
    Names left_out = selection.without;
    left_out.insert(left_out.end(), selection.without_labels.begin(), selection.without_labels.end());
    EXPECT_THAT(left_out, testing::UnorderedElementsAreArray(one.value("left_out", Names())));
  }
}

TEST(LessonSelection, TheFirstWordsOfALabelDoNotLeaveOutItsLine) {
  const Selection selection =
      read_lesson_figure(Json::parse(R"({"name": "above", "without": ["near"]})")).selection;
  EXPECT_THAT(selection.without, testing::IsEmpty());
  EXPECT_THAT(selection.without_labels, testing::ElementsAre("n", "near_plane"));
}

TEST(LessonSelection, TheNameOfAnObjectStillSelectsTheLabelOfTheHit) {
  const Json figure{{"name", "camera"},
                    {"labels", Json::array({built_in_scene().objects->all().back().name})}};
  const auto [selection, warnings] = read_lesson_figure(figure);
  EXPECT_THAT(warnings, testing::IsEmpty());
  EXPECT_EQ(selection.labels, Names{"hit"});
}

TEST(LessonSelection, AMisspeltNameGivesAWarningWithTheNearestId) {
  const auto expect_warning = [](const char* figure, const std::string& field, const char* advice) {
    EXPECT_THAT(read_lesson_figure(Json::parse(figure)).warnings,
                testing::ElementsAre(AllOf(HasSubstr("pages[0].figures[0]." + field), HasSubstr(advice))));
  };
  expect_warning(R"({"name": "above", "labels": ["r", "eey"]})", "labels", R"(mean "eye")");
  expect_warning(R"({"name": "window", "handles": ["curser"]})", "handles", R"(mean "cursor")");
  expect_warning(R"({"name": "observer", "without": ["normals"]})", "without", R"(mean "normal")");
  expect_warning(R"({"name": "camera", "labels": ["pickd"]})", "labels", R"(mean "picked")");
  expect_warning(R"({"name": "hit", "handles": ["cursor"]})", "handles", "has no handles");
}

}  // namespace
}  // namespace pickray::test
