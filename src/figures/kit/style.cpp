#include "figures/kit/style.hpp"

namespace pickray {
namespace {

Style current_style;

}  // namespace

const Style& style() {
  return current_style;
}

void set_style(const Style& next) {
  current_style = next;
}

}  // namespace pickray
