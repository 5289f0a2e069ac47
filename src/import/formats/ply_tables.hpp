// Parses a PLY file into tables of numbers, without interpreting them.
#pragma once

#include <initializer_list>
#include <optional>

#include "import/bytes.hpp"
#include "import/model_builder.hpp"

namespace pickray {

struct PlyColumn {
  std::string name;
  NumberType type;
  std::optional<NumberType> length_type;  // set only if the column is a list
  bool wanted = false;                    // if false, the values are skipped
  std::vector<double> values{};           // a list's length comes before its items
};

struct PlyTable {
  std::string name;
  double count = 0;
  std::vector<PlyColumn> columns{};
};

struct PlyHeader {
  std::optional<std::endian> order;   // empty for a text file
  std::vector<std::string> textures;  // indexed by a face's "texnumber"
  std::vector<PlyTable> tables;
};

// Removes the header from the front of `rest`.
PlyHeader take_ply_header(std::string_view& rest);

// Fills the wanted columns. Returns false if a text file's lines did not match its header.
bool read_ply_body(std::string_view body, PlyHeader& header, const ModelSource& source);

}  // namespace pickray
