#include "scene/view_json.hpp"

#include <algorithm>
#include <array>

#include "scene/camera_json.hpp"
#include "scene/figure_info.hpp"

namespace pickray {
namespace {

// Has the same interface as Fields, but writes. So plain_fields() can list each field once, for both reading
// and writing.
struct FieldWriter {
  Json json = Json::object();

  template <typename T>
  void read(std::string_view key, const T& value, Range /*range*/ = {}) {
    if constexpr (std::is_arithmetic_v<T>) {
      json[std::string(key)] = value;
    } else {
      json[std::string(key)] = json_of(value);
    }
  }
  template <typename Table, typename Key>
  void choose(std::string_view key, const Table& table, Key value) {
    json[std::string(key)] = std::ranges::find(table, value, &Table::value_type::key)->id;
  }
};

// Released files may name a panel "diagnose", whose job Fix my ray now does. A lesson's page cannot open
// that screen, so it gets the closest panel.
void panel_field(Fields& fields, ViewState& view) {
  std::string id;
  fields.read("panel", id);
  if (fields.has("panel")) view.asks_for_fix_screen = id == "diagnose";
  if (id == "diagnose") {
    view.panel = Panel::mistakes;
  } else {
    fields.choose("panel", panels, view.panel);
  }
}

void panel_field(FieldWriter& writer, const ViewState& view) {
  writer.choose("panel", panels, view.panel);
}

constexpr std::array<Choice<Precision>, 2> precisions{
    {{Precision::double_precision, "double", ""}, {Precision::single_precision, "single", ""}}};

std::vector<Choice<FigureId>> figure_choices() {
  std::vector<Choice<FigureId>> choices{{FigureId::usual, "usual", ""}};
  for (const FigureInfo& figure : figure_table()) choices.push_back({figure.key, figure.id, figure.title});
  return choices;
}

void plain_fields(auto& fields, auto& view) {
  fields.choose("method", methods, view.recipe.method);
  fields.choose("precision", precisions, view.recipe.precision);
  fields.choose("terrain_search", terrain_methods, view.terrain.method);
  fields.read("terrain_step", view.terrain.step, {1e-9, 1e9});
  fields.read("terrain_count", view.terrain.count, {1, TerrainSearch::max_count});
  fields.read("fixed_window", view.fixed_window);
  fields.read("cursor_fraction", view.cursor_fraction, {-1e6, 1e6});
  fields.read("world_offset", view.world_offset, {-1e9, 1e9});
  fields.read("selected", view.selected, {-1, 1e9});
  fields.read("triangle", view.triangle, {-1, 1e9});
  fields.read("bvh_progress", view.bvh_progress, {0, 1});
  fields.read("max_distance", view.max_distance, {0, 1e12});
  fields.choose("space", observed_spaces, view.space);
  fields.read("morph", view.morph, {0, 1});
  fields.read("orbit_yaw_degrees", view.orbit.yaw_degrees);
  fields.read("orbit_pitch_degrees", view.orbit.pitch_degrees, {-180, 180});
  fields.read("orbit_zoom", view.orbit.zoom, {0.01, 100});
  fields.read("orbit_pan", view.orbit.pan, {-1e6, 1e6});
  fields.choose("picture", pictures, view.picture);
  fields.read("decal", view.decal);
  fields.read("decal_radius", view.decal_radius, {1e-6, 1e9});
  fields.read("ray_fan", view.ray_fan);
  fields.read("bvh_boxes", view.bvh_boxes);
  fields.read("error_arrows", view.error_arrows);
  fields.read("emulate_clip_control", view.emulate_clip_control);
  fields.read("probe", view.probe);
  fields.read("probe_fraction", view.probe_fraction, {0, 1});
  panel_field(fields, view);
  fields.read("panel_open", view.panel_open);
  fields.choose("step", step_ids, view.step);
  fields.read("step_in_full", view.step_in_full);
  fields.choose("fill", fillings, view.filling);
  fields.choose("figure", figure_choices(), view.figure);
  fields.read("splits", view.splits, {0, 1});
}

void read_pin(Fields& fields, Pin& pin) {
  if (!fields.has("cursor")) fields.fail("cursor", "a pin needs a cursor");
  fields.read("cursor", pin.cursor, {-1e9, 1e9});
  fields.object("camera", [&](Fields& camera) { read_pose(camera, pin.pose); });
  fields.object("window", [&](Fields& window) { read_screen(window, pin.real_screen.emplace()); });
}

}  // namespace

void read_view(Fields& fields, ViewState& view, const Pose& camera) {
  if (fields.has("space")) view.morph = 0;
  // Older files have "dividers", from an earlier layout. Keep how far each was moved from its default.
  if (fields.has("dividers")) {
    constexpr glm::dvec3 old_defaults{0.45, 0.7, 0.72};
    glm::dvec3 dividers = old_defaults;
    fields.read("dividers", dividers, {0, 1});
    view.splits = glm::clamp(ViewState().splits + (dividers - old_defaults), 0.0, 1.0);
  }
  plain_fields(fields, view);

  std::vector<std::string> ids;
  fields.read("mistakes", ids);
  if (fields.has("mistakes")) view.recipe.mistakes = {};
  for (const std::string& id : ids) {
    view.recipe.mistakes.set(
        known_mistakes.at(fields.index_among("mistakes", id, ids_of(known_mistakes))).key, true);
  }

  if (const Json* pin = fields.find("pin"); pin != nullptr && *pin == false) {
    view.pin.reset();
  } else {
    fields.object("pin", [&](Fields& inner) { read_pin(inner, view.pin.emplace(Pin{{}, camera})); });
  }
}

Json json_of(const ViewState& view) {
  FieldWriter writer;
  plain_fields(writer, view);
  Json& json = writer.json;
  json["mistakes"] = view.recipe.mistakes.ids();
  json["pin"] = false;
  if (view.pin) {
    json["pin"] = {{"cursor", json_of(view.pin->cursor)}, {"camera", json_of(view.pin->pose)}};
    if (view.pin->real_screen) json["pin"]["window"] = json_of(*view.pin->real_screen);
  }
  return json;
}

}  // namespace pickray
