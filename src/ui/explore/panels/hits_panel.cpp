// The Hits panel: every object that the ray intersects, nearest first.
#include <fmt/format.h>

#include <algorithm>

#include "explain/numbers.hpp"
#include "ui/explore/panels/panels.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

void hit_entry(const Frame& frame, const Hit& hit, bool nearest) {
  const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
  const float width = ImGui::GetContentRegionAvail().x;
  if (ImGui::Selectable("##hit", frame.selected == hit.object)) frame.act(select_object, hit.object);
  tab_stop(frame.objects()[hit.object].short_name());
  Color color = nearest ? theme().ray : theme().behind;
  if (frame.trace.right) color = theme().wrong;  // a mistake is on, so these are the wrong ray's hits
  const std::string& name = frame.objects()[hit.object].name;
  ImGui::PushClipRect(im(corner), im(corner + glm::vec2(width - px(100), px(19))), true);
  draw_text(corner, name.substr(0, name.find('\n')), color, fonts().bold);
  ImGui::PopClipRect();
  draw_text(corner + glm::vec2(width, 0), "at " + format_number(hit.distance), color, fonts().text, {1, 0});

  const auto row = [](const char* what, const std::string& numbers) {
    label(what, theme().dim);
    ImGui::SameLine(px(76));
    number_label(numbers);
  };
  row("point", format_vector(hit.point.vec(), 3, true));
  row("normal", format_vector(hit.normal.vec, 3, true));
  if (hit.triangle)
    row("triangle",
        fmt::format("{} at {}", hit.triangle->index, format_vector(hit.triangle->barycentric, 2)));
  if (hit.place.uv) row("uv", format_vector(*hit.place.uv, 3, true));
  if (const auto part = frame.objects()[hit.object].name_of_part(hit.place.part); !part.empty())
    row("part", std::string(part));
  ImGui::Separator();
}

void hit_list(const Frame& frame) {
  const std::vector<Hit>& hits = frame.trace.pick.hits;
  if (hits.empty()) {
    paragraph(frame.trace.pick.ray() ? "The ray hits nothing between the near and far planes."
                                     : why_no_ray(frame.trace),
              theme().dim);
  }
  constexpr std::size_t most_listed = 1000;  // a longer list would slow every frame
  for (std::size_t rank = 0; rank < std::min(hits.size(), most_listed); ++rank) {
    ImGui::PushID(static_cast<int>(rank));
    hit_entry(frame, hits[rank], rank == 0);
    ImGui::PopID();
  }
  const auto& ray = frame.trace.right_pick().ray();
  if (hits.empty() || !ray || frame.notes()["eye"].xyz() == ray->origin.vec()) return;
  paragraph(fmt::format("{}Distances are measured from this ray's origin, which is on the near plane.",
                        frame.query().recipe.method == Method::depth_buffer
                            ? "The depth buffer holds only the first hit. "
                            : ""),
            theme().dim);
}

void bvh_row(const Frame& frame) {
  const bool shown = frame.scene.view.bvh_boxes;
  if (check_box("BVH boxes", shown)) frame.act(show_extra, Extra::bvh_boxes, !shown);
  hint("Draws the boxes that the ray visits in a mesh's bounding volume hierarchy, and counts the tests.");
  if (!shown) return;
  const auto& work = frame.mesh;
  paragraph(work ? fmt::format("{:.20}: {} box and {} triangle tests; brute force needs {}",
                               frame.objects()[work->object].name, work->visit.box_tests,
                               work->visit.triangle_tests, work->triangles)
                 : "Point at a mesh.",
            theme().of(Space::object));
}

}  // namespace

void hits_panel(const Frame& frame) {
  bvh_row(frame);
  ImGui::Separator();
  hit_list(frame);
}

}  // namespace pickray
