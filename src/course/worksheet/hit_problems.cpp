// Problems on the intersection tests. Each gives the ray, so the student starts from o and d.
#include <fmt/format.h>

#include "course/worksheet/problem_makers.hpp"

namespace pickray {
namespace {

// A scene whose ray is the one through the middle of the window.
Scene scene_with_ray(glm::dvec3 origin, glm::dvec3 direction, Object object, FigureId figure) {
  Scene scene;
  scene.window = Screen{{800, 400}, {800, 400}, {0, 0, 800, 400}};
  scene.pose = {origin, origin + 5.0 * direction, {0, 1, 0}};
  scene.lens = {.near_depth = 0.01, .far_depth = 30};
  scene.view.pin = Pin{{400, 200}, scene.pose};
  scene.view.step = StepId::hit;
  scene.view.figure = figure;
  scene.objects = make_objects({std::move(object)});
  return scene;
}

glm::dvec3 whole_point(RandomChooser& random) {
  return {random.among({-3, -2, -1, 1, 2, 4}), random.among({1, 2, 3}), random.among({-4, -2, -1, 1, 3})};
}

// A unit vector in the plane of two axes.
glm::dvec3 direction_without(int axis, RandomChooser& random) {
  const auto sides = random.among<glm::dvec2>({{0.6, 0.8}, {0.8, 0.6}});
  glm::dvec3 direction(0);
  direction[(axis + 1) % 3] = sides.x * random.among({-1, 1});
  direction[(axis + 2) % 3] = sides.y * random.among({-1, 1});
  return direction;
}

constexpr const char* ray_text = "A ray has the origin $o = {o}$ and the direction $d = {d}$.";

}  // namespace

FullProblem plane_problem(RandomChooser& random) {
  const glm::dvec3 origin = whole_point(random);
  const glm::dvec3 direction{random.among({-0.6, 0.6}), -0.8, 0};
  // The plane is the floor, turned around the x axis.
  const auto normal =
      random.among<glm::dvec3>({{0, 0.8, 0.6}, {0, 0.6, 0.8}, {0, 0.8, -0.6}, {0, 0.6, -0.8}});
  const glm::dvec3 down_slope{0, -normal.z, normal.y};
  const double distance = random.among({2.5, 5.0, 7.5});
  const double aside = random.among({-2, -1, 1, 2});
  const double along = random.among({-2.5, 2.5});
  Object plane = make_object(Shape::plane, "the plane", 4);
  plane.placement = {origin + distance * direction + along * down_slope + glm::dvec3(aside, 0, 0),
                     {glm::degrees(std::atan2(normal.z, normal.y)), 0, 0},
                     {6, 1, 6}};
  return {"A ray and a plane",
          scene_with_ray(origin, direction, plane, FigureId::plane),
          fmt::format("{} A plane passes through $p_0 = {{p_0}}$, and has the normal $N = {{N}}$.", ray_text),
          {{"Find the ray parameter $s$ of the hit.",
            {"s"},
            {"to_plane = dot(p_0 − o, N)", "cosine = dot(d, N)", "s = to_plane/cosine"}},
           {"Find the hit point.", {"hit"}, {"hit = o + s·d"}}}};
}

FullProblem sphere_problem(RandomChooser& random) {
  const glm::dvec3 origin = whole_point(random);
  const int unused_axis = random.among({0, 1, 2});
  const glm::dvec3 direction = direction_without(unused_axis, random);
  // The radius, and the distance from the centre to the ray, are two sides of a 3-4-5 triangle.
  const auto [radius, gap] = random.among<std::pair<double, double>>({{2.5, 1.5}, {2.5, 2}, {5, 3}, {5, 4}});
  const double nearest_approach = radius * random.among({0.4, 2.0, 2.0});  // with 0.4, the ray starts inside
  Object sphere = make_object(Shape::sphere, "the sphere", 0);
  sphere.placement = {origin + nearest_approach * direction, {}, glm::dvec3(radius)};
  sphere.placement.position[unused_axis] += gap * random.among({-1, 1});
  const bool starts_inside = nearest_approach < radius;
  return {"A ray and a sphere",
          scene_with_ray(origin, direction, sphere, FigureId::sphere),
          fmt::format("{} A sphere has $centre = {{centre}}$ and the radius $R = {{R}}$.", ray_text),
          {{"Find the coefficients of the quadratic equation $c_2·s² + c_1·s + c_0 = 0$.",
            {"c_2", "c_1", "c_0"},
            {"m = o − centre", "c_2 = dot(d, d)", "c_1 = 2·dot(m, d)", "c_0 = dot(m, m) − R²"}},
           {"Find its roots.",
            {"s_1", "s_2"},
            {"discriminant = c_1² − 4·c_2·c_0", "s_1 = (−c_1 − sqrt(discriminant))/(2·c_2)",
             "s_2 = (−c_1 + sqrt(discriminant))/(2·c_2)"}},
           {"Which root is the hit, and where is the hit point?",
            {"s", "hit"},
            {"hit = o + s·d"},
            starts_inside ? "The smaller root is negative, because the ray starts inside the sphere. So the "
                            "hit is the larger one."
                          : "The smaller root is not negative, so it is the hit."}}};
}

FullProblem box_problem(RandomChooser& random) {
  const int unused_axis = random.among({0, 1, 2});
  const glm::dvec3 direction = direction_without(unused_axis, random);
  // Each half side is a multiple of the direction's component, so that every division comes out even.
  glm::dvec3 size(2);
  glm::dvec3 inside(0.5);  // a point that the ray passes through, in object space
  for (const int axis : {(unused_axis + 1) % 3, (unused_axis + 2) % 3}) {
    size[axis] = std::abs(direction[axis]) * random.among({2.5, 5.0});
    inside[axis] = random.among({-0.6, -0.2, 0.4, 0.8});
  }
  Object box = make_object(Shape::box, "the box", 1);
  box.placement = {whole_point(random), {}, size};
  constexpr double distance = 10;
  const glm::dvec3 origin = box.placement.position + size * inside - distance * direction;

  FullProblem::Part slabs{
      "For each slab, find the values of $s$ at which the ray enters and leaves it.", {}, {}};
  for (const int axis : {0, 1, 2}) {
    const char letter = "xyz"[axis];
    if (axis == unused_axis) {
      slabs.remark = fmt::format(
          "$d.{0}$ is 0, and $o.{0}$ is between −1 and 1. So the ray is always inside the {0} slab.", letter);
      continue;
    }
    for (const auto& [end, choice] : {std::pair{"enter", "min"}, {"leave", "max"}}) {
      slabs.answers.push_back(fmt::format("{}_{}", end, letter));
      slabs.working.push_back(
          fmt::format("{1}_{0} = {2}((−1 − o.{0})/d.{0}, (1 − o.{0})/d.{0})", letter, end, choice));
    }
  }
  const Names& ends = slabs.answers;
  return {
      "A ray and a box",
      scene_with_ray(origin, direction, box, FigureId::slabs),
      "In world space, a ray has $origin = {origin}$ and $direction = {direction}$. In its object space, a "
      "box runs from −1 to 1 along each axis. Its model matrix scales it by $size = {size}$, and then moves "
      "it to $position = {position}$.",
      {{"Take the ray into the box's object space.",
        {"o", "d"},
        {"o = ((origin.x − position.x)/size.x, (origin.y − position.y)/size.y, (origin.z − "
         "position.z)/size.z)",
         "d = (direction.x/size.x, direction.y/size.y, direction.z/size.z)"}},
       slabs,
       {"Find the hit's $s$, and the hit point in world space.",
        {"s", "hit"},
        {fmt::format("s_enter = max({}, {})", ends[0], ends[2]),
         fmt::format("s_leave = min({}, {})", ends[1], ends[3]), "hit = origin + s·direction"},
        "The intervals overlap, and their overlap starts in front of the origin. So the hit is $s_enter$."}}};
}

FullProblem triangle_problem(RandomChooser& random) {
  const auto direction = random.among<glm::dvec3>(
      {{0.6, 0, -0.8}, {-0.6, 0, -0.8}, {0, 0.6, -0.8}, {0, -0.6, -0.8}, {0.6, 0, 0.8}, {0, -0.6, 0.8}});
  const double beta = random.among({0.2, 0.25, 0.5, 0.6});
  const double gamma = random.among({0.1, 0.2, 0.3, 0.7});
  const double distance = random.among({2.5, 5.0});
  const Object triangle = make_object(Shape::triangle, "the triangle", 2);
  const auto [a, b, c] = triangle.surface->drawn(Detail::coarse).corners_of(0);
  const glm::dvec3 origin = a + beta * (b - a) + gamma * (c - a) - distance * direction;
  return {
      "A ray and a triangle",
      scene_with_ray(origin, direction, triangle, FigureId::triangle),
      fmt::format("{} A triangle has the vertices $A = {{A}}$, $B = {{B}}$ and $C = {{C}}$.", ray_text),
      {{"Find the determinant of the Möller–Trumbore test.",
        {"det"},
        {"e_1 = B − A", "e_2 = C − A", "k_1 = cross(d, e_2)", "det = dot(e_1, k_1)"}},
       {"Find $beta$, $gamma$ and $s$. Does the ray hit the triangle?",
        {"beta", "gamma", "s"},
        {"m = o − A", "k_2 = cross(m, e_1)", "beta = dot(m, k_1)/det", "gamma = dot(d, k_2)/det",
         "s = dot(e_2, k_2)/det"},
        beta + gamma > 1 ? "It is a miss, because $beta + gamma > 1$."
                         : "It is a hit, because none of the three is negative, and $beta + gamma ≤ 1$."}}};
}

}  // namespace pickray
