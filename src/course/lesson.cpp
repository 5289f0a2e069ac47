#include "course/lesson.hpp"

#include <random>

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

Scene scene_of(const Page& page, std::size_t round) {
  Scene scene = page.scene;
  if (page.mystery) scene.view.recipe.mistakes = {hidden_mistake(*page.mystery, round)};
  if (!page.prediction) return scene;
  const std::size_t variant = round % (page.prediction->again.size() + 1);
  return variant == 0 ? scene : page.prediction->again[variant - 1];
}

}  // namespace pickray
