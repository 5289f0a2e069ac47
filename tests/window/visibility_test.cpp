// A model's colours, holes and single sides, as they are drawn and as they are picked.
#include <stb_image_write.h>

#include "support/driven_app.hpp"

namespace pickray::test {
namespace {

Scene opened(const Path& file) {
  Warnings notes;
  Progress progress;
  return open_scene(file, notes, progress);
}

// With the brightness taken out, since that depends on the light.
glm::dvec3 hue_of(glm::dvec3 color) {
  return color / std::max({color.r, color.g, color.b, 1.0});
}

TEST(ModelColours, EachCasesColourIsDrawnWhileTheModelIsHit) {
  DrivenApp app({900, 600});
  const Path cases = source_file("tests/data/cases/more-models");
  int coloured = 0;
  for (const Json& row : Json::parse(contents_of(cases / "expected.json"))) {
    if (!row.contains("color")) continue;
    SCOPED_TRACE(to_line(row));
    Scene scene = opened(cases / row["kind"].get<std::string>() / "scene.json");
    scene.view.filling = Filling::camera;
    scene.view.fixed_window = true;
    scene.view.pin = Pin{{670, 500}, scene.pose};  // on the point's own triangle, but with its marker clear
    show_document(app.workspace(), Document(scene));
    app.settle();
    ASSERT_FALSE(app.trace().pick.hits.empty());
    const glm::vec2 place =
        app.layout().place_of({row["cursor"][0].get<double>(), row["cursor"][1].get<double>()});
    const glm::dvec3 drawn(app.capture().at(glm::ivec2(place)));
    EXPECT_GT(glm::length(drawn), 100);
    EXPECT_TRUE(row["color"] == "not black" || is_near(hue_of(drawn), hue_of(vec3_of(row["color"])), 0.06))
        << to_line(json_of(drawn));
    ++coloured;
  }
  EXPECT_EQ(coloured, 15);
}

// Three sheets, one behind another. From the front: a green one with a pattern of holes, a blue one that
// faces away, and a red one that has two sides.
Path write_sheets(const Scratch& folder, int wrap, double mirror) {
  std::array<glm::u8vec4, 15> texels{};
  for (std::size_t i = 0; i < texels.size(); ++i) texels.at(i) = {0, 255, 0, i * 7 % 4 < 2 ? 30 : 240};
  stbi_write_png(text_of(folder.path() / "holes.png").c_str(), 5, 3, 4, texels.data(), 0);
  Json gltf = Json::parse(contents_of(source_file("tests/data/cases/more-models/gltf-alpha-cutout/m.gltf")));
  gltf["images"][0]["uri"] = "holes.png";
  gltf["samplers"] = Json::array({{{"wrapS", wrap}, {"wrapT", wrap}}});
  gltf["textures"][0]["sampler"] = 0;
  gltf["materials"] = Json::parse(R"([
      {"alphaMode": "MASK", "alphaCutoff": 0.6, "pbrMetallicRoughness": {"baseColorTexture": {"index": 0,
       "extensions": {"KHR_texture_transform": {"offset": [-0.7, -0.4], "scale": [2.3, 1.9], "rotation": 0.3}}}}},
      {"pbrMetallicRoughness": {"baseColorFactor": [0, 0, 1, 1]}},
      {"doubleSided": true, "pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 1]}}])");
  gltf["meshes"].push_back(gltf["meshes"][1]);
  gltf["meshes"][2]["primitives"][0]["material"] = 2;
  gltf["nodes"] = Json::parse(R"([{"name": "green", "mesh": 0},
      {"name": "blue", "mesh": 1, "rotation": [0, 1, 0, 0], "translation": [0, 0, 2], "scale": [0.6, 1, 1]},
      {"name": "red", "mesh": 2, "translation": [1, 0, -1], "scale": [0.5, 1, 1]}, {"children": [0, 1, 2]}])");
  gltf["nodes"][3]["scale"] = {mirror, 1, 1};
  gltf["scenes"][0]["nodes"] = Json::array({3});
  return folder.write("sheets.gltf", to_line(gltf));
}

struct Sheets {
  // For each pixel: the part that a ray through its centre hits, the part that the depth buffer's pass has
  // there, and the part whose colour is drawn there. Each is "r", "g" or "b", or "." for none.
  std::string by_ray, by_depth, by_colour;

  Sheets(Query query, bool emulate_clip_control) {
    const glm::ivec2 size = query.setup.screen.size;
    ObjectDrawer drawer;
    DepthProbe probe(drawer);
    const PixelReader reader = probe.reader(query, emulate_clip_control);
    SurfacePass pass;
    ColorTarget colours;
    pass.update(drawer, camera_shot(query.setup, query.objects, size, emulate_clip_control),
                &colours.texture);
    colours.begin(size);
    const Image image = read_image(colours.framebuffer.id(), size);
    const auto part_by = [&](Method method) {
      query.recipe.method = method;
      const std::vector<Hit> hits = pick_with(query, reader).hits;
      return hits.empty() ? '.' : (*query.objects)[0].name_of_part(hits[0].place.part).front();
    };
    for (int i = 0; i < size.x * size.y; ++i) {
      const glm::ivec2 pixel(i % size.x, i / size.x);
      query.cursor = glm::dvec2(pixel) + 0.5;
      by_ray += part_by(Method::near_plane);
      by_depth += part_by(Method::depth_buffer);
      const glm::ivec3 c(image.at(pixel));
      by_colour += c == glm::ivec3(0) ? '.' : c.r > std::max(c.g, c.b) ? 'r' : c.g > c.b ? 'g' : 'b';
    }
  }

  std::ptrdiff_t count(char part) const { return std::ranges::count(by_ray, part); }
  int disagreements() const {
    int total = 0;
    for (std::size_t i = 0; i < by_ray.size(); ++i)
      total += by_ray[i] != by_depth[i] || by_ray[i] != by_colour[i] ? 1 : 0;
    return total;
  }
};

TEST(OwnVisibility, ThePickTheDepthBufferAndThePictureAgree) {
  const Window context({.visible = false});
  const Scratch folder;
  for (std::size_t round = 0; round < 12; ++round) {
    SCOPED_TRACE(round);
    const std::array wraps{10497, 33071, 33648};
    Object object = (*opened(write_sheets(folder, wraps.at(round / 4), round % 4 < 2 ? 1 : -1)).objects)[0];
    ASSERT_TRUE(object.own_visibility);
    object.placement = {.scale = {1, round % 5 < 2 ? -1 : 1, 1}};
    const double side = round % 2 == 0 ? 1 : -1;
    const Lens lens{.orthographic = round == 7, .ortho_height = 7, .reversed_z = round % 7 > 3};
    Query query{{conventions.at(round % 3).key,
                 {{48, 36}, {48, 36}, {0, 0, 48, 36}},
                 {{0.8, 1.1, 7 * side}, {0, 0.5, 0}},
                 lens}};
    query.objects = make_objects({object});

    const Sheets own(query, round % 4 == 1);
    EXPECT_LE(own.disagreements(), 4);  // a pixel's centre can lie on an edge
    EXPECT_GT(own.count('r'), 20);
    EXPECT_EQ(own.count('g') > 20, side > 0);
    EXPECT_EQ(own.count('b') > 20, side < 0);

    object.own_visibility = false;
    query.objects = make_objects({object});
    const Sheets solid(query, false);
    EXPECT_LE(solid.disagreements(), 4);
    EXPECT_GT(solid.count('g'), own.count('g') + 20);
  }
  EXPECT_EQ(take_gl_errors(), "");
}

TEST(OwnVisibility, ItIsOffInASceneFileUnlessAskedForAndSurvivesSaving) {
  const Scratch folder;
  write_sheets(folder, 10497, 1);
  const Path file = folder.write(
      "a.json", R"({"objects": [{"file": "sheets.gltf"}, {"file": "sheets.gltf", "own_visibility": true}]})");
  save_scene(opened(file), file);
  const Scene scene = opened(file);
  EXPECT_FALSE((*scene.objects)[0].own_visibility);
  EXPECT_TRUE((*scene.objects)[1].own_visibility);
}

TEST(OwnVisibility, AnObjsOpacityMakesHolesButNeverHidesAWholeModel) {
  const Scratch folder;
  const std::array<unsigned char, 2> greys{0, 255};
  stbi_write_png(text_of(folder.path() / "mask.png").c_str(), 2, 1, 1, greys.data(), 0);
  const Path file = folder.write(
      "a.obj", "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nvt 0 0\nvt 1 0\nusemtl a\nf 1/1 2/2 3/2\n");
  const auto hits = [&](const std::string& material, double x) {
    folder.write("a.mtl", "newmtl a\n" + material);
    return (*opened(file).objects)[0].surface->intersect_visible({{x, 0.1, 1}, {0, 0, -1}}, {}).has_value();
  };
  EXPECT_FALSE(hits("map_d mask.png", 0.3));
  EXPECT_TRUE(hits("map_d mask.png", 0.7));
  EXPECT_TRUE(hits("d 0.5\nTr 1", 0.3));
  EXPECT_FALSE(hits("Tr 1", 0.3));
  EXPECT_FALSE((*opened(file).objects)[0].own_visibility);
}

}  // namespace
}  // namespace pickray::test
