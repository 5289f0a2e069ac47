#include "import/formats/ply_tables.hpp"

#include "import/formats/text_lines.hpp"

namespace pickray {
namespace {

NumberType ply_type(std::string_view name) {
  static const std::map<std::string_view, NumberType> types{
      {"char", number_type<std::int8_t>},     {"int8", number_type<std::int8_t>},
      {"uchar", number_type<std::uint8_t>},   {"uint8", number_type<std::uint8_t>},
      {"short", number_type<std::int16_t>},   {"int16", number_type<std::int16_t>},
      {"ushort", number_type<std::uint16_t>}, {"uint16", number_type<std::uint16_t>},
      {"int", number_type<std::int32_t>},     {"int32", number_type<std::int32_t>},
      {"uint", number_type<std::uint32_t>},   {"uint32", number_type<std::uint32_t>},
      {"int64", number_type<std::int64_t>},   {"uint64", number_type<std::uint64_t>},
      {"float", number_type<float>},          {"float32", number_type<float>},
      {"double", number_type<double>},        {"float64", number_type<double>}};
  const auto found = types.find(name);
  if (found == types.end()) throw FileError(fmt::format("header: \"{:.40}\" is not a PLY type", name));
  return found->second;
}

void take_header_line(std::string_view words, PlyHeader& header) {
  const std::string_view keyword = take_word(words);
  const std::string_view first = take_word(words);
  if (keyword == "format" && first != "ascii") {
    if (!first.starts_with("binary_")) throw FileError("header: its format is neither ascii nor binary");
    header.order = first == "binary_big_endian" ? std::endian::big : std::endian::little;
  } else if (keyword == "comment" && lower_case(first).starts_with("texturefile")) {
    header.textures.emplace_back(without_quotes(trimmed(words)));
  } else if (keyword == "element") {
    PlyTable& table = header.tables.emplace_back(PlyTable{std::string(first)});
    if (!parse_number(take_word(words), table.count) || !(table.count >= 0))
      throw FileError(fmt::format("header: element {:.40} has no valid count", table.name));
  } else if (keyword == "property" && !header.tables.empty()) {
    const auto length_type = first == "list" ? std::optional(ply_type(take_word(words))) : std::nullopt;
    const NumberType type = ply_type(length_type ? take_word(words) : first);
    header.tables.back().columns.push_back({lower_case(take_word(words)), type, length_type});
  }
}

// Comments belong in the header, but some programs write them among the numbers too.
void skip_comments(std::string_view& rest) {
  for (;;) {
    std::string_view after = rest;
    const std::string_view word = take_word(after);
    if (word != "comment" && word != "obj_info" && !word.starts_with('#')) return;
    rest = after.substr(std::min(after.find('\n'), after.size()));
  }
}

enum class PlyLayout { binary, words, lines };

class PlyBody {
 public:
  PlyBody(std::string_view body, PlyLayout layout, const PlyHeader& header)
      : rest_(body),
        size_(body.size()),
        layout_(layout),
        order_(header.order.value_or(std::endian::little)) {}

  void read(std::vector<PlyTable>& tables, const ModelSource& source) {
    for (PlyTable& table : tables) {
      for (PlyColumn& column : table.columns) column.values.clear();
      for (std::size_t row = 0; static_cast<double>(row) < table.count && !table.columns.empty(); ++row) {
        constexpr std::size_t rows_per_report = 100'000;
        if (row % rows_per_report == 0)
          source.report(1 - static_cast<float>(rest_.size()) / static_cast<float>(size_ + 1));
        if (take_row(table)) continue;
        throw FileError(
            fmt::format("element {:.40}: the header claims {:.0f}, but the file is cut short after {}",
                        table.name, table.count, row));
      }
    }
  }
  bool is_used_up() {
    skip_comments(rest_);
    return trimmed(rest_).empty();
  }

 private:
  bool take_row(PlyTable& table) {
    if (layout_ != PlyLayout::binary) skip_comments(rest_);
    if (layout_ == PlyLayout::lines) {
      line_ = {};
      while (line_.empty() && !rest_.empty()) line_ = trimmed(take_line(rest_));
      if (line_.empty()) return false;
    }
    for (PlyColumn& column : table.columns) {
      const auto first = take(column.length_type.value_or(column.type), column, table);
      // A line may end early, such as before its colours. On the last line, that means the file is cut short.
      if (!first && (layout_ != PlyLayout::lines || rest_.empty())) return false;
      if (!first && column.wanted) column.values.push_back(column.length_type ? 0 : NAN);
      if (first && column.length_type && !take_list(*first, column, table)) return false;
    }
    return true;
  }

  bool take_list(double length, PlyColumn& column, const PlyTable& table) {
    if (!(length >= 0) || length != std::floor(length))
      throw FileError(fmt::format("element {:.40}: {} is not the length of a list", table.name, length));
    for (std::size_t i = 0; static_cast<double>(i) < length; ++i) {
      if (!take(column.type, column, table)) return false;
    }
    return true;
  }

  std::optional<double> take(const NumberType& type, PlyColumn& column, const PlyTable& table) {
    double number = 0;
    if (layout_ == PlyLayout::binary) {
      if (rest_.size() < type.size) return std::nullopt;
      number = type.read(rest_, 0, order_);
      rest_.remove_prefix(type.size);
    } else if (const std::string_view word = take_word(layout_ == PlyLayout::lines ? line_ : rest_);
               word.empty()) {
      return std::nullopt;
    } else if (!parse_coordinate(word, number)) {
      throw FileError(fmt::format("element {:.40}: \"{:.40}\" is not a number", table.name, word));
    }
    if (column.wanted) column.values.push_back(number);
    return number;
  }

  std::string_view rest_, line_;
  std::size_t size_;
  PlyLayout layout_;
  std::endian order_;
};

}  // namespace

PlyHeader take_ply_header(std::string_view& rest) {
  const auto take_to_line_end = [&rest] {
    const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    return trimmed(line);
  };
  // Decide the line ending from the first line. After the last line, a line feed could be the first data
  // byte.
  const bool lone_returns = rest.starts_with("ply\r") && !rest.starts_with("ply\r\n");
  if (lower_case(take_to_line_end()) != "ply") throw FileError("it does not start with \"ply\"");
  PlyHeader header;
  while (!rest.empty()) {
    const std::string_view before = rest;
    const std::string_view line = take_to_line_end();
    if (line != "end_header") {
      take_header_line(line, header);
      continue;
    }
    if (!lone_returns && before[before.size() - rest.size() - 1] == '\r' && rest.starts_with('\n'))
      rest.remove_prefix(1);
    return header;
  }
  throw FileError("the file is cut short inside its header");
}

bool read_ply_body(std::string_view body, PlyHeader& header, const ModelSource& source) {
  if (header.order) {
    PlyBody(body, PlyLayout::binary, header).read(header.tables, source);
    return true;
  }
  // Line endings have no meaning in PLY. But if the count of numbers is wrong, assume one row per line
  // instead.
  try {
    PlyBody words(body, PlyLayout::words, header);
    words.read(header.tables, source);
    if (words.is_used_up()) return true;
  } catch (const FileError&) {  // NOLINT(bugprone-empty-catch): reading by lines reports any real error
  }
  PlyBody(body, PlyLayout::lines, header).read(header.tables, source);
  return false;
}

}  // namespace pickray
