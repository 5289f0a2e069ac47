// Making small model files, and reading them.
#pragma once

#include "geometry/mesh.hpp"
#include "import/model_file.hpp"
#include "support/checks.hpp"

namespace pickray::test {

inline void append_u32(std::string& bytes, std::uint32_t value) {
  for (unsigned shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(value >> shift & 0xFFU);
}

inline constexpr std::string_view ply_header =
    "ply\nformat {} 1.0\nelement vertex {}\nproperty float x\nproperty float y\nproperty float z\n"
    "element face 1\nproperty list uchar int vertex_indices\nend_header\n";

class ModelFile : public testing::Test {
 protected:
  TriangleList read(const Path& path) { return read_model(path, notes, progress); }
  std::string error_for(const std::string& name, const std::string& bytes) {
    return error_of([&] { read(folder.write(name, bytes)); });
  }

  // The tetrahedron in tests/data, whose box runs from (1, 2, 3) to (2, 4, 6), in another format.
  Path exported(const std::string& format, const std::string& extension) const {
    Path path = folder.path() / (format + extension);
    const Finished done = folder.run(fmt::format("assimp export {} {} -f{} -tri",
                                                 test::quoted(source_file("tests/data/tetrahedron.obj")),
                                                 test::quoted(path), format));
    EXPECT_EQ(done.status, 0) << done.out;
    return path;
  }
  void expect_tetrahedron(const Path& path) {
    const Mesh mesh(read(path));
    EXPECT_EQ(mesh.triangle_count(), 4U);
    EXPECT_EQ(mesh.bounds().min, glm::dvec3(1, 2, 3));
    EXPECT_EQ(mesh.bounds().max, glm::dvec3(2, 4, 6));
  }

  // Straight down the z axis.
  static std::optional<SurfaceHit> hit_from_above(const Mesh& mesh, double x, double y) {
    return mesh.intersect({{x, y, mesh.bounds().max.z + 1}, {0, 0, -1}}, {});
  }

  Scratch folder;
  Warnings notes;
  Progress progress;
};

}  // namespace pickray::test
