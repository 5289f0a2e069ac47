// A PLY file as tables of numbers, whatever they mean.
#pragma once

#include <initializer_list>
#include <optional>

#include "import/bytes.hpp"
#include "import/model_builder.hpp"

namespace pickray {

struct PlyColumn {
  std::string name;
  NumberType type;
  std::optional<NumberType> length_type;  // only a list has one
  bool wanted = false;                    // the others are read past
  std::vector<double> values{};           // a list's length comes before its items
};

struct PlyTable {
  std::string name;
  double count = 0;
  std::vector<PlyColumn> columns{};
};

struct PlyHeader {
  std::optional<std::endian> order;   // none for text
  std::vector<std::string> textures;  // a face's "texnumber" chooses one
  std::vector<PlyTable> tables;
};

// Removes the header from the front of `rest`.
PlyHeader take_ply_header(std::string_view& rest);

// Fills the wanted columns. Returns false if a text file's lines did not hold what the header says.
bool read_ply_body(std::string_view body, PlyHeader& header, const ModelSource& source);

}  // namespace pickray
