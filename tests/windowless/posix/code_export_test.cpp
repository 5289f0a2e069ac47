#include <fmt/ranges.h>

#include "explain/code_export.hpp"

#include <sstream>

#include "picking/derive.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

std::string as_code(const Value& value) {
  const std::span numbers(&value.matrix[0].x, static_cast<std::size_t>(value.size));
  const std::string type = value.is_matrix() ? "glm::dmat4"
                           : value.size == 1 ? "double"
                                             : fmt::format("glm::dvec{}", value.size);
  return fmt::format("{}({:.17e})", type, fmt::join(numbers, ", "));
}

// Calls the exported function as its user would, filling in whichever members its Camera has.
std::string call_of(const std::string& code, const CameraSetup& setup, glm::dvec2 cursor) {
  const Frustum<double> f = frustum_of(setup);
  std::string members = code.substr(code.find("struct Camera"));
  members.erase(members.find("};"));
  std::string call = "void call() {\n  Camera camera{};\n";
  const std::vector<std::pair<std::string, Value>> known{{"fov_x_degrees", setup.lens.fov_degrees},
                                                         {"fov_y_degrees", setup.lens.fov_degrees},
                                                         {"ortho_height", setup.lens.ortho_height},
                                                         {"near_depth", setup.lens.near_depth},
                                                         {"lens_shift", setup.lens.shift},
                                                         {"world_from_view", f.world_from_view.matrix},
                                                         {"view", f.view_from_world.matrix},
                                                         {"projection", f.clip_from_view.matrix},
                                                         {"eye", f.eye.vec()},
                                                         {"right", f.right.vec()},
                                                         {"up", f.up.vec()},
                                                         {"forward", f.forward.vec()}};
  for (const auto& [name, value] : known) {
    const bool declared = members.find(" " + name + ",") != std::string::npos ||
                          members.find(" " + name + ";") != std::string::npos;
    if (declared) call += fmt::format("  camera.{} = {};\n", name, as_code(value));
  }
  const auto& [size, framebuffer, v] = setup.screen;
  return call + fmt::format(
                    "  const Ray ray = pick_ray({}, {}, {}, {}, camera);\n"
                    "  for (auto v : {{ray.origin, ray.direction}}) std::printf(\"%.17g %.17g %.17g \", v.x, "
                    "v.y, v.z);\n}}\n",
                    as_code(cursor), as_code(glm::dvec2(size)), as_code(glm::dvec2(framebuffer)),
                    as_code(glm::dvec4(v.x, v.y, v.width, v.height)));
}

TEST(CodeExport, EveryFormCompilesAndGivesTheTracesRay) {
  Random random(16);
  std::string program =
      "#include <cmath>\n#include <cstdio>\n#include <glm/glm.hpp>\n#include <initializer_list>\n";
  std::string calls;
  std::vector<Ray<Space::world>> wanted;
  for (const ConventionRules& rules : conventions) {
    for (const Lens& lens : every_lens(0.7, 60)) {
      for (const Method method : ray_method_list) {
        const CameraSetup setup{rules.key, random.screen(), random.setup().pose, lens};
        const glm::dvec2 cursor = random.cursor(setup);
        const std::string code = exported_code(method, setup);
        program +=
            fmt::format("namespace form{} {{\n{}{}}}\n", wanted.size(), code, call_of(code, setup, cursor));
        calls += fmt::format("  form{}::call();\n", wanted.size());
        wanted.push_back(derive(setup, cursor, {method}).ray.value());
      }
    }
  }
  const Scratch folder;
  folder.write("all.cpp", program + "int main() {\n" + calls + "}\n");
  folder.write("alone.cpp", exported_code(Method::near_plane, {}));
  const Finished done = folder.run(fmt::format(
      "{0} -std=c++11 -Wall -Werror -c alone.cpp && {0} -std=c++11 -Wall -Werror all.cpp && ./a.out",
      PICKRAY_COMPILER));
  ASSERT_EQ(done.status, 0) << done.errors.substr(0, 2000);

  std::istringstream printed(done.out);
  for (const auto& ray : wanted) {
    glm::dvec3 origin{};
    glm::dvec3 direction{};
    printed >> origin.x >> origin.y >> origin.z >> direction.x >> direction.y >> direction.z;
    EXPECT_TRUE(is_near(origin, ray.origin.vec(), 1e-9));
    EXPECT_TRUE(is_near(direction, ray.direction.vec(), 1e-9));
  }
}

TEST(CodeExport, ItsSourceFilesCompileAndAreSettledAsACompilerWould) {
  Random random(17);
  const Scratch folder;
  // With these for the real headers, only our own lines are left to compare.
  folder.write("empty/cmath", "");
  folder.write("empty/glm/glm.hpp", "");
  for (int i = 0; i < 24; ++i) {
    const Method method = ray_method_list.at(static_cast<std::size_t>(i % 4));
    const CameraSetup setup = random.setup();
    std::string compiler = PICKRAY_COMPILER " -std=c++11 -Wall -Wundef -Werror";
    for (const auto& [name, on] : code_switches(method, setup))
      compiler += fmt::format(" -D{}={:d}", name, on);
    const std::string source =
        test::quoted(source_file(fmt::format("assets/code/{}.cpp", info_of(method).id)));
    folder.write("exported.cpp", exported_code(method, setup));
    const auto expanded = [&](const std::string& file) {
      return folder.run(fmt::format("{} -nostdinc -Iempty -E -P {}", compiler, file)).out;
    };
    EXPECT_THAT(expanded(source), AllOf(HasSubstr("Ray pick_ray("), expanded("exported.cpp")));
    EXPECT_THAT(exported_code(method, setup), Not(HasSubstr("#if")));
    if (i >= 4) continue;
    EXPECT_EQ(folder.run(fmt::format("{} -fsyntax-only {}", compiler, source)).status, 0) << source;
  }
}

}  // namespace
}  // namespace pickray::test
