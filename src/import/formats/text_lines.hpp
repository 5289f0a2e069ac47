// Reads a text model file line by line, with errors that give the line number.
#pragma once

#include <fmt/format.h>

#include <algorithm>

#include "files/file_error.hpp"
#include "import/model_builder.hpp"

namespace pickray {

// True if the # at `hash` is part of "-1.#IND", "1.#INF00" or the like, which is how Microsoft's older C
// library prints NaN and infinity.
inline bool is_microsoft_nan_at(std::string_view text, std::size_t hash) {
  if (hash == std::string_view::npos || hash < 2 || (text[hash - 1] != '.' && text[hash - 1] != ','))
    return false;
  const std::string_view after = text.substr(hash + 1, 1);
  return text[hash - 2] == '1' && (after == "I" || after == "Q" || after == "S" || after == "J");
}

inline std::string_view without_comment(std::string_view line) {
  std::size_t hash = line.find('#');
  while (is_microsoft_nan_at(line, hash)) hash = line.find('#', hash + 1);
  return line.substr(0, hash);
}

// Also accepts a decimal comma, which programs write in some locales. The result may be NaN or infinite.
inline bool parse_coordinate(std::string_view word, double& number) {
  if (parse_number(word, number)) return true;
  if (is_microsoft_nan_at(word, word.find('#'))) {
    number = NAN;
    return true;
  }
  if (word.ends_with(',')) word.remove_suffix(1);  // as in "0.8, 0.1, 0.1"
  return parse_number(replace_all(std::string(word), ",", "."), number);
}

inline std::string_view without_quotes(std::string_view name) {
  const bool quoted =
      name.size() >= 2 && name.front() == name.back() && (name.front() == '"' || name.front() == '\'');
  return quoted ? name.substr(1, name.size() - 2) : name;
}

class TextLines {
 public:
  // Decodes the source's bytes in place.
  explicit TextLines(ModelSource& source)
      : source_(&source), rest_(source.bytes = decode_text(std::move(source.bytes))) {}

  bool at_end() const { return rest_.empty(); }
  std::size_t number() const { return number_; }

  std::string_view take() {
    constexpr std::size_t lines_per_report = 50'000;
    if (++number_ % lines_per_report == 0)
      source_->report(1 - static_cast<float>(rest_.size()) / static_cast<float>(source_->bytes.size()));
    return take_line(rest_);
  }

  glm::dvec3 take_position(std::string_view& words) const {
    glm::dvec3 position(0);
    for (int i = 0; i < 3; ++i) {
      const std::string_view word = take_word(words);
      if (word.empty())
        fail(at_end() ? "the file is cut short inside a vertex" : "a vertex needs three numbers");
      if (!parse_coordinate(word, position[i])) fail(fmt::format("\"{:.40}\" is not a number", word));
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

// Takes up to N numbers, and returns them with their count. They only affect appearance, so an invalid number
// ends the list and is not an error.
template <glm::length_t N>
std::pair<glm::vec<N, float>, int> take_some_numbers(std::string_view& words) {
  glm::vec<N, double> numbers(0);
  int count = 0;
  while (count < N && !words.empty() && parse_coordinate(take_word(words), numbers[count])) ++count;
  return {as_floats(numbers), count};
}

inline std::string no_uvs_note(std::string_view texture) {
  return fmt::format("the texture \"{:.80}\" is left out where faces have no texture coordinates", texture);
}

// Some programs write colours from 0 to 1, and others from 0 to 255.
inline void scale_colors_to_one(std::vector<glm::vec3>& colors) {
  if (std::ranges::none_of(colors, [](glm::vec3 c) { return std::max({c.r, c.g, c.b}) > 2; })) return;
  for (glm::vec3& color : colors) color /= 255.0F;
}

}  // namespace pickray
