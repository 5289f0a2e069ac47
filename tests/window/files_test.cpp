#include "support/driven_app.hpp"

namespace pickray::test {
namespace {

class Files : public testing::Test {
 protected:
  void SetUp() override { std::filesystem::current_path(folder.path()); }
  void TearDown() override { std::filesystem::current_path(folder.path().parent_path()); }

  void drop(const Path& path) {
    app.post({.kind = Event::Kind::drop, .dropped = path});
    app.settle();
  }
  void enter_path(const Path& path) {
    app.settle();
    app.type(text_of(path));
    app.settle();
    app.tap(GLFW_KEY_ENTER);
  }

  Scratch folder;
  DrivenApp app{{1024, 640}};
  Path model = source_file("tests/data/tetrahedron.obj");
};

TEST_F(Files, ADroppedModelOpensAndABadOneKeepsTheScene) {
  drop(model);
  EXPECT_EQ((*app.scene().objects)[0].name, "tetrahedron");
  const Objects kept = app.scene().objects;
  drop(folder.write("bad.obj", "v 0 0 0\nf 1 2 3\n"));
  EXPECT_TRUE(DrivenApp::shows("out of range"));
  EXPECT_EQ(app.scene().objects, kept);
}

TEST_F(Files, ALoadCanBeCancelled) {
  const Objects kept = app.scene().objects;
  app.post({.kind = Event::Kind::drop, .dropped = model});
  app.tap(GLFW_KEY_ESCAPE);  // in the same frame, so before it can have been delivered
  for (const auto& abandoned : app.workspace().files.abandoned) abandoned->wait(600);
  app.settle();
  EXPECT_EQ(app.scene().objects, kept);
}

TEST_F(Files, OpeningOverUnsavedEditsAsksFirst) {
  app.workspace().document.add_object(make_object(Shape::box, "mine", 0));
  const Objects edited = app.scene().objects;
  app.tap(GLFW_KEY_O, GLFW_KEY_LEFT_CONTROL);
  enter_path(model);
  app.click_on("Cancel");
  EXPECT_EQ(app.scene().objects, edited);
  drop(model);
  app.click_on("Discard the changes");
  EXPECT_EQ((*app.scene().objects)[0].name, "tetrahedron");
}

TEST_F(Files, QuittingSavesFirstAndAsksBeforeReplacing) {
  const Path path = folder.write("mine.json", "old");
  app.workspace().document.add_object(make_object(Shape::box, "mine", 0));
  app.tap(GLFW_KEY_3);
  app.tap(GLFW_KEY_PAGE_DOWN);  // even from inside a lesson
  app.post({Event::Kind::close});
  app.settle();
  app.click_on("SaveDiscard");
  enter_path(path);
  EXPECT_EQ(contents_of(path), "old");
  EXPECT_FALSE(app.workspace().files.may_quit);
  app.click_on("ReplaceCancel");
  EXPECT_TRUE(app.workspace().files.may_quit);

  Warnings warnings;
  Progress progress;
  const Scene saved = open_scene(path, warnings, progress);
  EXPECT_EQ(saved.objects->all().back().name, "mine");
  EXPECT_EQ(saved.view.recipe.method, Method::unproject);
}

TEST_F(Files, EachDialogListsAndSpeaksOfItsOwnKindOfFile) {
  folder.write("teapot.obj", "");
  app.tap(GLFW_KEY_S, GLFW_KEY_LEFT_CONTROL);
  EXPECT_TRUE(DrivenApp::shows("No scenes have been saved here yet."));
  app.tap(GLFW_KEY_ESCAPE);
  folder.write("saved.json", "");
  show_panel(app.workspace(), Panel::objects);
  app.settle();
  app.click_on("Add");
  app.click_on("from a file");
  EXPECT_TRUE(DrivenApp::shows("teapot.obj"));
  EXPECT_FALSE(DrivenApp::shows("saved.json"));
}

TEST_F(Files, TheFirstOfAKindHasNoNumberAndNoTwoShareAName) {
  show_panel(app.workspace(), Panel::objects);
  app.settle();
  for (const char* wanted : {"torus", "torus 2"}) {
    app.click_on("Add");
    app.click_on("torusknot");
    EXPECT_EQ(app.scene().objects->all().back().name, wanted);
  }
}

TEST_F(Files, ALecturersOwnLessonOpens) {
  drop(source_file("tests/data/lesson-v1.json"));
  EXPECT_TRUE(DrivenApp::shows("100% of ##one lesson"));
  EXPECT_TRUE(DrivenApp::shows("Text with %s and <b> in it."));
}

}  // namespace
}  // namespace pickray::test
