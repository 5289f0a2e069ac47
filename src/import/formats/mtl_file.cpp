#include "import/formats/mtl_file.hpp"

#include "import/formats/text_lines.hpp"

namespace pickray {
namespace {

// A single number means a shade of grey.
std::optional<glm::vec3> mtl_color(std::string_view words) {
  const auto [numbers, count] = take_some_numbers<3>(words);
  if (count == 0) return std::nullopt;
  std::vector<glm::vec3> color{count == 3 ? numbers : glm::vec3(numbers.x)};
  scale_colors_to_one(color);
  return color.front();
}

std::optional<float> mtl_fraction(std::string_view words) {
  if (words.starts_with("-halo")) take_word(words);
  const auto [number, count] = take_some_numbers<1>(words);
  return count == 1 ? std::optional(std::clamp(number.x, 0.0F, 1.0F)) : std::nullopt;
}

std::string_view next_word(std::string_view words) {
  return take_word(words);
}

// Takes up to three numbers. Any that are missing keep their values from `numbers`.
glm::vec3 take_option_numbers(std::string_view& words, glm::vec3 numbers) {
  double number = 0;
  for (int i = 0; i < 3 && parse_coordinate(next_word(words), number); ++i) {
    numbers[i] = as_floats(glm::dvec1(number)).x;
    take_word(words);
  }
  return numbers;
}

// Options may come before or after the file's name, and the name may contain spaces.
std::optional<MtlTexture> mtl_texture(std::string_view words) {
  constexpr std::array<std::string_view, 5> take_numbers{"-bm", "-boost", "-mm", "-t", "-texres"};
  constexpr std::array<std::string_view, 6> take_one_word{"-blendu",     "-blendv",  "-cc",
                                                          "-colorspace", "-imfchan", "-type"};
  glm::vec3 scale(1);
  glm::vec3 offset(0);
  Mapping mapping = v_from_bottom;
  std::string_view name;
  for (std::string_view word = take_word(words); !word.empty(); word = take_word(words)) {
    const std::string option = lower_case(word);
    if (word == "#") break;
    if (option == "-s") {
      scale = take_option_numbers(words, scale);
    } else if (option == "-o") {
      offset = take_option_numbers(words, offset);
    } else if (option == "-clamp") {
      if (lower_case(take_word(words)) == "on") mapping.across = mapping.down = Wrap::clamp;
    } else if (std::ranges::count(take_numbers, option) > 0) {
      take_option_numbers(words, glm::vec3(0));
    } else if (std::ranges::count(take_one_word, option) > 0) {
      take_word(words);
    } else {
      name = {name.empty() ? word.begin() : name.begin(), word.end()};
    }
  }
  name = without_quotes(name);
  if (name.empty()) return std::nullopt;
  mapping.bitmap_from_uv *= glm::mat3(scale.x, 0, 0, 0, scale.y, 0, offset.x, offset.y, 1);
  return MtlTexture{std::string(name), mapping};
}

void take_mtl_statement(const std::string& keyword, std::string_view words, MtlMaterial& material) {
  if (keyword == "kd") material.diffuse = mtl_color(without_comment(words));
  if (keyword == "ke") material.emissive = mtl_color(without_comment(words));
  if (keyword == "map_kd") material.diffuse_map = mtl_texture(words);
  if (keyword == "map_ka") material.ambient_map = mtl_texture(words);
  if (keyword == "map_ke") material.emissive_map = mtl_texture(words);
  if (keyword == "map_d") material.opacity_map = mtl_texture(words);
  if (keyword == "d") material.opacity = mtl_fraction(words);
  // Exporters disagree about whether Tr is transparency or opacity, so d wins, whichever comes first.
  if (keyword == "tr" && !material.opacity) material.opacity = 1 - mtl_fraction(words).value_or(0);
}

}  // namespace

std::vector<MtlMaterial> parse_mtl(std::string_view text) {
  std::vector<MtlMaterial> materials;
  while (!text.empty()) {
    std::string_view words = take_line(text);
    const std::string keyword = lower_case(take_word(words));
    words = trimmed(words);
    if (keyword == "newmtl") materials.push_back({std::string(words.substr(0, max_name_length))});
    if (!materials.empty()) take_mtl_statement(keyword, words, materials.back());
  }
  return materials;
}

}  // namespace pickray
