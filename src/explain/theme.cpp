#include "explain/theme.hpp"

#include <fmt/format.h>

namespace pickray {
namespace {

Color rgb(unsigned hex) {
  return Color(hex >> 16U, hex >> 8U & 0xFFU, hex & 0xFFU, 255) / 255.0F;
}

}  // namespace

const Theme& theme_for(bool dark) {
  static const Theme dark_theme{.backdrop = rgb(0x0E1116),
                                .panel = rgb(0x181C23),
                                .control = rgb(0x272D38),
                                .hovered = rgb(0x303846),
                                .chosen = rgb(0x1F3A5C),
                                .sky = rgb(0x11161F),
                                .text = rgb(0xEDF0F5),
                                .dim = rgb(0xAAB3C2),
                                .accent = rgb(0x7DB8FF),
                                .ray = rgb(0xFFD43B),
                                .behind = rgb(0xF2F5FA),
                                .wrong = rgb(0xFF8A75),
                                .good = rgb(0x5FDCA8),
                                .spaces = {rgb(0xC9D1DD), rgb(0xE0BC8F), rgb(0xB9A8FF), rgb(0xF59BCB),
                                           rgb(0xFFAD42), rgb(0x63BEF2), rgb(0x45D6A4), rgb(0xC5DB6B)},
                                .rule = rgb(0x3D4656)};
  static const Theme light_theme{.backdrop = rgb(0xDFE3EA),
                                 .panel = rgb(0xFCFCFD),
                                 .control = rgb(0xE9ECF1),
                                 .hovered = rgb(0xDDE2EA),
                                 .chosen = rgb(0xCFE2FB),
                                 .sky = rgb(0xF0F3F8),
                                 .text = rgb(0x14181F),
                                 .dim = rgb(0x4C5565),
                                 .accent = rgb(0x0B57B8),
                                 .ray = rgb(0x7D5400),
                                 .behind = rgb(0x1E2530),
                                 .wrong = rgb(0xB81D0B),
                                 .good = rgb(0x00683F),
                                 .spaces = {rgb(0x434C5C), rgb(0x7A4E1B), rgb(0x5A3EC2), rgb(0xA32570),
                                            rgb(0x964500), rgb(0x005F9B), rgb(0x006A4B), rgb(0x526200)},
                                 .rule = rgb(0xB4BCC9)};
  return dark ? dark_theme : light_theme;
}

std::vector<NamedColor> named_colors(const Theme& theme) {
  std::vector<NamedColor> colors{
      {"backdrop", theme.backdrop}, {"panel", theme.panel},   {"control", theme.control},
      {"hovered", theme.hovered},   {"chosen", theme.chosen}, {"sky", theme.sky},
      {"text", theme.text},         {"dim", theme.dim},       {"accent", theme.accent},
      {"ray", theme.ray},           {"wrong", theme.wrong},   {"good", theme.good},
      {"rule", theme.rule}};
  for (std::size_t i = 0; i < theme.spaces.size(); ++i)
    colors.push_back({fmt::format("space{}", i), theme.spaces.at(i)});
  return colors;
}

std::string hex_of(Color color) {
  const glm::ivec4 bytes(glm::round(255.0F * glm::clamp(color, 0.0F, 1.0F)));
  return fmt::format("{:02X}{:02X}{:02X}", bytes.r, bytes.g, bytes.b);
}

}  // namespace pickray
