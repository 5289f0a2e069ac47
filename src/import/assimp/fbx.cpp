// Checks an FBX file's version and nesting, and then reads it with Assimp.
#include <fmt/format.h>

#include "files/file_error.hpp"
#include "import/assimp/assimp_reader.hpp"
#include "import/assimp/checks.hpp"
#include "import/bytes.hpp"
#include "import/formats/formats.hpp"

namespace pickray {
namespace {

void check_fbx_version(double version) {
  constexpr double oldest_supported = 7100;  // FBX 7.1
  if (version >= oldest_supported) return;
  throw FileError(
      fmt::format("it is FBX {:.1f}, an old form of the format; only FBX 7.1 (2011) and later are read, so "
                  "export it again",
                  version / 1000));
}

// Limits the nesting of { } blocks, because Assimp reads them recursively.
void check_fbx_blocks(std::string_view text) {
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    // Skip strings, and comments, which run from a semicolon to the end of the line.
    if (c == '"' || c == ';') at = std::min(text.find(c == ';' ? '\n' : '"', at + 1), text.size());
    if (c == '{' && ++depth > max_node_depth)
      throw FileError(fmt::format("it is nested more than {} deep", max_node_depth));
    if (c == '}') --depth;
  }
  if (depth > 0) throw FileError("the file is cut short: a { is never closed");
}

std::optional<double> text_fbx_version(std::string_view text) {
  for (const auto& [label, factor] :
       {std::pair<std::string_view, double>{"FBXVersion:", 1}, {"; FBX ", 1000}}) {
    const std::size_t at = text.find(label);
    std::string_view rest = at == std::string_view::npos ? "" : trimmed(text.substr(at + label.size()));
    if (const auto number = take_leading_number(rest)) return *number * factor;
  }
  return std::nullopt;
}

}  // namespace

std::string checked_fbx(std::string bytes, ModelBuilder& builder) {
  if (bytes.starts_with("Kaydara FBX Binary")) {
    constexpr std::size_t endian_flag_offset = 22;
    constexpr std::size_t version_offset = 23;
    if (bytes.size() < version_offset + 4) throw FileError("the file is cut short inside its header");
    if (bytes[endian_flag_offset] == 1)
      throw FileError("it is big-endian FBX, which pickray does not read: export it again");
    check_fbx_version(number_at<std::uint32_t>(bytes, version_offset));
  } else {
    bytes = decode_text(std::move(bytes)) + "\n";
    if (const auto version = text_fbx_version(bytes)) check_fbx_version(*version);
    check_fbx_blocks(bytes);
  }
  if (bytes.find("NurbsSurface") != std::string::npos)
    builder.note("its NURBS surfaces are not read: export them as polygons");
  return bytes;
}

void read_fbx(ModelSource& source, ModelBuilder& builder) {
  source.bytes = checked_fbx(std::move(source.bytes), builder);
  read_with_assimp({"fbx", "FBX", true, [&] { return source.bytes; }}, source, builder);
}

}  // namespace pickray
