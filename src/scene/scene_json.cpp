#include "scene/scene_json.hpp"

#include "scene/camera_json.hpp"
#include "scene/view_json.hpp"

namespace pickray {

void read_scene(Fields& fields, Scene& scene, Loader& loader) {
  fields.check_version(scene_version);
  Convention convention = scene.convention;
  std::string name;
  fields.read("convention", name);
  if (const ConventionAlias* alias = find_by_id(convention_aliases, lower_case(trimmed(name)))) {
    convention = alias->key;
  } else {
    fields.choose("convention", conventions, convention);
  }
  // A lesson's question may quote the cursor's coordinates in a fixed window, so those must not change.
  if (!scene.shows_fixed_window()) scene.change_convention(convention);
  scene.convention = convention;
  fields.object("window", [&](Fields& window) {
    if (!scene.window) scene.window.emplace();
    read_screen(window, *scene.window);
  });
  fields.object("camera", [&](Fields& camera) {
    read_pose(camera, scene.pose);
    read_lens(camera, scene.lens);
  });
  fields.object("view", [&](Fields& view) { read_view(view, scene.view, scene.pose); });
  if (fields.has("objects")) scene.objects = read_objects(fields, loader);
  if (scene.view.selected >= static_cast<int>(scene.objects->size())) scene.view.selected = -1;
}

Json json_of(const Scene& scene, const Path& folder) {
  Json json{{"version", scene_version}, {"convention", rules_of(scene.convention).id}};
  if (scene.window) json["window"] = json_of(*scene.window);

  // A file also keeps the setting of the projection that is not in use.
  Json& camera = json["camera"] = json_of(scene.pose, scene.lens);
  camera[scene.lens.fov_is_horizontal ? "fov_x_degrees" : "fov_y_degrees"] = scene.lens.fov_degrees;
  camera["ortho_height"] = scene.lens.ortho_height;

  json["objects"] = json_of(*scene.objects, folder);
  json["view"] = json_of(scene.view);
  return json;
}

}  // namespace pickray
