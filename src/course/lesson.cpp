#include "course/lesson.hpp"

#include <cctype>
#include <random>

#include "files/text.hpp"

namespace pickray {
namespace {

// Each comes once before any comes again. std::shuffle's order would differ between libraries.
Mistake hidden_mistake(const Mystery& mystery, std::size_t round) {
  std::mt19937_64 engine(static_cast<std::uint64_t>(mystery.seed) + round / mystery.among.size());
  std::vector<NamedMistake> order = mystery.among;
  for (std::size_t left = order.size(); left > 1; --left)
    std::swap(order[left - 1], order[static_cast<std::uint32_t>(engine()) % left]);
  return order[round % order.size()].key;
}

}  // namespace

std::string page_id_from(std::string_view text) {
  std::string id;
  for (const char c : lower_case(text)) {
    if (c == '\'') continue;
    const auto byte = static_cast<unsigned char>(c);
    const bool is_part_of_word = byte > 127 || std::isalnum(byte) != 0;
    if (is_part_of_word || (!id.empty() && !id.ends_with('-'))) id += is_part_of_word ? c : '-';
  }
  if (id.ends_with('-')) id.pop_back();
  return id;
}

Scene scene_of(const Page& page, std::size_t round) {
  Scene scene = page.scene;
  if (page.mystery) scene.view.recipe.mistakes = {hidden_mistake(*page.mystery, round)};
  if (!page.prediction) return scene;
  const std::size_t variant = round % (page.prediction->again.size() + 1);
  return variant == 0 ? scene : page.prediction->again[variant - 1];
}

}  // namespace pickray
