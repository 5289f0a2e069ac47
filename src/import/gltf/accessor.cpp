#include "import/gltf/accessor.hpp"

namespace pickray {
namespace {

NumberType component_type(const Json& object) {
  static const std::map<std::size_t, NumberType> types{
      {5120, number_type<std::int8_t>},  {5121, number_type<std::uint8_t>},
      {5122, number_type<std::int16_t>}, {5123, number_type<std::uint16_t>},
      {5124, number_type<std::int32_t>}, {5125, number_type<std::uint32_t>},
      {5126, number_type<float>},        {5130, number_type<double>}};
  const auto found = types.find(size_in(object, "componentType"));
  if (found == types.end()) throw FileError("componentType: it is not a type that glTF defines");
  return found->second;
}

std::size_t component_count(const Json& accessor) {
  static const std::map<std::string, std::size_t> counts{
      {"SCALAR", 1}, {"VEC2", 2}, {"VEC3", 3}, {"VEC4", 4}, {"MAT4", 16}};
  const auto found = counts.find(accessor.value("type", ""));
  if (found == counts.end()) throw FileError("an accessor's type is not one that a mesh can use");
  return found->second;
}

}  // namespace

Accessor::Accessor(GltfFile& file, const Json& index, const DracoMesh::Attribute* unpacked)
    : name_(fmt::format("accessors[{:.20}]", to_line(index))), unpacked_(unpacked) {
  const Json& accessor = file.item("accessors", index);
  type_ = component_type(accessor);
  normalized_ = accessor.value("normalized", false);
  components_ =
      unpacked != nullptr ? std::max<std::size_t>(unpacked->components, 1) : component_count(accessor);
  count_ = unpacked != nullptr ? unpacked->values.size() / components_ : size_in(accessor, "count");
  const std::size_t item_size = components_ * type_.size;
  stride_ = item_size;
  if (unpacked != nullptr || count_ == 0) return;

  const auto bytes_of = [&](const Json& holder, std::size_t count, std::size_t stride, std::size_t size) {
    const std::string_view view = file.view(member(holder, "bufferView"));
    const std::size_t offset = size_in(holder, "byteOffset");
    if (offset + std::uint64_t{count - 1} * stride + size > view.size())
      throw FileError(fmt::format("{}.count: it claims {} items, more than the file holds", name_, count));
    return view.substr(offset);
  };
  if (const Json& view = member(accessor, "bufferView"); !view.is_null()) {
    stride_ =
        std::clamp<std::size_t>(size_in(file.item("bufferViews", view), "byteStride"), item_size, 1U << 20U);
    bytes_ = bytes_of(accessor, count_, stride_, item_size);
  }
  const Json& sparse = member(accessor, "sparse");
  sparse_count_ = size_in(sparse, "count");
  if (sparse_count_ == 0) return;
  sparse_type_ = component_type(member(sparse, "indices"));
  sparse_indices_ = bytes_of(member(sparse, "indices"), sparse_count_, sparse_type_.size, sparse_type_.size);
  sparse_values_ = bytes_of(member(sparse, "values"), sparse_count_, item_size, item_size);
}

// A binary search: glTF requires the sparse indices to be in increasing order.
std::optional<std::size_t> Accessor::sparse_position(std::size_t item) const {
  for (std::size_t low = 0, high = sparse_count_; low < high;) {
    const std::size_t middle = low + (high - low) / 2;
    const double index = sparse_type_.read(sparse_indices_, middle * sparse_type_.size, std::endian::little);
    if (index == static_cast<double>(item)) return middle;
    if (index < static_cast<double>(item)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return std::nullopt;
}

glm::dvec4 Accessor::at(std::size_t item, std::size_t first) const {
  if (item >= count_)
    throw FileError(fmt::format("{}: it has {} items, too few for its mesh", name_, count_));
  const auto place = sparse_position(item);
  const std::string_view bytes = place ? sparse_values_ : bytes_;
  const std::size_t start = place ? *place * components_ * type_.size : item * stride_;
  glm::dvec4 numbers(0);
  for (std::size_t i = first; i < std::min(components_, first + 4); ++i) {
    double& number = numbers[static_cast<int>(i - first)];
    if (unpacked_ != nullptr) number = unpacked_->values[item * components_ + i];
    if (!bytes.empty()) number = type_.read(bytes, start + i * type_.size, std::endian::little);
  }
  return normalized_ && type_.full > 1 ? glm::max(numbers / type_.full, -1.0) : numbers;
}

}  // namespace pickray
