#include "import/gltf/gltf_file.hpp"

#include "files/base64.hpp"
#include "import/bytes.hpp"
#include "import/gltf/compression.hpp"

namespace pickray {
namespace {

struct GlbChunks {
  std::string_view json, binary;
};

GlbChunks chunks_of(std::string_view bytes) {
  constexpr std::size_t json_start = 20;
  if (bytes.size() < json_start) throw FileError("the file is cut short inside its header");
  const std::uint64_t json_size = number_at<std::uint32_t>(bytes, 12);
  const std::uint64_t claimed =
      std::max<std::uint64_t>(number_at<std::uint32_t>(bytes, 8), json_start + json_size);
  if (claimed > bytes.size()) {
    throw FileError(
        fmt::format("the header claims {} bytes, but the file is cut short after {}", claimed, bytes.size()));
  }
  GlbChunks chunks{bytes.substr(json_start, static_cast<std::size_t>(json_size)), {}};
  // A chunk should start at a multiple of 4, but some writers leave out the padding.
  const std::string_view rest = bytes.substr(json_start + chunks.json.size());
  const std::size_t type = rest.substr(0, 11).find(std::string_view("BIN\0", 4), 4);
  if (type != std::string_view::npos)
    chunks.binary = rest.substr(type + 4, number_at<std::uint32_t>(rest, type - 4));
  return chunks;
}

}  // namespace

const Json& member(const Json& object, const char* key) {
  static const Json null;
  const auto found = object.find(key);
  const bool is_none = found == object.end() || (found->is_number() && found->get<double>() == -1);
  return is_none ? null : *found;
}

const Json& list_in(const Json& object, const char* key) {
  const Json& list = member(object, key);
  if (!list.is_null() && !list.is_array()) throw FileError(fmt::format("{}: must be a list", key));
  return list;
}

const Json& extension_in(const Json& object, const char* name) {
  return member(member(object, "extensions"), name);
}

std::size_t whole_number(const Json& value, std::string_view what) {
  const double number = value.is_number() ? value.get<double>() : -1;
  if (number >= 0 && number < 4.29e9 && number == std::floor(number)) return static_cast<std::size_t>(number);
  throw FileError(fmt::format("{}: {:.40} is not a valid count or index", what, to_line(value)));
}

std::size_t size_in(const Json& object, const char* key, std::size_t otherwise) {
  return member(object, key).is_null() ? otherwise : whole_number(member(object, key), key);
}

std::optional<std::string> error_from(const std::function<void()>& read) {
  try {
    read();
    return std::nullopt;
  } catch (const WholeModelError&) {
    throw;
  } catch (const FileError& error) {
    return error.what();
  } catch (const Json::exception& error) {
    return fmt::format("a glTF field has the wrong type or length ({:.200})", error.what());
  }
}

GltfFile::GltfFile(const ModelSource& source, ModelBuilder& builder) : source_(&source), builder_(&builder) {
  const GlbChunks chunks =
      source.bytes.starts_with("glTF") ? chunks_of(source.bytes) : GlbChunks{source.bytes, {}};
  json_ = parse_json(std::string(chunks.json), "its JSON");
  binary_chunk_ = chunks.binary;
}

bool GltfFile::is_version_1() const {
  return member(json_, "meshes").is_object();
}

const Json& GltfFile::item(const char* list, const Json& index) const {
  const Json& items = list_in(json_, list);
  const std::size_t at = whole_number(index, list);
  if (at >= items.size()) throw FileError(fmt::format("{}: index {} is out of range", list, at));
  return items[at];
}

std::string GltfFile::fetch(const std::string& uri) const {
  if (uri.starts_with("data:")) return decode_base64(std::string_view(uri).substr(uri.find(',') + 1));
  return source_->read_named(uri);
}

std::string_view GltfFile::bytes_in(const Json& range, const std::string& what) {
  const Json& buffer = item("buffers", member(range, "buffer"));
  std::string_view bytes = binary_chunk_;
  if (const Json& uri = member(buffer, "uri"); !uri.is_null() && !uri.get_ref<const std::string&>().empty()) {
    try {
      if (!loaded_.contains(&buffer)) loaded_[&buffer] = fetch(uri.get<std::string>());
    } catch (const FileError& error) {
      throw WholeModelError(fmt::format("its data in {:.80} is needed: {}", to_line(uri), error.what()));
    }
    bytes = loaded_[&buffer];
  }
  const std::size_t offset = size_in(range, "byteOffset");
  const std::size_t length = size_in(range, "byteLength");
  if (offset > bytes.size() || length > bytes.size() - offset)
    throw WholeModelError(fmt::format("{}: its buffer is cut short after {} bytes", what, bytes.size()));
  return bytes.substr(offset, length);
}

std::string_view GltfFile::view(const Json& index) {
  const Json& view = item("bufferViews", index);
  const std::string what = fmt::format("bufferViews[{}]", to_line(index));
  for (const char* name : {"EXT_meshopt_compression", "KHR_meshopt_compression"}) {
    const Json& packed = extension_in(view, name);
    if (packed.is_null()) continue;
    if (!loaded_.contains(&view)) {
      builder_->count_work(size_in(packed, "count"));
      loaded_[&view] = unpack_meshopt(bytes_in(packed, what), packed);
    }
    return loaded_[&view];
  }
  return bytes_in(view, what);
}

}  // namespace pickray
