#include <fmt/format.h>

#include "files/file_error.hpp"
#include "import/assimp/assimp_reader.hpp"
#include "import/assimp/checks.hpp"
#include "import/bytes.hpp"
#include "import/formats/formats.hpp"

namespace pickray {
namespace {

void check_fbx_version(double version) {
  if (version >= 7100) return;
  throw FileError(
      fmt::format("it is FBX {:.1f}, an old form of the format; only FBX 7.1 (2011) and later are read, so "
                  "export it again",
                  version / 1000));
}

// Assimp reads blocks by recursion.
void check_fbx_blocks(std::string_view text) {
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '"' || c == ';') at = std::min(text.find(c == ';' ? '\n' : '"', at + 1), text.size());
    if (c == '{' && ++depth > deepest_node)
      throw FileError(fmt::format("it is nested more than {} deep", deepest_node));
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
    if (bytes.size() < 27) throw FileError("the file is cut short inside its header");
    if (bytes[22] == 1) throw FileError("it is big-endian FBX, which pickray does not read: export it again");
    check_fbx_version(number_at<std::uint32_t>(bytes, 23));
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
