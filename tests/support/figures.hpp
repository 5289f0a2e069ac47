// Figures with no window: drawing them, and dragging their handles as a mouse would.
#pragma once

#include <gtest/gtest.h>

#include "figures/figure.hpp"
#include "figures/kit/handle_drag.hpp"
#include "support/bare_workspace.hpp"

namespace pickray::test {

struct BareFigures : BareWorkspace {
  FigureInput subject() {
    frame();
    set_style({.dark = workspace.preferences.dark, .scale = layout.scale});
    return {workspace, trace(), depths_by_rays(trace().query)};
  }

  Canvas drawn(FigureId figure) {
    const FigureInput shown = subject();
    // A tall figure has the whole column, under two rows of tabs.
    const bool is_tall = info_of(figure).size == FigureInfo::Size::tall;
    const Rect rect{layout.panel.min + glm::vec2(0, px(is_tall ? 54 : 28)),
                    {layout.panel.max.x, is_tall ? layout.content.max.y : layout.panel.max.y}};
    Canvas canvas(rect, grip.charts(rect));
    draw_figure(figure, canvas, shown);
    return canvas;
  }

  static glm::vec2 place_of(const Canvas& canvas, std::string_view handle) {
    const auto found = std::ranges::find(canvas.handles, handle, &Handle::term);
    if (found == canvas.handles.end()) throw std::runtime_error("there is no handle " + std::string(handle));
    return found->at;
  }

  // Returns how far the handle then is from where the mouse took it.
  float drag(FigureId figure, std::string_view handle, glm::vec2 by) {
    const glm::vec2 start = place_of(drawn(figure), handle);
    grip.press(drawn(figure), start);
    EXPECT_EQ(grip.term(), handle);
    for (const float part : {0.3F, 0.7F, 1.0F}) {
      Actions act;
      grip.move(drawn(figure), start + part * by, act);
      act.apply_to(workspace);
    }
    const float miss = glm::distance(place_of(drawn(figure), handle), start + by);
    grip.release();
    return miss;
  }

  double noted(std::string_view name) { return frame().pick.derivation.notes[name].number(); }

  HandleDrag grip;
};

}  // namespace pickray::test
