// How a scene is being looked at. It is saved with the scene.
#pragma once

#include <algorithm>
#include <array>
#include <optional>

#include "geometry/terrain_search.hpp"
#include "picking/derivation.hpp"
#include "scene/figure_id.hpp"
#include "scene/query.hpp"

namespace pickray {

template <typename Key>
struct Choice {
  Key key;
  std::string_view id;
  std::string_view title;
};

template <typename Key, std::size_t N>
constexpr const Choice<Key>& choice_of(const std::array<Choice<Key>, N>& table, Key key) {
  return *std::ranges::find(table, key, &Choice<Key>::key);
}

// The spaces that the observer can show. The first five are the timeline's stops, in order.
inline constexpr std::array<Choice<Space>, 6> observed_spaces{{
    {Space::world, "world", "World"},
    {Space::view, "view", "View"},
    {Space::clip, "clip", "Clip"},
    {Space::ndc, "ndc", "NDC"},
    {Space::window, "window", "Window"},
    {Space::object, "object", "Object"},
}};
inline constexpr double timeline_end = 4;

enum class Picture { shaded, depth, linear_depth, position, ids };
inline constexpr std::array<Choice<Picture>, 5> pictures{{
    {Picture::shaded, "shaded", "Shaded"},
    {Picture::depth, "depth", "Raw depth"},
    {Picture::linear_depth, "linear-depth", "Linear depth"},
    {Picture::position, "position", "World position"},
    {Picture::ids, "ids", "Object IDs"},
}};

enum class Panel { hits, camera, objects, diagrams, compare, depth, terrain, mistakes, code, precision };
inline constexpr std::array<Choice<Panel>, 10> panels{{
    {Panel::diagrams, "diagrams", "This step"},
    {Panel::compare, "compare", "Compare"},
    {Panel::mistakes, "mistakes", "Mistakes"},
    {Panel::hits, "hits", "Hits"},
    {Panel::camera, "camera", "Camera"},
    {Panel::objects, "objects", "Objects"},
    {Panel::depth, "depth", "Depth"},
    {Panel::terrain, "terrain", "Terrain"},
    {Panel::precision, "precision", "Precision"},
    {Panel::code, "code", "Code"},
}};

enum class Filling { none, camera, observer, figure };
inline constexpr std::array<Choice<Filling>, 4> fillings{{
    {Filling::none, "none", "Both views"},
    {Filling::camera, "camera", "Camera fills the window"},
    {Filling::observer, "observer", "Observer fills the window"},
    {Filling::figure, "figure", "Figure fills the window"},
}};

enum class StepId { window, framebuffer, viewport, ndc, view, world, direction, round_trip, hit };
inline constexpr std::array<Choice<StepId>, 9> step_ids{{
    {StepId::window, "window", "Window"},
    {StepId::framebuffer, "framebuffer", "Framebuffer"},
    {StepId::viewport, "viewport", "Viewport"},
    {StepId::ndc, "ndc", "NDC"},
    {StepId::view, "view", "View"},
    {StepId::world, "world", "World"},
    {StepId::direction, "direction", "Direction"},
    {StepId::round_trip, "round-trip", "Round trip"},
    {StepId::hit, "hit", "Hit"},
}};

// A ray that stays, with the camera that cast it.
struct Pin {
  glm::dvec2 cursor{};
  Pose pose{};
  std::optional<Screen> real_screen{};  // as it was, for a pin made in the real window
  bool operator==(const Pin&) const = default;
};

// Relative to the framing that the app chooses for each space.
struct Orbit {
  double yaw_degrees = 0;
  double pitch_degrees = 0;
  double zoom = 1;
  glm::dvec3 pan{0};
  bool operator==(const Orbit&) const = default;
};

struct ViewState {
  Recipe recipe;
  TerrainSearch terrain;
  bool fixed_window = true;              // has effect only if the scene states a window
  glm::dvec2 cursor_fraction{0.5, 0.5};  // the last place in the viewport, from its top left
  std::optional<Pin> pin;
  glm::dvec3 world_offset{0};  // added to the camera and every object
  int selected = -1;           // an object's index
  int triangle = -1;  // the triangle of that object which the Triangle figure shows, whether it is hit or not
  double bvh_progress = 0;  // from 0 to 1: how much of the search the BVH figure shows
  double max_distance = default_max_distance;

  Space space = Space::world;
  double morph = 0;  // 0 to 1: how far on toward the next space
  Orbit orbit;

  Picture picture = Picture::shaded;
  bool decal = false;
  double decal_radius = 1.5;
  bool ray_fan = false;
  bool bvh_boxes = false;
  bool error_arrows = true;
  bool emulate_clip_control = false;
  bool probe = false;
  double probe_fraction = 0.3;  // from the near plane to the far one

  Panel panel = Panel::diagrams;
  bool panel_open = true;
  bool asks_for_fix_screen = false;   // a file named the panel "diagnose"; this is cleared when it is shown
  StepId step = StepId::view;         // the one that is open
  bool step_in_full = false;          // with its general form, its lesser lines and its matrices
  FigureId figure = FigureId::usual;  // where the step has several
  Filling filling = Filling::none;
  glm::dvec3 splits{0.56, 0.49, 0.735};  // camera|figure, those|observer and all those|steps, as fractions

  // With no panel open, the step's figure is shown.
  Panel shown_panel() const { return panel_open ? panel : Panel::diagrams; }

  // 0 for World to `timeline_end` for Window. Object space is off the timeline, and counts as 0.
  double timeline() const {
    const auto stop = &choice_of(observed_spaces, space) - observed_spaces.data();
    return space == Space::object ? 0 : std::min(static_cast<double>(stop) + morph, timeline_end);
  }
  void set_timeline(double position) {
    position = std::clamp(position, 0.0, timeline_end);
    space = observed_spaces.at(static_cast<std::size_t>(position)).key;
    morph = position - std::floor(position);
  }
  bool operator==(const ViewState&) const = default;
};

}  // namespace pickray
