#include "scene/scene_file.hpp"

#include "files/assets.hpp"
#include "geometry/visibility.hpp"
#include "import/model_file.hpp"
#include "scene/scene_json.hpp"

namespace pickray {
namespace {

Scene scene_around(const Object& object) {
  Scene scene = built_in_scene("stage");
  scene.objects = make_objects({object});

  const Bounds& bounds = scene.objects->placed(0).bounds;
  const glm::dvec3 toward_eye = glm::normalize(scene.pose.position - scene.pose.target);
  scene.pose.target = bounds.centre();
  // In multiples of the object's radius, chosen so that all of it is in view.
  constexpr double eye_distance = 3;
  constexpr double far_distance = 4.6;
  scene.pose.position = bounds.centre() + toward_eye * (eye_distance * bounds.radius());
  scene.lens.far_depth = std::ceil(far_distance * bounds.radius());
  return scene;
}

}  // namespace

Json read_document(const Path& path, Warnings& warnings) {
  std::string bytes = read_file(path, max_json_bytes);
  const bool looks_like_json = trimmed(decode_text(bytes.substr(0, 256))).starts_with('{');
  if (!can_open(path) && !looks_like_json) {
    throw FileError(fmt::format(
        "{}: not a kind of file that pickray opens: a scene (.json), a model ({}) or a height map (.png)",
        text_of(path), model_extensions()));
  }
  if (has_other_code_page(bytes)) {
    warnings.push_back(
        text_of(path) +
        ": it is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8");
  }
  return parse_json(std::move(bytes), text_of(path));
}

Scene scene_from(const Json& json, const Path& path, Warnings& warnings, Progress& progress) {
  Fields fields(json, text_of(path), "", warnings);
  if (json.contains("pages")) fields.fail("", "this is a lesson, not a scene: open it with --lesson");
  Scene scene;
  Loader loader{path.parent_path(), warnings, progress};
  read_scene(fields, scene, loader);
  fields.finish();
  return scene;
}

Scene built_in_scene(std::string_view name) {
  Warnings warnings;
  Progress progress;
  const std::string file = fmt::format("scenes/{}.json", name);
  return scene_from(parse_json(std::string(asset(file)), file), file, warnings, progress);
}

bool is_object_file(const Path& path) {
  return is_model_file(path) || extension_of(path) == ".png";
}

bool can_open(const Path& path) {
  return is_object_file(path) || extension_of(path) == ".json";
}

Scene open_scene(const Path& path, Warnings& warnings, Progress& progress) {
  if (is_object_file(path)) return scene_around(open_object(path, warnings, progress));
  return scene_from(read_document(path, warnings), path, warnings, progress);
}

Object open_object(const Path& path, Warnings& warnings, Progress& progress) {
  const bool terrain = extension_of(path) == ".png";
  Object object = make_object(terrain ? Shape::terrain : Shape::mesh, decode_text(text_of(path.stem())), 1);
  Loader{{}, warnings, progress}.attach_file(object, path);
  object.own_visibility = !terrain;
  // Some exporters write opacity inverted. An empty view would not tell the user what went wrong.
  if (!terrain && hides_everything(object.surface->drawn(Detail::fine))) {
    object.own_visibility = false;
    warnings.push_back(text_of(path) +
                       ": all of its materials are transparent, so it is shown as if they were opaque");
  }

  const Bounds bounds = object.surface->bounds();
  Placement& placement = object.placement;
  if (terrain) {
    const HeightGrid& grid = dynamic_cast<const Terrain&>(*object.surface).grid();
    const double longest = std::max(grid.columns, grid.rows);
    // In world units, to suit the default camera. The minimum keeps nearly flat ground from being stretched.
    constexpr double half_width = 3;
    constexpr double height = 1.2;
    constexpr double min_height_range = 0.05;
    placement.scale = {half_width * grid.columns / longest,
                       height / std::max(bounds.size().y, min_height_range),
                       half_width * grid.rows / longest};
  } else {
    constexpr double radius = 2.5;  // in world units, to suit the default camera
    placement.scale = glm::dvec3(radius / std::max(bounds.radius(), 1e-18));
  }
  set_up_axis(object, object.surface->drawn(Detail::coarse).up);
  placement.position -= base_centre(object);
  return object;
}

std::string scene_file_text(const Scene& scene, const Path& path) {
  std::error_code error;
  const Path folder = std::filesystem::weakly_canonical(std::filesystem::absolute(path).parent_path(), error);
  std::string text = to_document(json_of(scene, folder));
  if (text.size() > max_json_bytes)
    throw FileError(text_of(path) + ": the scene is too large to be opened again");
  return text;
}

void save_scene(const Scene& scene, const Path& path) {
  write_file_atomically(path, scene_file_text(scene, path));
}

}  // namespace pickray
