# Writes OUTPUT, a C++ file that defines all_assets() with the bytes of FILES (NAME=PATH each).
set(arrays "")
set(rows "")
set(index 0)
foreach(entry IN LISTS FILES)
  string(REGEX MATCH "^([^=]*)=(.*)$" _ "${entry}")
  set(name "${CMAKE_MATCH_1}")
  file(READ "${CMAKE_MATCH_2}" bytes HEX)
  # A compiler reads a string literal many times faster than a list of numbers.
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
  string(APPEND arrays "const char file_${index}[] = \"${bytes}\";\n")
  string(APPEND rows "    {\"${name}\", {file_${index}, sizeof file_${index} - 1}},\n")
  math(EXPR index "${index} + 1")
endforeach()

file(WRITE "${OUTPUT}" "#include \"files/assets.hpp\"

namespace {
${arrays}}

std::span<const pickray::Asset> pickray::all_assets() {
  static const Asset table[] = {
${rows}  };
  return table;
}
")
