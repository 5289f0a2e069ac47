// The lines of a model in a text format, and errors that say which line.
#pragma once

#include <fmt/format.h>

#include <algorithm>

#include "files/file_error.hpp"
#include "import/model_builder.hpp"

namespace pickray {

// It also takes a decimal comma, which programs write under some locales.
inline bool parse_coordinate(std::string_view word, double& number) {
  return parse_number(word, number) || parse_number(replace_all(std::string(word), ",", "."), number);
}

class TextLines {
 public:
  // Decodes the source's bytes in place.
  explicit TextLines(ModelSource& source)
      : source_(&source), rest_(source.bytes = decode_text(std::move(source.bytes))) {}

  bool at_end() const { return rest_.empty(); }
  std::size_t number() const { return number_; }

  std::string_view take() {
    if (++number_ % 50'000 == 0)
      source_->report(1 - static_cast<float>(rest_.size()) / static_cast<float>(source_->bytes.size()));
    return take_line(rest_);
  }
  std::string_view take_without_comment() {
    const std::string_view line = take();
    return trimmed(line.substr(0, line.find('#')));
  }

  glm::dvec3 take_position(std::string_view& words) const {
    glm::dvec3 position(0);
    for (int i = 0; i < 3; ++i) {
      const std::string_view word = take_word(words);
      if (word.empty())
        fail(at_end() ? "the file is cut short inside a vertex" : "a vertex needs three numbers");
      if (!parse_coordinate(word, position[i])) fail(fmt::format("\"{:.40}\" is not a number", word));
      if (!std::isfinite(position[i])) fail("a vertex is NaN or infinite");
    }
    return position;
  }

  [[noreturn]] void fail(std::string_view cause) const { fail_at(number_, cause); }
  [[noreturn]] static void fail_at(std::size_t line, std::string_view cause) {
    throw FileError(fmt::format("line {}: {}", line, cause));
  }

 private:
  ModelSource* source_;
  std::string_view rest_;
  std::size_t number_ = 0;
};

// Up to N numbers that only affect the look, so that a bad one merely ends the list.
template <glm::length_t N>
std::pair<glm::vec<N, float>, int> take_some_numbers(std::string_view& words) {
  glm::vec<N, double> numbers(0);
  int count = 0;
  while (count < N && !words.empty() && parse_coordinate(take_word(words), numbers[count])) ++count;
  return {as_floats(numbers), count};
}

// Some programs write colours from 0 to 1, and others from 0 to 255.
inline void scale_colors_to_one(std::vector<glm::vec3>& colors) {
  if (std::ranges::none_of(colors, [](glm::vec3 c) { return std::max({c.r, c.g, c.b}) > 2; })) return;
  for (glm::vec3& color : colors) color /= 255.0F;
}

}  // namespace pickray
