#include "course/released_names.hpp"

#include <algorithm>
#include <array>

#include "scene/figure_info.hpp"

namespace pickray {
namespace {

struct ReleasedLabel {
  std::string_view figures;
  std::string_view id;
  std::string_view text;     // as it was then, with subscripts run in; "…" stands for numbers
  std::string_view value{};  // the value that also named it, if that is not its id
};

// This is a record of the file format. Do not change it when a label is reworded or added.
constexpr auto released_labels = std::to_array<ReleasedLabel>({
    {"window pixels rulers", "x_win", "xwin = …"},
    {"window pixels rulers", "viewport", "viewport"},
    {"pixels viewport", "x_px", "xpx = …"},
    {"viewport ndc", "x_vp", "xvp = …"},
    {"ndc rulers square inverse project", "x_ndc", "xndc = …"},
    {"window pixels viewport ndc rulers square", "corner", "corner pixel …", "v_y"},
    {"above side", "n", "near plane, at …"},
    {"above side inverse camera observer", "near_plane", "near plane"},
    {"above side", "distance_1", "1"},
    {"above side camera observer", "image_plane", "plane at distance 1"},
    {"above side", "correct_ray", "right ray"},
    {"above side", "p_view", "pview"},
    {"above side", "axes", "z"},
    {"above", "axes", "x"},
    {"side", "axes", "y"},
    {"above", "r", "r = …"},
    {"side face", "t", "t = …"},
    {"face", "b", "b = …"},
    {"above face project", "x_0", "x0 = …"},
    {"side face", "y_0", "y0 = …"},
    {"arrows map", "p_world", "pworld, a point"},
    {"arrows map observer", "d_world", "dworld, a direction"},
    {"map", "eye", "eye, a point"},
    {"map", "origin", "origin, a point"},
    {"map", "p_1", "p1, a point"},
    {"map", "p_2", "p2, a point"},
    {"map axes", "x_ticks", "x = …"},
    {"map axes", "y_ticks", "y = …"},
    {"map axes", "z_ticks", "z = …"},
    {"inverse unproject", "near", "near, …", "z"},
    {"inverse unproject", "far", "far, …", "z"},
    {"inverse", "P⁻¹", "P–1"},
    {"inverse", "q", "qx = …"},
    {"inverse", "d_view", "dview"},
    {"inverse", "image_plane", "at distance 1"},
    {"unproject divide", "probe", "test point"},
    {"unproject divide observer", "p_1", "p1 near"},
    {"unproject divide observer", "p_2", "p2 far"},
    {"divide", "h_1", "h1"},
    {"divide", "h_2", "h2"},
    {"divide", "w_1", "w1 = …", "h_1"},
    {"divide", "w_2", "w2 = …", "h_2"},
    {"divide project observer", "fourth", "w = …"},
    {"divide", "w_is_1", "w=1", "fourth"},
    {"pixel", "col", "col = …"},
    {"depth", "buffer_axis", "stored depth"},
    {"depth", "view_depth_axis", "view depth"},
    {"depth", "test_point", "test point"},
    {"depth project", "ahead", "ahead = …"},
    {"depth", "stored", "stored = …"},
    {"depth", "depth", "depth = …"},
    {"depth observer", "p_hit", "phit"},
    {"hit", "s", "s = …"},
    {"hit", "from_o", "from o", "o"},
    {"hit", "ray_equation", "o+s·d", "o"},
    {"hit", "o_y", "oy = …", "o"},
    {"hit", "plane", "y=0", "y"},
    {"hit", "object_label", "the object"},
    {"hit", "tangent_plane", "the surface there"},
    {"hit", "s_mid", "smid = …"},
    {"hit", "gap", "gap = …"},
    {"hit", "radius", "1"},
    {"hit", "d_length", "one step of s is …"},
    {"hit", "slab_x", "sx = …"},
    {"hit", "slab_y", "sy = …"},
    {"hit", "slab_z", "sz = …"},
    {"hit", "x_range", "x from −1 to 1"},
    {"hit", "y_range", "y from −1 to 1"},
    {"hit", "z_range", "z from −1 to 1"},
    {"terrain", "step", "step …"},
    {"terrain", "exact_hit", "true hit"},
    {"terrain", "found_hit", "found here"},
    {"round-trip", "error_distance", "the hit lands …"},
    {"project", "x_view", "xview = …"},
    {"project", "image_plane", "picture"},
    {"camera", "guessed_pick", "your guess"},
    {"camera observer", "image_plane", "image plane"},
    {"camera observer", "far_plane", "far plane"},
    {"camera observer", "wrong_ray", "wrong ray"},
    {"camera observer", "view_depth", "view depth …"},
    {"camera observer", "drag_plane", "drag plane"},
});

bool starts_with_words(std::string_view text, std::string_view words) {
  if (!text.starts_with(words)) return false;
  return text.size() == words.size() || text[words.size()] == ' ' || text[words.size()] == ',';
}

bool was_named(const ReleasedLabel& label, std::string_view name) {
  if (name == label.value || starts_with_words(label.text, name)) return true;
  // The name could go on into the label's numbers.
  const std::size_t numbers = label.text.find("…");
  return numbers != std::string_view::npos && name.starts_with(label.text.substr(0, numbers));
}

bool is_3d_view(std::string_view figure) {
  return figure == "camera" || figure == "observer";
}

}  // namespace

std::vector<std::string_view> labels_once_named(std::string_view name, std::string_view figure,
                                                const Scene& scene) {
  std::vector<std::string_view> ids;
  if (name.empty()) return ids;
  for (const ReleasedLabel& label : released_labels) {
    if (was_named(label, name) && std::ranges::count(ids_in(label.figures), figure) > 0)
      ids.push_back(label.id);
  }
  // The text of a hit's label is the name of its object.
  const auto has_the_name = [&](const Object& object) { return starts_with_words(object.name, name); };
  if (ids.empty() && is_3d_view(figure) && std::ranges::any_of(scene.objects->all(), has_the_name))
    ids.emplace_back("hit");
  return ids;
}

bool was_drawn_only_on_request(std::string_view label, std::string_view figure) {
  if (label == "corner") return figure != "viewport";
  if (figure == "above" || figure == "side") return label == "axes" || label == "p_view";
  if (figure == "project") return label == "fourth" || label == "x_ndc";
  return false;
}

std::string_view line_once_named(std::string_view name, std::string_view figure) {
  return is_3d_view(figure) && name == "near plane" ? "near_plane" : name;
}

}  // namespace pickray
