// The drawn picture against the CPU's picks.
#include <glm/gtc/constants.hpp>

#include "app/window.hpp"
#include "explain/code_export.hpp"
#include "files/assets.hpp"
#include "geometry/primitives.hpp"
#include "render/image.hpp"
#include "render/view_renderer.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

constexpr glm::ivec2 picture_size{72, 54};

Query random_scene(Random& random, Convention convention, const Lens& lens, glm::dvec3 home = glm::dvec3(0)) {
  std::vector<Object> objects;
  for (const Shape shape :
       {Shape::sphere, Shape::box, Shape::plane, Shape::torus, Shape::sphere, Shape::terrain}) {
    const glm::dvec3 scale = (random.point(0.6) + 1.5) * glm::sign(random.point(1));
    objects.push_back(make_object(shape, "", objects.size()));
    objects.back().placement = {home + random.point(2.5), random.point(180), scale};
  }
  objects.back().placement = {home + glm::dvec3(0, -2, 0), {0, 30, 0}, {7, 1, 7}};
  const Screen screen{picture_size, picture_size, {0, 0, picture_size.x, picture_size.y}};
  const glm::dvec3 eye{random.real(-6, 6), random.real(3, 6), random.real(5, 7)};
  return {{convention, screen, {home + eye, home}, lens}, {}, {}, {}, make_objects(objects)};
}

std::optional<Hit> cpu_hit(const Query& query, glm::dvec2 cursor) {
  const auto ray = pick_ray(query.setup, cursor);
  const auto hits = ray ? query.objects->hits(*ray, between_planes(query.setup, *ray)) : std::vector<Hit>();
  return hits.empty() ? std::nullopt : std::optional(hits.front());
}

double pixel_size_at(const CameraSetup& setup, const Hit& hit) {
  const ImageWindow<double> window = frustum_of(setup).window;
  return (window.t - window.b) / picture_size.y *
         (setup.lens.orthographic ? 1 : view_depth(setup, hit.point));
}

// Within a pixel, the ray meets another object, or another part of the same one.
bool near_outline(const Query& query, glm::dvec2 cursor) {
  const auto hit = cpu_hit(query, cursor);
  for (int i = 0; i < 8; ++i) {
    const auto other = cpu_hit(query, cursor + glm::dvec2(std::cos(i * glm::quarter_pi<double>()),
                                                          std::sin(i * glm::quarter_pi<double>())));
    if (hit.has_value() != other.has_value()) return true;
    if (!hit) continue;
    const double off_surface = std::abs(glm::dot((other->point - hit->point).vec(), hit->normal.vec));
    if (other->object != hit->object || off_surface > pixel_size_at(query.setup, *hit)) return true;
  }
  return false;
}

// How far off the true surface a drawn point may be: tessellation, sub-pixel snapping and depth steps.
double allowed_gap(const Query& query, const Hit& hit) {
  const Object& object = (*query.objects)[hit.object];
  const glm::dvec3 scale = glm::abs(object.placement.scale);
  const double sag = object.shape != Shape::sphere
                         ? 0
                         : std::pow(std::sin(glm::pi<double>() / Sphere::fine_segments), 2) *
                               std::max({scale.x, scale.y, scale.z});
  const Lens& lens = query.setup.lens;
  const double depth = view_depth(query.setup, hit.point);
  const double depth_step =
      std::abs(view_depth_from_stored(lens, stored_from_view_depth(lens, depth) + 0x1p-24) - depth);
  return 1.1 * sag + pixel_size_at(query.setup, hit) / 128 + 16 * depth_step;
}

class Render : public testing::Test {
 protected:
  void TearDown() override { EXPECT_EQ(take_gl_errors(), ""); }

  // Returns how many pixels show an object.
  int compare_every_pixel(Query query, bool emulate) {
    query.recipe.method = Method::depth_buffer;
    const PixelReader reader = probe.reader(query, emulate);
    int agreed = 0;
    for (int i = 0; i < picture_size.x * picture_size.y; ++i) {
      query.cursor = glm::dvec2(i % picture_size.x, i / picture_size.x) + 0.5;
      const std::vector<Hit> drawn = pick_with(query, reader).hits;
      const auto hit = cpu_hit(query, query.cursor);
      if (!hit && drawn.empty()) continue;
      const bool same = hit && !drawn.empty() && drawn[0].object == hit->object &&
                        std::abs(glm::dot((drawn[0].point - hit->point).vec(), hit->normal.vec)) <=
                            allowed_gap(query, *hit);
      agreed += same && degrees_between(drawn[0].normal.vec, hit->normal.vec) < 25 ? 1 : 0;
      if (same || near_outline(query, query.cursor)) continue;
      ADD_FAILURE() << "pixel " << to_line(json_of(query.cursor)) << " differs under "
                    << query.setup.rules().id;
      break;
    }
    return agreed;
  }

  Window context{{.visible = false}};
  RenderTools tools;
  DepthProbe probe{tools.objects};
};

TEST_F(Render, ObjectsAndDepthsMatchTheCpuUnderEveryConventionAndLens) {
  ASSERT_TRUE(has_clip_control()) << "both paths are to be tested";
  Random random(20);
  for (const ConventionRules& rules : conventions) {
    for (const Lens& lens : every_lens(5, 14)) {  // both planes cut through the scene
      const Query query = random_scene(random, rules.key, lens);
      for (const bool emulate : {false, true}) EXPECT_GT(compare_every_pixel(query, emulate), 800);
    }
  }
}

TEST_F(Render, IsAsExactAMillionUnitsFromTheOrigin) {
  Random random(21);
  EXPECT_GT(compare_every_pixel(
                random_scene(random, Convention::opengl, every_lens(1, 30)[0], {1e6, -2e6, 3e6}), false),
            800);
}

TEST_F(Render, ReversedZGainsPrecisionOnlyWithClipControl) {
  Object wall = make_object(Shape::box, "", 0);
  wall.placement = {{0, 0, 5001.3}, {}, {9000, 9000, 1}};
  const Query query{{Convention::direct3d,
                     {},
                     {{0, 0, 0}, {0, 0, 1}},
                     {.near_depth = 0.01, .far_depth = HUGE_VAL, .reversed_z = true}},
                    {600, 300},
                    {Method::depth_buffer},
                    {},
                    make_objects({wall})};
  const auto error = [&](bool emulate) {
    return std::abs(pick_with(query, probe.reader(query, emulate)).hits.at(0).point.z - 5000.3);
  };
  EXPECT_LT(error(false), 0.01);
  EXPECT_GT(error(true), 1);
}

TEST_F(Render, AViewportLargerThanATextureIsReadInTiles) {
  Random random(22);
  for (const ConventionRules& rules : conventions) {
    Query query = random_scene(random, rules.key, every_lens(1, 30)[0]);
    query.setup.screen = {{30000, 900}, {30000, 900}, {0, 0, 30000, 900}};
    query.cursor = {15040.5, 470.5};
    query.recipe.method = Method::depth_buffer;
    EXPECT_TRUE(is_near(pick_with(query, probe.reader(query, false)).hits.at(0).point.vec(),
                        cpu_hit(query, query.cursor)->point.vec(), 0.01));
  }
}

TEST_F(Render, TheDecalAndThePositionColoursLieWhereTheCpuSays) {
  Random random(23);
  ViewRenderer view(tools);
  for (int trial = 0; trial < 21; ++trial) {
    const Query query = random_scene(random, conventions.at(static_cast<std::size_t>(trial % 3)).key,
                                     every_lens(2, 30).at(static_cast<std::size_t>(trial / 3)), {40, 0, -70});
    const auto picture = [&](Picture kind, std::optional<Decal> decal) {
      Highlights highlights;
      highlights.picture = kind;
      highlights.decal = decal;
      view.update({camera_shot(query.setup, query.objects, picture_size, trial % 2 == 0), highlights}, false);
      return read_image(view.picture().framebuffer.id(), picture_size);
    };
    const Decal decal{query.setup.pose.target, 2.5};
    const Image plain = picture(Picture::shaded, {});
    const Image draped = picture(Picture::shaded, decal);
    const Image positions = picture(Picture::position, {});
    int covered = 0;
    for (int i = 0; i < picture_size.x * picture_size.y; ++i) {
      const glm::ivec2 pixel{i % picture_size.x, i / picture_size.x};
      const auto hit = cpu_hit(query, glm::dvec2(pixel) + 0.5);
      const glm::dvec3 offset = hit ? hit->point.vec() - decal.centre : glm::dvec3(99);
      const double from_rim = std::hypot(offset.x, offset.z) - decal.radius;
      const glm::dvec3 drift =
          hit ? glm::dvec3(positions.at(pixel)) / 255.0 - hit->point.vec() / 4.0 : glm::dvec3(0);
      const bool painted = draped.at(pixel) != plain.at(pixel);
      const bool right = (painted == (from_rim < 0) || std::abs(from_rim) < 0.02) &&
                         glm::length(drift - glm::round(drift)) < 0.01;
      ASSERT_TRUE(right || near_outline(query, glm::dvec2(pixel) + 0.5))
          << "trial " << trial << ", pixel " << i;
      covered += painted ? 1 : 0;
    }
    EXPECT_GT(covered, 100);
  }
}

TEST_F(Render, TheExportedGlslGivesTheTracesPoint) {
  Random random(24);
  Texture depths({GL_R32F, GL_RED, GL_FLOAT, GL_NEAREST});
  const std::vector<float> stored(std::size_t{picture_size.x} * picture_size.y, 0.625F);
  depths.resize(picture_size, stored.data());
  ColorTarget target{Texture({GL_RGBA32F, GL_RGBA, GL_FLOAT, GL_NEAREST}), {}};
  for (const ConventionRules& rules : conventions) {
    for (const Lens& lens : every_lens(1, 20)) {
      const CameraSetup setup = random_scene(random, rules.key, lens).setup;
      const Derivation traced =
          derive(setup, random.cursor(setup), {Method::depth_buffer}, [](glm::ivec2) { return 0.625; });
      Program program(asset("shaders/full_screen.vert"),
                      exported_code(Method::depth_buffer, setup) +
                          "uniform sampler2D d; uniform vec2 p; uniform mat4 m; out vec4 o;\n"
                          "void main() { o = vec4(world_position(d, ivec2(p), m), 1.0); }");
      target.begin({1, 1});
      program.use();
      program.set("d", depths, 0);
      program.set("p", glm::vec2(traced.notes["col"].number(), traced.notes["row"].number()));
      program.set("m", traced.notes["M"].matrix);
      tools.cover_viewport();
      glm::vec4 point{};
      glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, &point);
      EXPECT_TRUE(is_near(glm::dvec3(point), traced.point.value().vec(), 1e-4));
    }
  }
}

}  // namespace
}  // namespace pickray::test
