// Models come out with the shape and the pose that their files give them.
#include "geometry/polygon.hpp"
#include "scene/scene_file.hpp"
#include "support/model_files.hpp"
#include "support/random.hpp"
#include "support/saved_ways.hpp"

namespace pickray::test {
namespace {

class ModelCases : public ModelFile, public testing::WithParamInterface<std::string> {};
INSTANTIATE_TEST_SUITE_P(In, ModelCases, testing::Values("models", "more-models"));

// Stricter than the cases ask: a note is never taken in place of the right answer.
TEST_P(ModelCases, EachKindOfAwkwardFileIsReadRight) {
  const Path cases = source_file("tests/data/cases/" + GetParam());
  const Json rows = Json::parse(contents_of(cases / "expected.json"));
  ASSERT_GE(rows.size(), 29U);
  for (const Json& row : rows) {
    SCOPED_TRACE(to_line(row));
    Scene scene;
    const std::string error = error_of(
        [&] { scene = open_scene(cases / row["kind"].get<std::string>() / "scene.json", notes, progress); });
    if (row.contains("says")) {
      EXPECT_THAT(replace_all(error + notes.back(), row["kind"].get<std::string>(), ""),
                  HasSubstr(row["says"].get<std::string>()));
      continue;
    }
    ASSERT_EQ(error, "(no error)");
    Query query = resting_query(scene);
    query.cursor = {row["cursor"][0].get<double>(), row["cursor"][1].get<double>()};
    const std::vector<Hit> hits = pick_with(query).hits;
    ASSERT_EQ(hits.empty(), row.contains("miss"));
    EXPECT_TRUE(hits.empty() || is_near(hits[0].point.vec(), vec3_of(row["point"]), 1e-3));
  }
}

// A star of any size round a centre, with the corners in either order.
void add_star(Random& random, glm::dvec2 centre, Interval radii, std::vector<glm::dvec2>& outline) {
  const int count = random.whole(5, 14);
  const double way = random.among(std::array{-1.0, 1.0}) * 2 * std::acos(-1.0) / count;
  for (int i = 0; i < count; ++i)
    outline.push_back(centre +
                      random.real(radii.min, radii.max) * glm::dvec2(std::cos(i * way), std::sin(i * way)));
}

// By counting the edges that cross the line to the right.
bool is_inside(std::span<const glm::dvec2> outline, glm::dvec2 p) {
  bool inside = false;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    const glm::dvec2 a = outline[i];
    const glm::dvec2 b = outline[(i + 1) % outline.size()];
    if ((a.y > p.y) != (b.y > p.y) && p.x < a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x)) inside = !inside;
  }
  return inside;
}

TEST(Polygon, ItsTrianglesCoverItsInsideOnceAndNothingElse) {
  Random random(30);
  for (int round = 0; round < 300; ++round) {
    std::vector<glm::dvec2> outline;
    add_star(random, {0, 0}, {5, 12}, outline);
    for (int hole = random.whole(0, 4); hole > 0; --hole) {
      outline.push_back(outline.front());
      const std::size_t start = outline.size();
      add_star(random, 1.5 * glm::dvec2(hole % 2 * 2 - 1, hole > 2 ? 1 : -1), {0.3, 1.4}, outline);
      outline.push_back(outline[start]);
    }
    const glm::dmat2x3 tilt{random.direction(), random.direction()};
    std::vector<glm::dvec3> positions;
    std::vector<std::uint32_t> corners;
    for (const glm::dvec2 p : outline) {
      corners.push_back(static_cast<std::uint32_t>(positions.size()));
      positions.push_back(tilt * p);
    }
    std::vector<glm::uvec3> triangles;
    ASSERT_TRUE(triangulate(corners, positions, triangles));
    for (int i = 0; i < 60; ++i) {
      const glm::dvec2 p(random.point(i % 2 == 0 ? 12 : 3));
      const auto covers = [&](glm::uvec3 t) {
        return is_inside(std::array{outline[t.x], outline[t.y], outline[t.z]}, p);
      };
      ASSERT_EQ(std::ranges::count_if(triangles, covers), is_inside(outline, p) ? 1 : 0) << round;
    }
  }
}

TEST_F(ModelFile, AnLKeepsItsNotchWhicheverCornerComesFirst) {
  const std::string corners = "0 0 0\n2 0 0\n2 1 0\n1 1 0\n1 2 0\n0 2 0\n";
  for (int first = 0; first < 6; ++first) {
    std::string body = corners + "6";
    for (int i = 0; i < 6; ++i) body += fmt::format(" {}", (first + i) % 6);
    for (const Path& file : {folder.write("a.ply", fmt::format(ply_header, "ascii", 6) + body),
                             folder.write("a.off", "OFF 6 1 0\n" + body)}) {
      const Mesh mesh(read(file));
      EXPECT_FALSE(hit_from_above(mesh, 1.1, 1.2));
      EXPECT_TRUE(hit_from_above(mesh, 1.9, 0.9) && hit_from_above(mesh, 0.9, 1.9));
    }
  }
}

TEST_F(ModelFile, MapCoordinatesKeepTheirDigitsEvenWithAVertexAtZero) {
  const std::array<std::string, 3> corners{"512345.1 5412345.1 100", "512346.1 5412345.1 100",
                                           "512345.1 5412346.1 101"};
  const std::string lines = fmt::format("{}\n{}\n{}\n", corners[0], corners[1], corners[2]);
  const std::string obj = fmt::format("v {}\nv {}\nv {}\nf 1 2 3\n", corners[0], corners[1], corners[2]);
  const std::map<std::string, std::string> files{
      {"a.obj", obj},
      {"b.obj", obj + "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 4 5 6\n"},
      {"a.off", "OFF\n3 1 0\n" + lines + "3 0 1 2\n"},
      {"a.ply", fmt::format(ply_header, "ascii", 3) + lines + "3 0 1 2\n"},
      {"a.stl", fmt::format("solid\nfacet\nvertex {}\nvertex {}\nvertex {}\nendloop\nendsolid", corners[0],
                            corners[1], corners[2])}};
  for (const auto& [name, text] : files)
    EXPECT_NEAR(hit_from_above(Mesh(read(folder.write(name, text))), 512345.3, 5412345.4).value().s, 1.7,
                1e-6)
        << name;

  const std::string collada = contents_of(source_file("tests/data/cases/models/dae-polygon-holes/m.dae"));
  read(folder.write("a.dae", replace_all(collada, "-4 -4 1", "5412345.1 -4 1")));
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("read in floats")));
}

TEST_F(ModelFile, AnOffIsReadHoweverItWasSaved) {
  const std::string text =
      "# é\nCOFF\n4 4 6\n\n1 2 3 255 0 0 255\n2 2 3 0 0 0 255\n1 4 3 0 0 0 255\n1 2 6 0 0 0 255 # last\n"
      "3 0 1 2\n3 0 1 3\n3 0 2 3\n3 1 2 3\n";
  for (const auto& [way, bytes] : saved_ways(text)) expect_tetrahedron(folder.write("a.off", bytes));
  EXPECT_EQ(read(folder.write("a.off", text)).colors.at(0), glm::u8vec4(255, 0, 0, 255));
}

TEST_F(ModelFile, APlysRecordsNeedNotBeOneALine) {
  const std::string header = fmt::format(ply_header, "ascii", 3);
  for (const char* body :
       {"0 0 0 2 0 0 0 3 0 3 0 1 2", "0 0\n0 2\n0 0\n0 3\n0 3\n0 1\n2", "0 0 0 7\n2 0 0 7\n0 3 0 7\n3 0 1 2"})
    EXPECT_EQ(Mesh(read(folder.write("a.ply", header + body))).bounds().max, glm::dvec3(2, 3, 0)) << body;
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("each line was read separately")));
}

TEST_F(ModelFile, AnStlsCountMayBeTooSmallButPaddingIsNoTriangle) {
  std::string bytes = contents_of(exported("stlb", ".stl"));
  expect_tetrahedron(folder.write("a.stl", bytes + std::string(100, '\0')));
  expect_tetrahedron(folder.write("a.stl", bytes + std::string(100, 'e')));
  EXPECT_TRUE(notes.empty());
  bytes[80] = 1;
  expect_tetrahedron(folder.write("a.stl", bytes));
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("claims 1 triangles, but there are 4")));
}

TEST_F(ModelFile, AnFbxChildTakesItsParentsScaleAsItsRuleSays) {
  std::string text = contents_of(source_file("tests/data/cases/models/fbx-inherit-type/m.fbx"));
  text = replace_all(text, "\"A\",2,2,2", "\"A\",2,3,4");
  const std::string rule = R"(P: "InheritType", "enum", "", "",)";
  const std::string placed =
      "P: \"Lcl Rotation\", \"Lcl Rotation\", \"\", \"A\",0,0,90\n"
      "P: \"Lcl Translation\", \"Lcl Translation\", \"\", \"A\",1,0,0\n";
  // The parent's scale acts along the child's axes, along its own, or only on the child's place.
  for (const auto& [type, corner] :
       {std::pair{"0", glm::dvec3(5, 2, 4)}, {"1", {4, 3, 4}}, {"2", {3, 1, 1}}}) {
    const Mesh mesh(read(folder.write("a.fbx", replace_all(text, rule + "2", placed + rule + type))));
    EXPECT_TRUE(is_near(mesh.bounds().max, corner, 1e-5)) << type;
  }
}

TEST(JsonText, MayBeNestedExactlyAsDeepAsTheLimit) {
  const auto nested = [](std::size_t depth) { return std::string(depth, '[') + std::string(depth, ']'); };
  EXPECT_TRUE(parse_json(nested(64), "a").is_array());
  EXPECT_THAT(error_of([&] { parse_json(nested(65), "a"); }), HasSubstr("more than 64"));
}

}  // namespace
}  // namespace pickray::test
