#include "import/gltf/compression.hpp"

#include <draco/compression/decode.h>
#include <meshoptimizer.h>

#include "import/gltf/gltf_file.hpp"

namespace pickray {
namespace {

void undo_filter(const std::string& filter, std::string& bytes, std::size_t count, std::size_t stride) {
  if (filter == "OCTAHEDRAL" && (stride == 4 || stride == 8)) {
    meshopt_decodeFilterOct(bytes.data(), count, stride);
  } else if (filter == "QUATERNION" && stride == 8) {
    meshopt_decodeFilterQuat(bytes.data(), count, stride);
  } else if (filter == "EXPONENTIAL" && stride % 4 == 0) {
    meshopt_decodeFilterExp(bytes.data(), count, stride);
  } else if (filter != "NONE") {
    throw FileError(fmt::format("the meshopt filter {:.40} is not one that pickray reads", filter));
  }
}

}  // namespace

std::string unpack_meshopt(std::string_view packed, const Json& settings) {
  const std::size_t count = size_in(settings, "count");
  const std::size_t stride = size_in(settings, "byteStride");
  const std::string mode = settings.value("mode", "");
  // The library asserts these conditions, so check them first.
  const bool fits = mode == "ATTRIBUTES"
                        ? stride > 0 && stride <= 256 && stride % 4 == 0
                        : (stride == 2 || stride == 4) && (mode == "INDICES" || count % 3 == 0);
  constexpr std::size_t max_compression_ratio = 1024;  // more than any meshopt encoding reaches
  if (!fits || count / max_compression_ratio > packed.size() / stride)
    throw FileError("a meshopt buffer view has an invalid count or stride");

  int (*decode)(void*, std::size_t, std::size_t, const unsigned char*, std::size_t) =
      meshopt_decodeIndexBuffer;
  if (mode == "INDICES") decode = meshopt_decodeIndexSequence;
  if (mode == "ATTRIBUTES") decode = meshopt_decodeVertexBuffer;
  std::string bytes(count * stride, '\0');
  if (decode(bytes.data(), count, stride, reinterpret_cast<const unsigned char*>(packed.data()),
             packed.size()) != 0) {
    throw FileError(packed.starts_with('\xA1')
                        ? "it uses version 1 of meshopt's vertex encoding (KHR_meshopt_compression), which "
                          "needs pickray built with meshoptimizer 0.23; or pack it with gltfpack -cc"
                        : "its meshopt data cannot be unpacked");
  }
  undo_filter(settings.value("filter", "NONE"), bytes, count, stride);
  return bytes;
}

DracoMesh unpack_draco(std::string_view packed) {
  draco::DecoderBuffer buffer;
  buffer.Init(packed.data(), packed.size());
  const auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
  if (!decoded.ok())
    throw FileError("its Draco data cannot be unpacked: " + decoded.status().error_msg_string());
  const draco::Mesh& mesh = *decoded.value();

  DracoMesh result{mesh.num_points(), {}, {}};
  for (draco::FaceIndex face(0); face < mesh.num_faces(); ++face) {
    for (const draco::PointIndex& corner : mesh.face(face)) result.indices.push_back(corner.value());
  }
  for (int i = 0; i < mesh.num_attributes(); ++i) {
    const draco::PointAttribute& attribute = *mesh.attribute(i);
    const auto components = static_cast<std::size_t>(attribute.num_components());
    std::vector<float> values(components * mesh.num_points());
    // The glTF accessor, not Draco, decides whether integers are normalised.
    draco::GeometryAttribute unscaled = attribute;
    unscaled.set_normalized(false);
    for (draco::PointIndex point(0); point < mesh.num_points() && components > 0; ++point)
      unscaled.ConvertValue(attribute.mapped_index(point), &values[components * point.value()]);
    result.attributes[attribute.unique_id()] = {components, std::move(values)};
  }
  return result;
}

}  // namespace pickray
