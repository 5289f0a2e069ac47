#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "files/file_error.hpp"
#include "files/text.hpp"
#include "import/prepare.hpp"

namespace pickray {
namespace {

struct PlyProperty {
  std::size_t count_bytes;  // 0 unless it is a list
  std::size_t value_bytes;
};

struct PlyElement {
  std::string name;
  double count;
  std::vector<PlyProperty> properties;
  std::string declarations{};  // the header's lines for its properties

  bool has_faces() const { return (name == "face" || name == "tristrips") && count > 0; }
};

struct PlyHeader {
  std::string format;
  std::vector<PlyElement> elements;
};

std::size_t bytes_of_type(std::string_view type) {
  if (type.ends_with("char") || type.ends_with("int8")) return 1;
  if (type.ends_with("short") || type.ends_with("int16")) return 2;
  if (type.ends_with("int") || type.ends_with("32") || type == "float") return 4;
  if (type == "double" || type == "float64") return 8;
  throw FileError(fmt::format("header: \"{:.40}\" is not a PLY type", type));
}

PlyHeader take_header(std::string_view& rest) {
  if (lower_case(trimmed(take_line(rest))) != "ply") throw FileError("it does not start with \"ply\"");
  PlyHeader header;
  while (!rest.empty()) {
    const std::string_view line = trimmed(take_line(rest));
    std::string_view words = line;
    const std::string_view keyword = take_word(words);
    if (keyword == "end_header") return header;
    if (keyword == "format") {
      header.format = take_word(words);
    } else if (keyword == "element") {
      PlyElement& element = header.elements.emplace_back(PlyElement{std::string(take_word(words)), 0, {}});
      if (!parse_number(take_word(words), element.count) || !(element.count >= 0)) {
        throw FileError(fmt::format("header: element {:.40} has no valid count", element.name));
      }
    } else if (keyword == "property" && !header.elements.empty()) {
      const std::string_view type = take_word(words);
      const std::size_t count_bytes = type == "list" ? bytes_of_type(take_word(words)) : 0;
      header.elements.back().properties.push_back(
          {count_bytes, bytes_of_type(type == "list" ? take_word(words) : type)});
      header.elements.back().declarations.append(line).append("\n");
    }
  }
  throw FileError("the file is cut short inside its header");
}

// Each take_record() removes one record from `rest`, or returns false if it is not all there.
bool take_binary_record(const PlyElement& element, bool big_endian, std::string_view& rest) {
  for (const auto& [count_bytes, value_bytes] : element.properties) {
    if (rest.size() < count_bytes) return false;
    std::size_t count = count_bytes == 0 ? 1 : 0;
    for (std::size_t i = 0; i < count_bytes; ++i) {
      count = count << 8U | static_cast<unsigned char>(rest[big_endian ? i : count_bytes - 1 - i]);
    }
    if (count > (rest.size() - count_bytes) / value_bytes) return false;
    rest.remove_prefix(count_bytes + count * value_bytes);
  }
  return true;
}

// Also writes the record on one line, which is the only layout that Assimp reads.
bool take_text_record(const PlyElement& element, std::string_view& rest, std::string& out) {
  double number = 0;
  const auto take_number = [&] {
    const std::string_view word = take_word(rest);
    if (word.empty()) return false;
    if (!parse_number(word, number)) {
      throw FileError(fmt::format("element {:.40}: \"{:.40}\" is not a number", element.name, word));
    }
    out.append(word).append(" ");
    return true;
  };
  for (const PlyProperty& property : element.properties) {
    if (!take_number()) return false;
    const double length = property.count_bytes > 0 ? number : 0;
    for (std::size_t i = 0; static_cast<double>(i) < length; ++i) {
      if (!take_number()) return false;
    }
  }
  out += '\n';
  return true;
}

// Removes all of an element's records from `rest`, and returns them, each after `prefix`.
std::string take_records(const PlyElement& element, std::string_view format, std::string_view prefix,
                         std::string_view& rest) {
  std::string records;
  for (std::size_t done = 0; static_cast<double>(done) < element.count; ++done) {
    const std::string_view start = rest;
    records += prefix;
    const bool whole = format == "ascii" ? take_text_record(element, rest, records)
                                         : take_binary_record(element, format == "binary_big_endian", rest);
    if (!whole || element.properties.empty()) {
      throw FileError(
          fmt::format("element {:.40}: the header claims {:.0f}, but the file is cut short after {}",
                      element.name, element.count, done));
    }
    if (format != "ascii") records += start.substr(0, start.size() - rest.size());
  }
  return records;
}

}  // namespace

// Keeps only vertices and faces: Assimp loses its place in a binary file at an element it does not know.
std::string prepare_ply(std::string bytes) {
  const bool binary = bytes.find("format binary_") < bytes.find("end_header");
  if (!binary) bytes = decode_text(std::move(bytes));
  std::string_view rest = bytes;
  const PlyHeader header = take_header(rest);
  if (!binary && header.format != "ascii") throw FileError("header: its format is neither ascii nor binary");

  std::string declarations = fmt::format("ply\nformat {} 1.0\n", header.format);
  std::string body;
  const bool has_faces = std::ranges::any_of(header.elements, &PlyElement::has_faces);
  for (const PlyElement& element : header.elements) {
    if (!has_faces && element.count < static_cast<double>(rest.size())) break;
    // It also takes a first byte that looks like a line end for part of the header, so a spare one goes
    // first.
    const bool padded = binary && element.name == "vertex";
    const std::string records = take_records(element, header.format, padded ? "x" : "", rest);
    if (element.name != "vertex" && !element.has_faces()) continue;
    declarations += fmt::format("element {} {:.0f}\n{}{}", element.name, element.count,
                                padded ? "property uchar spare\n" : "", element.declarations);
    body += records;
  }
  if (!has_faces) throw FileError("it has no triangles, only points");
  return declarations.append("end_header\n").append(body);
}

}  // namespace pickray
