// Serialises a model, to send it from the reader's process or web worker to the main one.
#pragma once

#include "import/model_builder.hpp"

namespace pickray {

std::string pack(Model model);
// Throws FileError if the bytes stop early.
Model unpack(std::string_view bytes);

}  // namespace pickray
