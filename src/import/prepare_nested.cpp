// Collada and FBX: two formats of nested blocks, which Assimp reads by recursion.
#include <fmt/format.h>

#include "files/file_error.hpp"
#include "files/text.hpp"
#include "import/prepare.hpp"

namespace pickray {
namespace {

void check_depth(int depth) {
  if (depth > deepest_node) throw FileError(fmt::format("it is nested more than {} deep", deepest_node));
}

}  // namespace

std::string prepare_collada(std::string bytes) {
  std::string text(trimmed(decode_text(std::move(bytes))));
  // The declaration may name an encoding that the text no longer has.
  if (text.starts_with("<?xml") && text.find("?>") != std::string::npos) text.erase(0, text.find("?>") + 2);
  if (text.find("<COLLADA") == std::string::npos) throw FileError("it has no <COLLADA> element");
  if (text.rfind("</COLLADA") == std::string::npos)
    throw FileError("the file is cut short: it has no </COLLADA>");

  int depth = 0;
  for (std::size_t at = text.find('<'); at != std::string::npos; at = text.find('<', at)) {
    const std::size_t end = text.find(text.compare(at, 4, "<!--") == 0 ? "-->" : ">", at);
    if (end == std::string::npos) break;
    const char first = text[at + 1];
    if (first != '!' && first != '?' && text[end - 1] != '/') depth += first == '/' ? -1 : 1;
    check_depth(depth);
    at = end;
  }

  // Assimp misreads a list of numbers that starts with a space, as in pretty-printed XML.
  const auto space_after_tag = [](char kept, char next) {
    return kept == '>' && (next == ' ' || next == '\t' || next == '\n');
  };
  std::string packed;
  for (const char c : text) {
    if (packed.empty() || !space_after_tag(packed.back(), c)) packed += c;
  }
  return packed;
}

std::string prepare_fbx(std::string bytes) {
  if (bytes.starts_with("Kaydara FBX Binary")) return bytes;
  std::string text = decode_text(std::move(bytes));
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '"' || c == ';') at = std::min(text.find(c == ';' ? '\n' : '"', at + 1), text.size());
    if (c == '{') check_depth(++depth);
    if (c == '}') --depth;
  }
  if (depth > 0) throw FileError("the file is cut short: a { is never closed");
  return text + "\n";
}

}  // namespace pickray
