#include "scene/object_json.hpp"

#include "geometry/mesh.hpp"
#include "import/height_map.hpp"
#include "import/model_file.hpp"
#include "import/model_transfer.hpp"

namespace pickray {
namespace {

void read_placement(Fields& fields, Shape shape, Placement& placement) {
  fields.read("position", placement.position);
  fields.read("rotation_degrees", placement.rotation_degrees);
  constexpr Range scales{-1 / Placement::smallest_scale, 1 / Placement::smallest_scale};
  if (const Json* scale = fields.find("scale"); scale != nullptr && scale->is_number()) {
    placement.scale = glm::dvec3(fields.number(*scale, "scale", scales));
  } else {
    fields.read("scale", placement.scale, scales);
  }
  // A plane is flat, so its y scale does not matter.
  if (shape == Shape::plane && placement.scale.y == 0) placement.scale.y = 1;
  if (glm::any(glm::lessThan(glm::abs(placement.scale), glm::dvec3(Placement::smallest_scale)))) {
    fields.fail("scale", "must not be zero along any axis");
  }
}

HeightGrid read_heights(Fields& fields, const Json& rows) {
  if (!rows.is_array() || rows.size() < 2 || !rows[0].is_array() || rows[0].size() < 2) {
    fields.fail("heights", "must be at least 2 rows of at least 2 numbers");
  }
  HeightGrid grid{static_cast<unsigned>(rows[0].size()), static_cast<unsigned>(rows.size()), {}};
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::string key = fmt::format("heights[{}]", i);
    if (!rows[i].is_array() || rows[i].size() != grid.columns) {
      fields.fail(key, fmt::format("must have {} numbers, as the first row has", grid.columns));
    }
    for (const Json& height : rows[i]) grid.heights.push_back(fields.number(height, key, {}));
    if (grid.heights.size() > max_terrain_heights)
      fields.fail("heights", "there are more than 4097×4097 heights");
  }
  return grid;
}

void read_surface(Fields& fields, Object& object, Loader& loader) {
  std::string file;
  fields.read("file", file);
  const Json* heights = fields.find("heights");
  if (heights != nullptr && object.shape != Shape::terrain)
    fields.fail("heights", "only a terrain can have heights");
  if (heights != nullptr && !file.empty()) fields.fail("heights", "give either heights or a file, not both");
  if (heights != nullptr) object.surface = std::make_shared<const Terrain>(read_heights(fields, *heights));
  if (file.empty()) {
    if (!object.surface) fields.fail("file", "a mesh needs a file");
    return;
  }
  if (object.shape != Shape::mesh && object.shape != Shape::terrain) {
    fields.fail("file", "only a mesh or a terrain can have a file");
  }
  try {
    loader.attach_file(object, find_named_file(loader.folder, file));
  } catch (const FileError& error) {
    fields.fail("file", error.what());
  } catch (const std::bad_alloc&) {
    fields.fail("file", "there is not enough memory to load it");
  }
}

std::shared_ptr<const Mesh> read_mesh(const Path& file, Warnings& warnings, Progress& progress) {
  TriangleList triangles = read_model(file, warnings, progress);
  progress.report("Building the BVH", 0.85F);
  return std::make_shared<const Mesh>(std::move(triangles));
}

// For the web version: the worker reads the mesh, and the page reuses the result. See Progress::share_result.
std::shared_ptr<const Mesh> read_mesh_via_worker(const Path& file, Warnings& warnings, Progress& progress) {
  std::shared_ptr<const Mesh> made;
  Model model = unpack(progress.share_result("model " + text_of(file), [&] {
    Warnings notes;
    made = read_mesh(file, notes, progress);
    return pack({made->drawn(Detail::fine), notes});
  }));
  warnings.insert(warnings.end(), model.notes.begin(), model.notes.end());
  const std::string bvh_bytes =
      progress.share_result("search " + text_of(file), [&] { return made->serialized_bvh(); });
  return made ? made : std::make_shared<const Mesh>(std::move(model.list), bvh_bytes);
}

Json rows_of(const HeightGrid& grid) {
  Json rows = Json::array();
  const auto columns = static_cast<std::ptrdiff_t>(grid.columns);
  for (auto row = grid.heights.begin(); row != grid.heights.end(); row += columns) {
    rows.push_back(std::vector<double>(row, row + columns));
  }
  return rows;
}

}  // namespace

void Loader::attach_file(Object& object, const Path& file) {
  std::error_code error;
  object.file = std::filesystem::weakly_canonical(std::filesystem::absolute(file).parent_path(), error) /
                file.filename();
  std::shared_ptr<const Surface>& surface = loaded[{object.shape, object.file}];
  if (!surface && object.shape == Shape::terrain) {
    progress.report("Reading", 0.3F);
    surface = std::make_shared<const Terrain>(read_height_map(file, warnings));
  } else if (!surface) {
    surface = progress.share_result ? read_mesh_via_worker(file, warnings, progress)
                                    : read_mesh(file, warnings, progress);
  }
  progress.report("Reading", 1);
  object.surface = surface;
}

Objects read_objects(Fields& fields, Loader& loader) {
  std::vector<Object> objects;
  fields.list("objects", [&](Fields& entry) {
    if (objects.size() == ObjectSet::max_objects) {
      entry.fail("", fmt::format("a scene may have at most {} objects", ObjectSet::max_objects));
    }
    Shape shape = Shape::sphere;
    if (entry.has("heights")) {
      shape = Shape::terrain;
    } else if (entry.has("file")) {
      shape = Shape::mesh;
    }
    entry.choose("shape", shapes, shape);
    Object object =
        make_object(shape, fmt::format("{} {}", info_of(shape).id, objects.size() + 1), objects.size());
    entry.read("name", object.name);
    entry.read("color", object.color, {0, 1});
    object.own_colors = !entry.has("color");
    entry.read("own_colors", object.own_colors);
    entry.read("own_visibility", object.own_visibility);
    read_placement(entry, shape, object.placement);
    read_surface(entry, object, loader);
    objects.push_back(std::move(object));
  });
  return make_objects(std::move(objects));
}

Json json_of(const ObjectSet& objects, const Path& folder) {
  Json list = Json::array();
  for (const Object& object : objects.all()) {
    Json json{{"name", object.name},
              {"shape", info_of(object.shape).id},
              {"position", json_of(object.placement.position)},
              {"rotation_degrees", json_of(object.placement.rotation_degrees)},
              {"scale", json_of(object.placement.scale)},
              {"color", json_of(object.color)}};
    if (object.has_own_colors()) json["own_colors"] = object.own_colors;
    if (object.own_visibility) json["own_visibility"] = true;
    if (!object.file.empty()) {
      json["file"] = text_of(object.file.lexically_proximate(folder));
    } else if (object.shape == Shape::terrain && object.surface != info_of(Shape::terrain).built_in()) {
      json["heights"] = rows_of(dynamic_cast<const Terrain&>(*object.surface).grid());
    }
    list.push_back(std::move(json));
  }
  return list;
}

}  // namespace pickray
