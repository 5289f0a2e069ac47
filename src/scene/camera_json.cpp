#include "scene/camera_json.hpp"

namespace pickray {

void read_screen(Fields& fields, Screen& screen) {
  constexpr Range sizes{1, largest_screen};
  fields.read("size", screen.size, sizes);
  if (fields.has("size")) screen.framebuffer = screen.size;
  fields.read("framebuffer", screen.framebuffer, sizes);
  if (fields.has("size") || fields.has("framebuffer")) {
    screen.viewport = {0, 0, screen.framebuffer.x, screen.framebuffer.y};
  }
  glm::ivec4 box{screen.viewport.x, screen.viewport.y, screen.viewport.width, screen.viewport.height};
  fields.read("viewport", box, {-largest_screen, largest_screen});
  if (box.z < 1 || box.w < 1) fields.fail("viewport", "its width and height must be at least 1");
  screen.viewport = {box.x, box.y, box.z, box.w};
}

void read_pose(Fields& fields, Pose& pose) {
  fields.read("position", pose.position);
  fields.read("target", pose.target);
  fields.read("up", pose.up);
  if (glm::distance(pose.position, pose.target) < 1e-30) {
    fields.fail("target", "it equals the position, so the camera has no direction to look in");
  }
  if (!up_is_usable(pose)) {
    pose.up = usable_up(pose);
    fields.warn("up", fmt::format("it is zero or parallel to the line of sight, so ({}, {}, {}) is used",
                                  pose.up.x, pose.up.y, pose.up.z));
  }
}

void read_lens(Fields& fields, Lens& lens) {
  std::string projection = lens.orthographic ? "orthographic" : "perspective";
  fields.read("projection", projection);
  lens.orthographic = fields.index_among("projection", projection, {"perspective", "orthographic"}) == 1;

  const bool vertical = fields.has("fov_y_degrees");
  const bool horizontal = fields.has("fov_x_degrees");
  if (vertical && horizontal) fields.fail("fov_x_degrees", "give this or fov_y_degrees, not both");
  if (vertical || horizontal) lens.fov_is_horizontal = horizontal;
  fields.read(horizontal ? "fov_x_degrees" : "fov_y_degrees", lens.fov_degrees, {1e-4, 179.99});
  fields.read("ortho_height", lens.ortho_height, {1e-9, 1e12});

  fields.read("near", lens.near_depth);
  if (const Json* far = fields.find("far"); far != nullptr && far->is_string()) {
    if (lower_case(far->get<std::string>()) != "infinite")
      fields.fail("far", "must be a number or \"infinite\"");
    lens.far_depth = HUGE_VAL;
  } else {
    fields.read("far", lens.far_depth, {-1e12, 1e39});
  }
  if (!lens.orthographic && lens.near_depth < 1e-12) {
    fields.fail("near", fmt::format("must be above 0 for a perspective camera, not {}", lens.near_depth));
  }
  if (lens.orthographic && std::isinf(lens.far_depth))
    fields.fail("far", "cannot be infinite for an orthographic camera");
  if (lens.far_depth <= lens.near_depth) {
    fields.fail("far", fmt::format("must be beyond near ({}), not {}", lens.near_depth, lens.far_depth));
  }
  fields.read("reversed_z", lens.reversed_z);
  fields.read("lens_shift", lens.shift, {-100, 100});
}

Json json_of(const Screen& screen) {
  const Viewport& v = screen.viewport;
  return {{"size", json_of(screen.size)},
          {"framebuffer", json_of(screen.framebuffer)},
          {"viewport", {v.x, v.y, v.width, v.height}}};
}

Json json_of(const Pose& pose) {
  return {{"position", json_of(pose.position)},
          {"target", json_of(pose.target)},
          {"up", json_of(usable_up(pose))}};
}

Json json_of(const Pose& pose, const Lens& lens) {
  Json json = json_of(pose);
  json["projection"] = lens.orthographic ? "orthographic" : "perspective";
  if (lens.orthographic) {
    json["ortho_height"] = lens.ortho_height;
  } else {
    json[lens.fov_is_horizontal ? "fov_x_degrees" : "fov_y_degrees"] = lens.fov_degrees;
  }
  json["near"] = lens.near_depth;
  json["far"] = std::isinf(lens.far_depth) ? Json("infinite") : Json(lens.far_depth);
  json["reversed_z"] = lens.reversed_z;
  json["lens_shift"] = json_of(lens.shift);
  return json;
}

}  // namespace pickray
