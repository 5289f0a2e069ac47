// How a model crosses from its reader's process to ours.
#pragma once

#include "import/model_builder.hpp"

namespace pickray {

std::string pack(Model model);
// Throws FileError if the bytes stop early.
Model unpack(std::string_view bytes);

}  // namespace pickray
