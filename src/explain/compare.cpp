#include "explain/compare.hpp"

namespace pickray {

std::vector<MethodRow> compare_methods(const Trace& trace, const PixelReader& read_pixel) {
  std::vector<MethodRow> rows;
  for (const MethodInfo& method : methods) {
    Query query = trace.query;
    query.recipe.method = method.key;
    const Pick pick = pick_with(query, read_pixel);
    MethodRow row{method.key, pick.ray(), {}, {}};
    if (const auto& chosen = trace.pick.ray(); row.ray && chosen) {
      row.degrees_from_chosen = degrees_between(row.ray->direction.vec(), chosen->direction.vec());
    }
    if (pick.round_trip) row.error_pixels = pick.round_trip->error_pixels;
    rows.push_back(row);
  }
  return rows;
}

}  // namespace pickray
