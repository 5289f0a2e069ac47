// The code that the lessons print, compared with the app's own rays and hits.
#include <fmt/ranges.h>

#include "../../assets/lessons/code/objects.hpp"
#include "course/built_in.hpp"
#include "files/assets.hpp"
#include "scene/drag.hpp"
#include "scene/scene_file.hpp"
#include "support/bare_workspace.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

course::Ray course_ray(const WorldRay& ray) {
  return {ray.origin.vec(), ray.direction.vec()};
}

// A BVH built as lesson 9 describes: sort along the longest side, and split into two halves.
// NOLINTNEXTLINE(misc-no-recursion): it is a tree
course::BvhNode bvh_of(std::vector<course::Triangle> triangles) {
  Bounds box;
  for (const course::Triangle& one : triangles) {
    for (const glm::dvec3 corner : {one.a, one.b, one.c}) box.include(corner);
  }
  if (triangles.size() <= 4) return {box.min, box.max, {}, std::move(triangles)};
  const glm::dvec3 size = box.size();
  const auto axis = static_cast<int>(std::max_element(&size.x, &size.x + 3) - &size.x);
  std::ranges::sort(triangles, {},
                    [axis](const course::Triangle& one) { return (one.a + one.b + one.c)[axis]; });
  const auto middle = triangles.begin() + std::ssize(triangles) / 2;
  course::BvhNode node{box.min, box.max, {}, {}};
  node.children.push_back(bvh_of({triangles.begin(), middle}));
  node.children.push_back(bvh_of({middle, triangles.end()}));
  return node;
}

std::function<double(const course::Ray&)> course_test_of(const Object& object) {
  if (object.shape == Shape::sphere)
    return [](const course::Ray& ray) { return hit_sphere(ray, glm::dvec3(0), 1); };
  if (object.shape == Shape::box)
    return [](const course::Ray& ray) { return hit_box(ray, glm::dvec3(-1), glm::dvec3(1)); };
  if (object.shape == Shape::plane) {
    return [](const course::Ray& ray) {
      const double s = hit_plane(ray, glm::dvec3(0), {0, 1, 0});
      const glm::dvec3 point = glm::abs(point_on(ray, s));
      if (point.x <= 1 && point.z <= 1) return s;
      return course::miss;
    };
  }
  const TriangleList& list = object.surface->drawn(Detail::coarse);
  std::vector<course::Triangle> triangles;
  for (std::size_t i = 0; i < list.triangles.size(); ++i) {
    const auto [a, b, c] = list.corners_of(i);
    triangles.push_back({a, b, c});
  }
  return [root = std::make_shared<course::BvhNode>(bvh_of(triangles))](const course::Ray& ray) {
    return hit_bvh(ray, *root);
  };
}

TEST(CourseCode, FindsTheSameNearestHitAsTheApp) {
  const Scene scene = built_in_scene("shapes");
  const ObjectSet& objects = *scene.objects;
  std::vector<course::Object> course_objects;
  course_objects.reserve(objects.size());
  for (std::size_t i = 0; i < objects.size(); ++i)
    course_objects.push_back({objects.placed(i).world_from_object.matrix, course_test_of(objects[i])});
  Random random(22);
  std::vector<int> hit_counts(objects.size());
  for (int i = 0; i < 4000; ++i) {
    // Some rays start inside an object or point away from it, and some have components of 0.
    const Bounds& near = objects.placed(static_cast<std::size_t>(i) % objects.size()).bounds;
    const auto around = [&](double reach) {
      return near.centre() +
             reach * near.radius() * glm::dvec3{random.real(-1, 1), random.real(-1, 1), random.real(-1, 1)};
    };
    const glm::dvec3 origin = around(1.5);
    glm::dvec3 direction = around(0.6) - origin;
    if (i % 5 == 0) direction[i % 3] = 0;
    const WorldRay ray{Point<Space::world>::from(origin),
                       Direction<Space::world>::from(glm::normalize(direction))};
    const std::vector<Hit> hits = objects.hits(ray, {0, HUGE_VAL});
    const course::Pick pick = nearest_hit(course_ray(ray), course_objects);
    ASSERT_EQ(pick.object, hits.empty() ? nullptr : &course_objects[hits[0].object]) << i;
    if (hits.empty()) continue;
    ASSERT_NEAR(pick.s, hits[0].distance, 1e-9);
    ++hit_counts[hits[0].object];
  }
  EXPECT_THAT(hit_counts, testing::Each(testing::Gt(50)));
}

TEST(CourseCode, UnprojectsAndReadsDepthAsTheAppDoes) {
  Scene scene = built_in_scene("start");
  scene.window = Screen{{800, 500}, {800, 500}, {0, 0, 800, 500}};
  scene.view.recipe.method = Method::depth_buffer;
  const Query query = resting_query(scene);
  const Pick pick = pick_with(query, depths_by_rays(query));
  const Notebook& notes = pick.derivation.notes;
  const glm::dvec3 point = pick.derivation.point.value().vec();
  const double value = notes["depth"].number();
  EXPECT_TRUE(is_near(course::point_from_depth({notes["col"].number(), notes["row"].number()}, value,
                                               {800, 500}, notes["M"].matrix),
                      point, 1e-9));
  EXPECT_NEAR(course::view_depth(value, scene.lens.near_depth, scene.lens.far_depth),
              view_depth(query.setup, *pick.derivation.point), 1e-9);

  const course::Ray ray =
      course::unprojected_ray(pick.derivation.ndc.value(), notes["P"].matrix, notes["V"].matrix);
  EXPECT_TRUE(is_near(ray.direction, pick_ray(query.setup, query.cursor).value().direction.vec(), 1e-9));
}

TEST(CourseCode, PicksTheFloorMarchesAndDragsAsTheAppDoes) {
  const Lesson& lesson = *find_lesson("hitting");
  const Scene scene = lesson.pages.at(find_page(lesson, "from-cursor-to-floor").value()).scene;
  const Query query = resting_query(scene);
  const Pick pick = pick_with(query);
  const WorldRay ray = pick.ray().value();
  const auto floor_at = [&](glm::dvec2 cursor, glm::dvec3 target) {
    return course::pick_floor(cursor, glm::dvec2(query.setup.screen.size), scene.pose.position, target,
                              scene.lens.fov_degrees);
  };
  EXPECT_TRUE(is_near(floor_at(query.cursor, scene.pose.target).value(), pick.hits.at(0).point.vec(), 1e-9));
  EXPECT_FALSE(floor_at({400, 0}, scene.pose.position + glm::dvec3(1, 0, 0)));
  const auto flat = [](double, double) { return 0.0; };
  EXPECT_NEAR(hit_terrain(course_ray(ray), flat, 0.7, 100), pick.hits[0].distance, 1e-6);
  EXPECT_EQ(hit_terrain(course_ray(ray), flat, 0.7, 2), course::miss);

  Drag drag = start_drag(*query.objects, query.setup, ray).value();
  const WorldRay next = pick_ray(query.setup, {150, 240}).value();
  ASSERT_TRUE(drag.follow(query.setup, next));
  const glm::dvec3 start = (*query.objects)[0].placement.position;
  EXPECT_TRUE(is_near(follow_drag(course::start_drag(drag.grabbed, start), course_ray(next), start),
                      drag.position(), 1e-9));
  EXPECT_EQ(course::colour_of_id(0x030201), glm::ivec3(1, 2, 3));
  EXPECT_EQ(course::id_of_colour({1, 2, 3}), 0x030201);
}

TEST(CourseCode, IsAllPrintedInTheLessons) {
  std::string printed;
  for (const Lesson& lesson : built_in_lessons()) {
    for (const Page& page : lesson.pages) {
      for (const Block& block : page.prose) printed += fmt::format("\n{}\n", fmt::join(block.lines, "\n"));
    }
  }
  for (const char* file : {"ray", "hits", "objects"}) {
    std::string_view rest = asset(fmt::format("lessons/code/{}.hpp", file));
    rest = rest.substr(rest.find("namespace course {"));
    for (take_line(rest); !rest.starts_with("}  // namespace");) {
      const std::string line(take_line(rest));
      const bool is_explained_in_words =
          line.find("glm::") != std::string::npos && line.starts_with("using ");
      EXPECT_TRUE(is_explained_in_words || printed.find("\n" + line + "\n") != std::string::npos) << line;
    }
  }
}

}  // namespace
}  // namespace pickray::test
