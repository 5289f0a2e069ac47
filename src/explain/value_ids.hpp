// A constant for the id of each value in value_table.inc, so that a misspelt id does not compile.
#pragma once

#include <string_view>

namespace pickray::value_id {

#define VALUE(constant, id, ...) inline constexpr std::string_view constant = id;
#include "explain/value_table.inc"
#undef VALUE

}  // namespace pickray::value_id
