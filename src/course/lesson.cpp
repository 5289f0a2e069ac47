#include "course/lesson.hpp"

#include <algorithm>
#include <cctype>
#include <random>

#include "files/text.hpp"

namespace pickray {
namespace {

// Every mistake is used once before any is repeated. The shuffle is written out, because std::shuffle gives
// different orders in different standard libraries.
Mistake hidden_mistake(const Mystery& mystery, std::size_t round) {
  std::mt19937_64 engine(static_cast<std::uint64_t>(mystery.seed) + round / mystery.among.size());
  std::vector<NamedMistake> order = mystery.among;
  for (std::size_t left = order.size(); left > 1; --left)
    std::swap(order[left - 1], order[static_cast<std::uint32_t>(engine()) % left]);
  return order[round % order.size()].key;
}

}  // namespace

Names Page::slide_formulas() const {
  Names all;
  for (const Block& block : prose) {
    if (block.kind == Block::Kind::slide_formulas)
      all.insert(all.end(), block.lines.begin(), block.lines.end());
  }
  all.insert(all.end(), formulas.begin(), formulas.end());
  return all;
}

bool Page::has_more_text() const {
  const auto formula_blocks = std::ranges::count(prose, Block::Kind::slide_formulas, &Block::kind);
  return figures.front().kind != PageFigure::Kind::none &&
         lead_of(prose).size() + static_cast<std::size_t>(formula_blocks) < prose.size();
}

std::optional<std::size_t> find_page(const Lesson& lesson, std::string_view number_or_id) {
  double number = 0;
  const bool is_number = parse_number(number_or_id, number);
  for (std::size_t i = 0; i < lesson.pages.size(); ++i) {
    const Page& page = lesson.pages[i];
    if (is_number ? static_cast<double>(page.number) == number : page.id == number_or_id) return i;
  }
  return std::nullopt;
}

std::string page_id_from(std::string_view text) {
  std::string id;
  for (const char c : lower_case(text)) {
    if (c == '\'') continue;
    const auto byte = static_cast<unsigned char>(c);
    const bool is_ascii = byte < 128;
    if (!is_ascii || std::isalnum(byte) != 0) {
      id += c;
    } else if (!id.empty() && !id.ends_with('-')) {
      id += '-';
    }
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
