#include "app/cli/overrides.hpp"

#include <algorithm>
#include <array>

#include "app/cli/options.hpp"
#include "files/typed_numbers.hpp"
#include "scene/scene_json.hpp"

namespace pickray {
namespace {

using enum SceneFlag::Kind;
constexpr unsigned in_app = SceneFlag::for_app;
constexpr unsigned drawn = SceneFlag::for_app | SceneFlag::for_trace;
constexpr unsigned windowless = SceneFlag::for_trace | SceneFlag::for_diagnose;
constexpr unsigned anywhere = SceneFlag::for_app | windowless;

// clang-format off
constexpr auto flag_table = std::to_array<SceneFlag>({
    {"--method", "/view/method", text, drawn, "M", "near-plane, inverse-projection, unproject, camera-basis or depth-buffer"},
    {"--mistake", "/view/mistakes", texts, drawn, "ID", "Make this mistake, such as y-not-flipped; may be repeated"},
    {"--max-distance", "/view/max_distance", numbers, drawn, "LENGTH", "Where the mistake ray-too-short stops the ray; 2 by default"},
    {"--precision", "/view/precision", text, drawn, "P", "The floating-point precision: double or single"},
    {"--terrain-search", "/view/terrain_search", text, drawn, "S", "How to intersect the ray with terrain: exact, march or bisect"},
    {"--terrain-step", "/view/terrain_step", numbers, drawn, "LENGTH", "The step length for ray marching, in world units"},
    {"--terrain-count", "/view/terrain_count", numbers, drawn, "N", "The maximum number of steps for ray marching"},
    {"--no-clip-control", "/view/emulate_clip_control", on, drawn, "", "Draw without glClipControl"},
    {"--space", "/view/space", text, in_app, "S", "The observer's space: world, view, clip, ndc, window or object"},
    {"--morph", "/view/morph", numbers, in_app, "T", "How far the animation to the next space has gone, from 0 to 1"},
    {"--panel", "/view/panel", text, in_app, "P", "The panel beside the camera view, such as compare or mistakes"},
    {"--step", "/view/step", text, in_app, "S", "The open step, such as ndc, view or hit"},
    {"--figure", "/view/figure", text, in_app, "F", "The figure to show for that step, such as side or face"},
    {"--convention", "/convention", text, anywhere, "C", "opengl, direct3d or vulkan; or webgl, directx, webgpu, metal or unity"},
    {"--window-size", "/window/size", numbers, windowless, "WxH", "The window's size, in the same units as the cursor", 2},
    {"--framebuffer", "/window/framebuffer", numbers, windowless, "WxH", "The framebuffer's size in pixels; the window's size by default", 2},
    {"--viewport", "/window/viewport", numbers, windowless, "X,Y,W,H", "The viewport in pixels; the whole framebuffer by default", 4},
    {"--position", "/camera/position", numbers, anywhere, "X,Y,Z", "The camera's position (the eye)", 3},
    {"--target", "/camera/target", numbers, anywhere, "X,Y,Z", "A point that the camera looks at", 3},
    {"--up", "/camera/up", numbers, anywhere, "X,Y,Z", "The camera's up vector", 3},
    {"--fov-y", "/camera/fov_y_degrees", numbers, anywhere, "DEGREES", "The vertical field of view"},
    {"--fov-x", "/camera/fov_x_degrees", numbers, anywhere, "DEGREES", "The horizontal field of view"},
    {"--ortho-height", "/camera/ortho_height", numbers, anywhere, "H", "Use an orthographic projection with this full height"},
    {"--near", "/camera/near", numbers, anywhere, "DEPTH", "The distance to the near plane"},
    {"--far", "/camera/far", numbers, anywhere, "DEPTH", "The distance to the far plane, or infinite"},
    {"--lens-shift", "/camera/lens_shift", numbers, anywhere, "X,Y", "Shift the image plane sideways and up, in image widths and heights", 2},
    {"--reversed-z", "/camera/reversed_z", on, anywhere, "", "Make the depth-buffer value 1 at the near plane and 0 at the far plane"},
});
// clang-format on

// `key` is such as "/view/method".
Json& value_at(Json& json, std::string_view key) {
  const std::size_t slash = key.find('/', 1);
  Json& inner = json[std::string(key.substr(1, slash - 1))];
  return slash == std::string_view::npos ? inner : inner[std::string(key.substr(slash + 1))];
}

void add_value(Json& target, const SceneFlag& flag, const std::string& typed) {
  if (flag.kind == on) {
    target = true;
  } else if (flag.kind == texts) {
    const std::string words = replace_all(typed, ",", " ");
    for (std::string_view rest = trimmed(words); !rest.empty();) target.push_back(take_word(rest));
  } else if (const auto values = parse_numbers(typed, flag.number_count);
             flag.kind == numbers && values && !values->empty()) {
    target = values->size() == 1 ? Json(values->front()) : Json(*values);
  } else {
    target = typed;
  }
}

// "camera.near: ..." becomes "--near: ...", if that flag was given.
std::string in_terms_of_flags(std::string message, const Overrides& given) {
  for (const auto& [flag, typed] : given) {
    const std::string field = ": " + replace_all(std::string(flag->key.substr(1)), "/", ".") + ":";
    if (message.starts_with(field)) return message.replace(0, field.size() - 1, flag->flag);
  }
  return message.substr(2);
}

}  // namespace

std::span<const SceneFlag> scene_flags() {
  return flag_table;
}

Warnings apply_overrides(const Overrides& overrides, Scene& scene) {
  Json changes = Json::object();
  for (const auto& [flag, typed] : overrides) {
    add_value(value_at(changes, flag->key), *flag, typed);
    if (flag->flag == "--ortho-height") changes["camera"]["projection"] = "orthographic";
    if (flag->flag.starts_with("--fov")) changes["camera"]["projection"] = "perspective";
    if (flag->flag == "--panel") changes["view"]["panel_open"] = true;
  }
  Warnings warnings;
  Progress progress;
  try {
    Fields fields(changes, "", "", warnings);
    Loader loader{{}, warnings, progress};
    read_scene(fields, scene, loader);
  } catch (const FileError& error) {
    throw UsageError(in_terms_of_flags(error.what(), overrides));
  }
  for (std::string& warning : warnings) warning = in_terms_of_flags(warning, overrides);
  return warnings;
}

}  // namespace pickray
