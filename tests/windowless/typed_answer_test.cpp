// Reading and checking what a student types as an answer.
#include "course/typed_answer.hpp"

#include "course/lesson_file.hpp"
#include "course/values.hpp"
#include "support/bare_workspace.hpp"
#include "support/checks.hpp"

namespace pickray::test {
namespace {

TEST(TypedAnswer, AnyNumberMayBeArithmetic) {
  const std::vector<std::pair<std::string, std::vector<double>>> cases{
      {"4-1, 2+0.15, -3 - 0.3", {3, 2.15, -3.3}},
      {"(4−1, 2·3, 1)", {3, 6, 1}},
      {"(1+2)*3, (4)/(8)", {9, 0.5}},
      {"x = 4-1, y = 2(1+1)", {3, 4}},
      {"y = 2, x = 1", {1, 2}},
      {"x = sqrt(9)", {3}},
      {"1/sqrt(4); -2^2; 0,5+1", {0.5, -4, 1.5}},
      {"2*600/800 - 1", {0.5}},
      {"tan(45°), 2 * tan 45", {1, 2}},
      {"3tan(pi/4)", {3}},
      {"1 -2", {1, -2}},
      {"1 -2", {-1}},
      {"0,75 0,5", {0.75, 0.5}},
      {"0,75", {0.75}},
      {"1e-1+1 3/4", {1.1, 0.75}},
      {"vec4(1, 2, 3, 1)", {1, 2, 3}}};
  for (const auto& [text, wanted] : cases)
    EXPECT_THAT(parse_answer(text, wanted.size()),
                testing::Optional(testing::Pointwise(testing::DoubleNear(1e-12), wanted)))
        << text;
  for (const std::string& text : {std::string(), std::string("1/0"), std::string("(1+2"), std::string("1, 2"),
                                  std::string("sqrt(-1)"), std::string(100'000, '(')})
    EXPECT_EQ(parse_answer(text, 1), std::nullopt) << text.substr(0, 20);
}

TEST(TypedAnswer, WhatIsRevealedIsAcceptedWhenTheSceneIsMoved) {
  const Json file = Json::parse(R"({"version": 2, "title": "Far", "pages": [{"title": "a", "text": "b",
      "scene": {"window": {"size": [800, 400]}, "objects": [{"name": "ball"}], "camera": {"position": [0, 0, 5], "target": [0, 0, 0], "near": 1},
                "view": {"pin": {"cursor": [400, 200]}, "world_offset": [100, 0, 100]}},
      "figures": [{"name": "hit"}], "predict": {"question": "Where?", "values": ["hit"]}}]})");
  BareWorkspace bare;
  Progress progress;
  start_lesson(bare.workspace, lesson_from(file, "a.json", bare.workspace.warnings, progress));
  EXPECT_TRUE(is_near(bare.frame().pick.hits.at(0).point.vec(), {100, 0, 101}, 1e-9));
  type_answer(bare.workspace, "100, 0, 101");
  check_answer(bare.workspace);
  EXPECT_TRUE(bare.workspace.lesson->revealed);
}

}  // namespace
}  // namespace pickray::test
