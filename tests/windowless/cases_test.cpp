// Scenes with known answers. Each file in data/cases names its source.
#include "scene/scene_file.hpp"
#include "scene/trace.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

void expect_known_pick(const Query& query, const Json& known, double tolerance) {
  const Pick pick = pick_with(query);
  ASSERT_EQ(pick.derivation.inside_viewport, known["inside_viewport"].get<bool>());
  const Json hits = known.value("hits", Json::array());
  ASSERT_EQ(pick.hits.size(), hits.size());
  if (known.contains("direction")) {
    const WorldRay& ray = pick.ray().value();
    EXPECT_TRUE(is_near(*pick.derivation.ndc, {known["ndc"][0].get<double>(), known["ndc"][1].get<double>()},
                        tolerance));
    EXPECT_TRUE(is_near(ray.direction.vec(), vec3_of(known["direction"]), tolerance));
    EXPECT_LE(glm::length(glm::cross(vec3_of(known["origin"]) - ray.origin.vec(), ray.direction.vec())),
              10 * tolerance);
  }
  for (std::size_t i = 0; i < hits.size(); ++i) {
    const Hit& hit = pick.hits[i];
    EXPECT_EQ((*query.objects)[hit.object].name, hits[i]["object"].get<std::string>());
    EXPECT_TRUE(is_near(hit.point.vec(), vec3_of(hits[i]["point"]), 100 * tolerance));
    EXPECT_TRUE(!hits[i].contains("normal") ||
                is_near(hit.normal.vec, vec3_of(hits[i]["normal"]), tolerance));
  }
}

class KnownCases : public testing::TestWithParam<std::string> {};

TEST_P(KnownCases, HoldForAllFourRayMethods) {
  const Json file = Json::parse(contents_of(source_file("tests/data/cases/" + GetParam() + ".json")));
  ASSERT_GE(file["cases"].size(), 12U);
  for (const Json& one : file["cases"]) {
    SCOPED_TRACE(one["name"].get<std::string>());
    const Scratch folder;
    const Json files = one.value("files", Json::object());
    for (const auto& model : files.items()) folder.write(model.key(), model.value().get<std::string>());
    Warnings warnings;
    Progress progress;
    const Scene scene = open_scene(folder.write("scene.json", to_line(one["scene"])), warnings, progress);
    for (const Json& known : one["picks"]) {
      for (const Method method : ray_method_list) {
        const glm::dvec2 cursor{known["cursor"][0].get<double>(), known["cursor"][1].get<double>()};
        expect_known_pick({scene.setup(scene.window.value()), cursor, {method}, {}, scene.objects}, known,
                          one["tolerance"].get<double>());
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(From, KnownCases, testing::Values("threejs", "directxmath", "pitfalls"));

}  // namespace
}  // namespace pickray::test
