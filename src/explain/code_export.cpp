// The code is in assets/code. Its #if lines are evaluated here, so that the reader sees only their own case.
#include "explain/code_export.hpp"

#include <fmt/format.h>

#include "files/assets.hpp"
#include "files/text.hpp"
#include "picking/frustum.hpp"

namespace pickray {
namespace {

// A condition is one switch, or several with && between.
bool all_on(std::string_view condition, const CodeSwitches& switches) {
  bool all = true;
  while (!condition.empty()) {
    const std::string_view word = take_word(condition);
    all = all && (word == "&&" || switches.at(word));
  }
  return all;
}

// Evaluates the #if and #include lines of a file. Conditions cannot be nested.
// NOLINTNEXTLINE(misc-no-recursion): one call for each include
std::string preprocessed(std::string_view file, const CodeSwitches& switches) {
  std::string code;
  bool keeping = true;
  bool branch_taken = false;
  for (std::string_view rest = asset(fmt::format("code/{}", file)); !rest.empty();) {
    const std::string_view line = take_line(rest);
    std::string_view argument = line;
    const std::string_view directive = take_word(argument);
    if (directive == "#if" || directive == "#endif") branch_taken = false;
    if (directive == "#if" || directive == "#elif" || directive == "#else" || directive == "#endif") {
      keeping = !branch_taken && all_on(argument, switches);
      branch_taken = branch_taken || keeping;
    } else if (directive == "#include" && argument.ends_with('"')) {
      code += preprocessed(argument.substr(2, argument.size() - 3), switches);
    } else if (keeping) {
      code.append(line).append("\n");
    }
  }
  return code;
}

}  // namespace

CodeSwitches code_switches(Method method, const CameraSetup& setup) {
  const Lens& lens = setup.lens;
  return {{"OPENGL", setup.convention == Convention::opengl},
          {"DIRECT3D", setup.convention == Convention::direct3d},
          {"VULKAN", setup.convention == Convention::vulkan},
          {"ORTHOGRAPHIC", lens.orthographic},
          {"HORIZONTAL_FOV", lens.fov_is_horizontal},
          {"LENS_SHIFT", lens.shift != glm::dvec2(0)},
          {"REVERSED_Z", lens.reversed_z},
          {"INFINITE_FAR", frustum_of(setup).far_is_infinite()},
          {"CAMERA_BASIS", method == Method::camera_basis}};
}

std::string exported_code(Method method, const CameraSetup& setup) {
  const std::string_view id = info_of(method).id;
  const std::string file = fmt::format("{}.{}", id, method == Method::depth_buffer ? "glsl" : "cpp");
  return fmt::format("// The {} method; {} conventions, {}{}.\n{}", id, setup.rules().title,
                     setup.lens.orthographic ? "orthographic" : "perspective",
                     setup.lens.reversed_z ? ", reversed Z" : "",
                     preprocessed(file, code_switches(method, setup)));
}

}  // namespace pickray
