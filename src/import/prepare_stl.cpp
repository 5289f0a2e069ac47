#include <fmt/format.h>

#include "files/file_error.hpp"
#include "files/text.hpp"
#include "import/little_endian.hpp"
#include "import/prepare.hpp"

namespace pickray {
namespace {

constexpr std::size_t stl_header_bytes = 84;
constexpr std::size_t stl_facet_bytes = 50;

// A binary file may start with "solid" too, but text has no control characters.
bool is_text_stl(const std::string& bytes) {
  const std::string start = lower_case(decode_text(bytes.substr(0, 512)));
  return trimmed(start).starts_with("solid") && start.find_first_of({"\0\1\2\3\4", 5}) == std::string::npos;
}

// Keeps the vertices alone: names and normals are where exporters differ.
std::string rewrite_text_stl(std::string_view rest) {
  std::string out = "solid model\n";
  std::size_t corners = 0;
  bool closed = false;
  for (std::size_t line_number = 1; !rest.empty(); ++line_number) {
    std::string_view line = take_line(rest);
    for (std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
      if (word == "solid" || word == "endsolid") {
        closed = word == "endsolid";
        break;  // the rest of the line is a name
      }
      if (word != "vertex") continue;
      out += corners++ % 3 == 0 ? "facet normal 0 0 0\nvertex" : "vertex";
      for (int i = 0; i < 3; ++i) {
        const std::string number = replace_all(std::string(take_word(line)), ",", ".");
        if (double value = 0; !parse_number(number, value) && !rest.empty()) {
          throw FileError(fmt::format("line {}: a vertex needs three numbers", line_number));
        }
        out.append(" ").append(number);
      }
      out += '\n';
    }
  }
  if (!closed) throw FileError("the file is cut short: it has no \"endsolid\"");
  if (corners % 3 != 0) throw FileError("a facet does not have three vertices");
  if (corners == 0) throw FileError("it has no triangles");
  return out + "endsolid model\n";
}

}  // namespace

std::string prepare_stl(std::string bytes) {
  const bool has_header = bytes.size() >= stl_header_bytes;
  const std::size_t claimed = has_header ? read_u32(bytes, stl_header_bytes - 4) : 0;
  const std::size_t needed = stl_header_bytes + claimed * stl_facet_bytes;
  if (bytes.size() != needed && is_text_stl(bytes))
    return rewrite_text_stl(lower_case(decode_text(std::move(bytes))));

  if (!has_header) throw FileError("the file is cut short inside its header");
  if (bytes.size() < needed) {
    throw FileError(fmt::format("the header claims {} triangles, but the file is cut short after {}", claimed,
                                (bytes.size() - stl_header_bytes) / stl_facet_bytes));
  }
  if (claimed == 0) throw FileError("it has no triangles");
  bytes.resize(needed);  // Assimp knows a binary file only by its exact size
  return bytes;
}

}  // namespace pickray
