// A method as a short function to paste into one's own program.
#pragma once

#include <map>
#include <string>

#include "picking/camera.hpp"
#include "picking/method.hpp"

namespace pickray {

// The macros that the files in assets/code test.
using CodeSwitches = std::map<std::string_view, bool>;
CodeSwitches code_switches(Method method, const CameraSetup& setup);

// C++ with GLM for the ray methods, and GLSL for the depth-buffer method. The code is written for the
// set-up's convention and kind of projection. Sizes, angles and matrices are its parameters.
std::string exported_code(Method method, const CameraSetup& setup);

}  // namespace pickray
