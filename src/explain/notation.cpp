#include "explain/notation.hpp"

#include <map>

namespace pickray {

Symbol symbol_of(std::string_view name) {
  // w is the fourth coordinate, h a point that has one, v an angle, and s the ray's parameter.
  static const std::map<std::string_view, std::string_view> renamed{{"w", "W_vp"},
                                                                    {"h", "H_vp"},
                                                                    {"v_x", "x_corner"},
                                                                    {"v_y", "y_corner"},
                                                                    {"s_x", "shift_x"},
                                                                    {"s_y", "shift_y"},
                                                                    {"slab_x", "s_x"},
                                                                    {"slab_y", "s_y"},
                                                                    {"slab_z", "s_z"},
                                                                    {"h_1.w", "w_1"},
                                                                    {"h_2.w", "w_2"},
                                                                    {"h_hit.w", "w_hit"},
                                                                    {"hit_clip.w", "w_clip"},
                                                                    {"fourth", "w"},
                                                                    {"x_back", "x_again"},
                                                                    {"y_back", "y_again"}};
  if (renamed.contains(name)) name = renamed.at(name);

  constexpr std::string_view inverse = "⁻¹";
  if (name.ends_with(inverse)) return {std::string(name.substr(0, name.size() - inverse.size())), "", true};
  const std::size_t end = std::min(name.find_first_of("_."), name.size());
  Symbol symbol{std::string(name.substr(0, end)), std::string(name.substr(std::min(end + 1, name.size())))};
  for (char& c : symbol.subscript) c = c == '.' ? ',' : c;
  return symbol;
}

std::string_view term_of(std::string_view name) {
  return name.substr(0, name.find('.'));
}

Color color_of(std::string_view name, const Theme& theme) {
  using enum Space;
  static const std::map<std::string_view, Space> in_space{{"x_win", window},
                                                          {"y_win", window},
                                                          {"W_win", window},
                                                          {"H_win", window},
                                                          {"x_px", framebuffer},
                                                          {"y_px", framebuffer},
                                                          {"y_down", framebuffer},
                                                          {"W_px", framebuffer},
                                                          {"H_px", framebuffer},
                                                          {"v_x", framebuffer},
                                                          {"v_y", framebuffer},
                                                          {"x_vp", viewport},
                                                          {"y_vp", viewport},
                                                          {"w", viewport},
                                                          {"h", viewport},
                                                          {"col", viewport},
                                                          {"row", viewport},
                                                          {"x_ndc", ndc},
                                                          {"y_ndc", ndc},
                                                          {"x_c", ndc},
                                                          {"y_c", ndc},
                                                          {"z_c", ndc},
                                                          {"depth", ndc},
                                                          {"hit_ndc", ndc},
                                                          {"probe", ndc},
                                                          {"stored", ndc},
                                                          {"z_ndc", ndc},
                                                          {"test_view", ndc},
                                                          {"test_world", ndc},
                                                          {"s_test", ndc},
                                                          {"x_view", view},
                                                          {"z_view", world},
                                                          {"ahead", world},
                                                          {"x_clip", clip},
                                                          {"test_clip", clip},
                                                          {"l", view},
                                                          {"r", view},
                                                          {"b", view},
                                                          {"t", view},
                                                          {"height", view},
                                                          {"hit_view", view},
                                                          {"u", clip},
                                                          {"v", clip},
                                                          {"h_1", clip},
                                                          {"h_2", clip},
                                                          {"h_hit", clip},
                                                          {"hit_clip", clip},
                                                          {"right", clip},
                                                          {"up", viewport},
                                                          {"forward", world},
                                                          {"p_1", world},
                                                          {"p_2", world},
                                                          {"p_world", world},
                                                          {"A", object},
                                                          {"B", object},
                                                          {"C", object},
                                                          {"slab_x", clip},
                                                          {"slab_y", viewport},
                                                          {"slab_z", view},
                                                          {"s_mid", view}};
  const std::string_view term = term_of(name);
  if (in_space.contains(term)) return theme.of(in_space.at(term));
  for (const std::string_view on_ray : {"x_0", "y_0", "p_view", "q", "d_view", "d_world", "direction",
                                        "p_hit", "d", "s", "hit", "x_back", "y_back"}) {
    if (term == on_ray) return theme.ray;
  }
  return theme.text;
}

}  // namespace pickray
