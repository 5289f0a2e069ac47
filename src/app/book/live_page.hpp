// One page of a lesson, with a scene and an answer of its own. The book has one for each of its sections. It
// needs no window: its figures are SVG, and a Renderer is needed only for their pictures of the 3D scene.
#pragma once

#include "figures/kit/handle_drag.hpp"
#include "figures/page/page_figure.hpp"
#include "render/renderer.hpp"
#include "workspace/tracer.hpp"

namespace pickray {

struct FigureSettings {
  glm::ivec2 size{680, 450};
  float pixel_ratio = 1;
  bool dark = false;
  bool by_touch = false;
  bool operator==(const FigureSettings&) const = default;
};

class LivePage {
 public:
  LivePage(const Lesson& lesson, std::size_t page_index);
  LivePage(const LivePage&) = delete;
  LivePage& operator=(const LivePage&) = delete;

  const Workspace& workspace() const { return workspace_; }
  const LessonRun& run() const { return workspace_.lesson.value(); }
  const Page& page() const { return run().page(); }
  const FigureSettings& settings() const { return settings_; }
  const Layout& layout() const { return layout_; }
  // False for a page that shows only text and code, or all of Explore.
  bool has_figure() const;
  // True once the student has done what the page asks, without help.
  bool is_done() const { return !workspace_.saved_preferences.pages_done.empty(); }

  // Depths are read from the renderer, if there is one. Otherwise they are found with rays.
  void show_with(const FigureSettings& settings, Renderer* renderer);
  Renderer* renderer() const { return renderer_; }

  // Runs one of the workspace's actions, such as check_answer.
  void act(const std::function<void(Workspace&)>& action);

  // Places are in the figure's own units, from its top left.
  void point_at(glm::vec2 place);
  void grab(std::size_t handle, glm::vec2 place);
  void drag_to(glm::vec2 place);
  void let_go();
  // Moves a handle in one jump, for someone who cannot drag.
  void put(std::size_t handle, glm::vec2 place);
  void nudge(std::size_t handle, glm::vec2 steps);

  // These three are up to date after every call above. The figures are empty before the first show_with().
  FigureInput input() const;
  const std::vector<DrawnFigure>& figures() const { return figures_; }
  const std::vector<Handle>& handles() const { return handles_; }

  Style figure_style() const;

 private:
  struct Grip {
    std::string_view term;
    glm::vec2 offset;
  };

  PixelReader depth_reader(const Query& query) const;
  void update();
  void draw_figures();
  void move(const Handle& handle, glm::vec2 to);

  Workspace workspace_;
  FigureSettings settings_;
  Renderer* renderer_ = nullptr;
  bool is_shown_ = false;
  Layout layout_;
  Tracer tracer_;
  std::vector<DrawnFigure> figures_;
  std::vector<Handle> handles_;
  int scenes_drawn_ = 0;
  std::optional<Grip> grip_;
  HandleDrag keys_;
};

}  // namespace pickray
