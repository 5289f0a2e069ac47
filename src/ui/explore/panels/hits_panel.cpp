#include <fmt/format.h>

#include <algorithm>

#include "explain/numbers.hpp"
#include "ui/explore/panels/panels.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

// Fixed, so that columns stay put while hits come and go.
struct HitColumns {
  float distance, point, normal, triangle;  // `triangle` is 0 where there is no room for it
};

HitColumns hit_columns() {
  const float room = ImGui::GetContentRegionAvail().x;
  const float distance = formula_width("0000.000  ");
  const float vector =
      std::min(formula_width("(−00.000, −0.000, −00.000) "), (room - px(100) - distance) / 2);
  const float triangle = formula_width("0000000 (0.00, 0.00, 0.00)");
  const bool roomy = room - distance - 2 * vector - triangle > px(110);
  const float start = std::min(px(200), room - distance - 2 * vector - (roomy ? triangle : 0));
  return {start, start + distance, start + distance + vector, roomy ? start + distance + 2 * vector : 0};
}

std::string triangle_text(const TriangleHit& triangle) {
  return fmt::format("{} {}", triangle.index, format_vector(triangle.barycentric, 2));
}

void hit_row(const Frame& frame, const HitColumns& at, std::size_t rank) {
  const Hit& hit = frame.trace.pick.hits[rank];
  const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
  ImGui::PushID(static_cast<int>(rank));
  if (ImGui::Selectable("##hit", frame.selected == hit.object, 0, {0, px(18)})) {
    frame.act(select_object, hit.object);
  }
  ImGui::PopID();
  const Color color = frame.trace.right ? theme().wrong : rank == 0 ? theme().ray : theme().behind;
  draw_badge(corner + px(9), std::to_string(rank + 1), color);
  ImGui::PushClipRect(im(corner), im(corner + glm::vec2(at.distance - px(4), px(19))), true);
  draw_text(corner + glm::vec2(px(24), 0), frame.objects()[hit.object].name, color, fonts().text);
  ImGui::PopClipRect();

  const auto cell = [&](float x, const std::string& text, float room) {
    draw_formula(corner + glm::vec2(x, px(2)), text, theme().text, room);
  };
  const float vector_room = at.normal - at.point - px(6);
  cell(at.distance, format_number(hit.distance, 3, 8), at.point - at.distance - px(6));
  cell(at.point, format_vector(hit.point.vec(), 3, true), vector_room);
  cell(at.normal, format_vector(hit.normal.vec, 3, true), vector_room);
  if (hit.triangle && at.triangle > 0) cell(at.triangle, triangle_text(*hit.triangle), 1e9F);
}

void hit_list(const Frame& frame) {
  const std::vector<Hit>& hits = frame.trace.pick.hits;
  const HitColumns at = hit_columns();
  const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
  label("Object", theme().dim);
  for (const auto& [x, heading] : {std::pair{at.distance, "Distance"},
                                   {at.point, "Point"},
                                   {at.normal, "Normal"},
                                   {at.triangle, "Triangle (barycentrics)"}}) {
    if (x > 0) draw_text(corner + glm::vec2(x, 0), heading, theme().dim, fonts().text);
  }
  ImGui::Separator();
  if (hits.empty())
    paragraph(frame.trace.pick.ray() ? "The ray meets nothing between the near and far planes."
                                     : why_no_ray(frame.trace),
              theme().dim);
  for (std::size_t rank = 0; rank < std::min<std::size_t>(hits.size(), 1000); ++rank)
    hit_row(frame, at, rank);
  const auto on_triangle =
      std::ranges::find_if(hits, [](const Hit& hit) { return hit.triangle.has_value(); });
  if (at.triangle == 0 && on_triangle != hits.end()) {
    label(fmt::format("Hit {} is on triangle {}", on_triangle - hits.begin() + 1,
                      triangle_text(on_triangle->triangle.value_or(TriangleHit()))),
          theme().dim);
  }
  const auto& ray = frame.trace.right_pick().ray();
  if (hits.empty() || !ray || frame.notes()["eye"].xyz() == ray->origin.vec()) return;
  paragraph(fmt::format("{}Distances are from this ray's origin, which is on the near plane.",
                        frame.query().recipe.method == Method::depth_buffer
                            ? "The depth buffer sees only the first hit. "
                            : ""),
            theme().dim);
}

void bvh_row(const Frame& frame) {
  const bool shown = frame.scene.view.bvh_boxes;
  if (check_box("BVH boxes", shown)) frame.act(show_extra, Extra::bvh_boxes, !shown);
  hint("Draws the boxes that the ray visits in a mesh's bounding volume hierarchy, and counts the tests.");
  if (!shown) return;
  ImGui::SameLine();
  const auto& work = frame.mesh;
  label(work ? fmt::format("{:.20}: {} box and {} triangle tests; brute force needs {}",
                           frame.objects()[work->object].name, work->visit.box_tests,
                           work->visit.triangle_tests, work->triangles)
             : "Point at a mesh.",
        theme().of(Space::object));
}

}  // namespace

void hits_panel(const Frame& frame) {
  ImGui::BeginChild("list", {0, -ImGui::GetFrameHeightWithSpacing()});
  hit_list(frame);
  ImGui::EndChild();
  bvh_row(frame);
}

}  // namespace pickray
