// What must hold of the pin and the crosshair after every event.
#pragma once

#include <set>

#include "support/driven_app.hpp"

namespace pickray::test {

// Read from what was drawn: the crosshair's four edges come first among the camera view's marks.
inline std::optional<glm::dvec2> drawn_crosshair() {
  const ImU32 edge = ImGui::ColorConvertFloat4ToU32(im(overlay_theme().panel));
  glm::dvec2 sum{0};
  int count = 0;
  for (const ImDrawVert& vertex : ImGui::FindWindowByName("##camera")->DrawList->VtxBuffer) {
    if (vertex.col != edge) continue;
    sum += glm::dvec2(vec(vertex.pos));
    if (++count == 16) return sum / 16.0;
  }
  return std::nullopt;
}

class PinChecks {
 public:
  void check(DrivenApp& app) {
    const Query& query = app.trace().query;
    EXPECT_EQ(app.layout().screen, query.setup.screen) << "the panels disagree on the window";
    check_ray_stays(app);
    before_ = app.scene().view.pin ? std::optional(query) : std::nullopt;
    scenes_shown_ = app.workspace().scenes_shown;
    const auto& lesson = app.workspace().lesson;
    if (lesson && lesson->transition.moving()) return;  // the page before is still fading out
    const bool marked = app.drawing().camera && app.scene().setup(Screen()).pose == query.setup.pose;
    if (marked && inside_viewport(query.setup, query.cursor) && !app.layout().window.empty())
      check_crosshair(app);
  }

  int pins_compared = 0, pixels_compared = 0;

 private:
  void check_ray_stays(DrivenApp& app) {
    const Query& now = app.trace().query;
    if (!before_ || !app.scene().view.pin || scenes_shown_ != app.workspace().scenes_shown) return;
    const CameraSetup& was = before_->setup;
    if (was.lens != now.setup.lens || was.pose != now.setup.pose) return;
    ++pins_compared;
    if (was.convention != now.setup.convention) {
      EXPECT_TRUE(is_near(fraction_from_cursor(now.setup, now.cursor),
                          fraction_from_cursor(was, before_->cursor), 1e-9));
      return;
    }
    const bool cursor_was_moved = now.cursor != before_->cursor && was.screen == now.setup.screen;
    const auto ray = pick_ray(now.setup, now.cursor);
    const auto old_ray = pick_ray(was, before_->cursor);
    // Only a fixed window that the user makes narrower can lose the ray.
    if (cursor_was_moved || !old_ray || (!ray && app.scene().shows_fixed_window())) return;
    ASSERT_TRUE(ray);
    EXPECT_LT(degrees_between(ray->direction.vec(), old_ray->direction.vec()), 1e-6);
    EXPECT_TRUE(
        is_near(ray->origin.vec(), old_ray->origin.vec(), 1e-6 * (1 + glm::length(ray->origin.vec()))));
  }

  void check_crosshair(DrivenApp& app) {
    const ViewDrawing& view = *app.drawing().camera;
    const Query& query = app.trace().query;
    const glm::dvec2 size{view.viewport.width, view.viewport.height};
    const auto crosshair = drawn_crosshair();
    if (std::min(size.x, size.y) < 60 || !crosshair) return;
    const glm::dvec2 corner{view.viewport.x, view.viewport.y};
    const glm::dvec2 pixel = glm::dvec2(crosshair->x, app.layout().window.size.y - crosshair->y) - corner;

    // The ray, sent forward by the matrices that the picture was drawn with.
    const WorldRay ray = pick_ray(query.setup, query.cursor).value();
    const double ahead = std::max(1.0, 1e-3 * glm::length(ray.origin.vec()));
    const glm::dvec4 clip = view.scene_view.shot.gl_from_clip() * view.scene_view.shot.clip_from_world() *
                            glm::dvec4(ray.at(ahead).vec(), 1);
    const glm::dvec2 lands = (glm::dvec2(clip) / clip.w + 1.0) / 2.0 * size;
    if (glm::any(glm::lessThan(lands, glm::dvec2(0))) || glm::any(glm::greaterThan(lands, size))) return;
    EXPECT_TRUE(is_near(pixel, lands, 1.5));

    if (!is_clear_cut(query, size)) return;
    Shot one_pixel = view.scene_view.shot;
    one_pixel.size = {1, 1};
    one_pixel.narrow_to((pixel - 0.5) / size, (pixel + 0.5) / size);
    pass_.update(drawer_, one_pixel);
    const std::vector<Hit>& hits = app.trace().right_pick().hits;
    EXPECT_EQ(pass_.read({0, 0}).object, hits.empty() ? std::nullopt : std::optional(hits.front().object));
    ++pixels_compared;
  }

  // False near an outline, where depths are too close for a depth buffer, or if the pick is meant to be
  // inexact.
  static bool is_clear_cut(const Query& query, glm::dvec2 shown_size) {
    if (query.terrain.method != TerrainMethod::exact || query.recipe.precision != Precision::double_precision)
      return false;
    std::set<std::size_t> nearest;
    const glm::dvec2 fraction = fraction_from_cursor(query.setup, query.cursor);
    const glm::dvec2 pixels = glm::min(
        shown_size, glm::dvec2(query.setup.screen.viewport.width, query.setup.screen.viewport.height));
    for (int i = 0; i < 9; ++i) {
      const glm::dvec2 beside = fraction + 3.0 * glm::dvec2(i % 3 - 1, i / 3 - 1) / pixels;
      const Pick pick =
          pick_with({query.setup, cursor_from_fraction(query.setup, beside), {}, {}, query.objects});
      const auto stored = [&](std::size_t rank) {
        return rank < pick.hits.size() ? project(query.setup, pick.hits[rank].point).value().stored_depth
                                       : static_cast<double>(!query.setup.lens.reversed_z);
      };
      if (!pick.ray() || (!pick.hits.empty() && std::abs(stored(0) - stored(1)) < 1e-5)) return false;
      nearest.insert(pick.hits.empty() ? SIZE_MAX : pick.hits.front().object);
    }
    return nearest.size() == 1;
  }

  std::optional<Query> before_;
  int scenes_shown_ = 0;
  ObjectDrawer drawer_;
  SurfacePass pass_;
};

}  // namespace pickray::test
