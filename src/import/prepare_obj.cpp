#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "files/file_error.hpp"
#include "files/text.hpp"
#include "import/prepare.hpp"

namespace pickray {
namespace {

// Keeps positions and elements only. Assimp drops indented lines and numbers such as ".5",
// which shifts every later index, and it looks for materials that picking has no use for.
class ObjRewriter {
 public:
  std::string rewrite(std::string_view rest) {
    std::string continued;
    while (!rest.empty()) {
      ++line_number_;
      std::string_view line = take_line(rest);
      line = trimmed(line.substr(0, line.find('#')));
      if (line.ends_with('\\')) {
        continued.append(line.substr(0, line.size() - 1)).append(" ");
        continue;
      }
      if (!continued.empty()) line = continued.append(line);
      last_line_ = rest.empty();
      const std::string_view keyword = take_word(line);
      if (keyword == "v") add_vertex(line);
      if (keyword == "f" || keyword == "l" || keyword == "p") add_element(keyword, line);
      continued.clear();
    }
    if (highest_index_ > vertex_count_) {
      line_number_ = highest_index_line_;
      fail(fmt::format("vertex index {} is out of range: there are {} vertices", highest_index_,
                       vertex_count_));
    }
    if (!has_faces_) throw FileError("it has no triangles");
    return std::move(out_);
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const {
    throw FileError(fmt::format("line {}: {}", line_number_, cause));
  }

  void add_vertex(std::string_view rest) {
    out_ += 'v';
    for (int i = 0; i < 3; ++i) {
      std::string word(take_word(rest));
      std::ranges::replace(word, ',', '.');  // written under a locale with a decimal comma
      double number = 0;
      if (word.empty())
        fail(last_line_ ? "the file is cut short inside a vertex" : "a vertex needs three numbers");
      if (!parse_number(word, number)) fail(fmt::format("\"{:.40}\" is not a number", word));
      if (!std::isfinite(number)) fail("a vertex is NaN or infinite");
      out_.append(word.starts_with('.') ? " 0" : " ").append(word);
    }
    out_ += '\n';
    ++vertex_count_;
  }

  void add_element(std::string_view keyword, std::string_view rest) {
    out_ += keyword;
    int corners = 0;
    for (std::string_view word = take_word(rest); !word.empty(); word = take_word(rest), ++corners) {
      word = word.substr(0, word.find('/'));
      double index = 0;
      if (!parse_number(word, index) || index != std::floor(index)) {
        fail(fmt::format("\"{:.40}\" is not a vertex index", word));
      }
      if (index == 0 || -index > vertex_count_) fail(fmt::format("vertex index {} is out of range", index));
      if (index > highest_index_) {
        highest_index_ = index;
        highest_index_line_ = line_number_;
      }
      out_.append(" ").append(word);
    }
    out_ += '\n';
    if (keyword == "f" && corners < 3 && last_line_) fail("the file is cut short inside a face");
    has_faces_ = has_faces_ || (keyword == "f" && corners >= 3);
  }

  std::string out_ = "o model\n";
  std::size_t line_number_ = 0;
  bool last_line_ = false;
  bool has_faces_ = false;
  double vertex_count_ = 0;
  double highest_index_ = 0;
  std::size_t highest_index_line_ = 0;
};

}  // namespace

std::string prepare_obj(std::string bytes) {
  return ObjRewriter().rewrite(decode_text(std::move(bytes)));
}

}  // namespace pickray
