#include "workspace/layout.hpp"

#include <algorithm>
#include <array>

#include "scene/figure_info.hpp"

namespace pickray {
namespace {

// A camera view that is nearly square would hide every mistake with the aspect ratio.
constexpr float least_aspect = 1.5F;

// Each of these cuts a strip and a gap off one side of `rest`, and returns the strip.
Rect cut_top(Rect& rest, float height, float gap = 0) {
  const Rect strip{rest.min, {rest.max.x, std::min(rest.max.y, rest.min.y + std::round(height))}};
  rest.min.y = std::min(rest.max.y, strip.max.y + gap);
  return strip;
}

Rect cut_bottom(Rect& rest, float height, float gap = 0) {
  const Rect strip{{rest.min.x, std::max(rest.min.y, rest.max.y - std::round(height))}, rest.max};
  rest.max.y = std::max(rest.min.y, strip.min.y - gap);
  return strip;
}

Rect cut_right(Rect& rest, float width, float gap) {
  const Rect strip{{std::max(rest.min.x, rest.max.x - std::round(width)), rest.min.y}, rest.max};
  rest.max.x = std::max(rest.min.x, strip.min.x - gap);
  return strip;
}

// The size of the part after a divider. If the two minimum sizes do not fit, both shrink in proportion.
float size_beyond(float whole, double divider, float least_before, float least_beyond) {
  const float shortage = std::min(1.0F, whole / (least_before + least_beyond));
  const float least = shortage * least_beyond;
  return std::clamp(whole * static_cast<float>(1 - divider), least,
                    std::max(least, whole - shortage * least_before));
}

// The scale that the user asked for, reduced if the window is too small for it.
float ui_scale_for(const Workspace& workspace, const WindowMetrics& window) {
  // The largest scale at which a design of this size fits. It is a multiple of 1/8, so that resizing the
  // window seldom rebuilds the fonts.
  const auto fitting = [&](glm::vec2 design) {
    const glm::vec2 ratio = glm::vec2(window.size) / design;
    return std::floor(8 * std::min(ratio.x, ratio.y)) / 8;
  };
  // Where pixels and window units differ, the pixel ratio already includes the monitor's scale.
  const float monitor = window.content_scale / window.steady_pixel_ratio();
  const auto chosen = static_cast<float>(workspace.preferences.ui_scale);
  float wanted = chosen > 0 ? chosen : std::max(monitor, fitting({1280, 720}));
  if (workspace.presenting || workspace.learning() || workspace.view().filling == Filling::figure)
    wanted = std::max(wanted, fitting({1024, 576}));
  const bool is_upright = window.size.x < window.size.y;
  if (is_upright && workspace.learning()) return std::clamp(fitting({600, 760}), 1.0F, 2.0F);
  // A phone in landscape has little height, but its HiDPI screen keeps smaller text readable.
  if (window.size.y < 440 && window.size.x >= 560 && window.steady_pixel_ratio() >= 2) return 0.75F;
  const float most = fitting(workspace.learning() ? glm::vec2(850, 480) : glm::vec2(900, 540));
  return std::max(1.0F, workspace.presenting && workspace.learning() ? most : std::min(wanted, most));
}

bool shows_small_figure(const Workspace& workspace) {
  return !workspace.shows_editor() && workspace.view().shown_panel() == Panel::diagrams &&
         info_of(chosen_figure(workspace.scene())).size == FigureInfo::Size::usual;
}

// The introduction has two lines of text. In a narrow space they go below its buttons, and may wrap.
void place_introduction(Layout& layout, const Workspace& workspace, Rect& rest) {
  if (!workspace.preferences.shows_introduction || workspace.presenting || workspace.lesson) return;
  if (workspace.shows_editor()) return;  // the editor needs the room
  const float width = rest.size().x / layout.scale;
  constexpr float longest_line = 385;
  float height = 46;
  if (width < wide_introduction) height = width >= longest_line ? 80 : 100;
  layout.introduction = cut_top(rest, height * layout.scale, std::round(3 * layout.scale));
}

void place_steps(Layout& layout, const Workspace& workspace, Rect& rest) {
  const auto px = [&](float length) { return length * layout.scale; };
  const float gap = std::round(px(3));
  layout.steps =
      cut_right(rest, size_beyond(rest.size().x, workspace.view().splits.z, px(620), px(318)), gap);
  layout.dividers[2] = {{rest.max.x, rest.min.y}, {layout.steps.min.x, rest.max.y}};
}

// The camera and the step's figure above, and the observer below. Any other panel takes a whole column.
void place_views(Layout& layout, const Workspace& workspace, Rect rest, float bar) {
  const ViewState& view = workspace.view();
  const auto px = [&](float length) { return length * layout.scale; };
  const float gap = std::round(px(3));
  const Rect whole = rest;
  const bool holds_page_text = workspace.open_page() != nullptr && layout.lesson.empty();
  // In a small window, the step's figure is left out to make room for the two views.
  if (rest.size().x < px(480) && shows_small_figure(workspace) && !holds_page_text) {
    layout.camera = cut_top(rest, 0.5F * rest.size().y, gap);
    layout.observer = rest;
    return;
  }
  layout.panel = cut_right(
      rest, size_beyond(rest.size().x, view.splits.x, px(240), px(workspace.shows_editor() ? 500 : 330)),
      gap);
  const float below = std::max(size_beyond(whole.size().y, view.splits.y, px(200), px(190)),
                               whole.size().y - gap - bar - rest.size().x / least_aspect);
  layout.observer = cut_bottom(rest, std::ceil(below), gap);
  layout.camera = rest;
  if (holds_page_text) {
    layout.lesson = cut_bottom(layout.panel, std::ceil(below), gap);
  } else if (shows_small_figure(workspace)) {
    layout.panel.max.y = rest.max.y;
    layout.observer.max.x = whole.max.x;
  }
  layout.dividers[0] = {{rest.max.x, rest.min.y}, {layout.panel.min.x, layout.panel.max.y}};
  layout.dividers[1] = {{rest.min.x, rest.max.y}, {layout.observer.max.x, layout.observer.min.y}};
}

// The views above the steps. A phone has room for the observer or a panel, but not for both.
void stack_views(Layout& layout, const Workspace& workspace, Rect rest, float bar) {
  const float gap = bar / 10;
  if (!layout.is_narrow()) {
    layout.steps = cut_bottom(rest, 0.33F * rest.size().y, gap);
    return place_views(layout, workspace, rest, bar);
  }
  layout.camera = cut_top(rest, bar + std::min(rest.size().x / least_aspect, 0.3F * rest.size().y), gap);
  Rect& middle = workspace.view().shown_panel() == Panel::diagrams && !workspace.shows_editor()
                     ? layout.observer
                     : layout.panel;
  middle = cut_top(rest, (workspace.shows_editor() ? 0.55F : 0.45F) * rest.size().y, gap);
  layout.steps = rest;
}

void place_panes(Layout& layout, const Workspace& workspace, Filling filling) {
  const float bar = std::round(30 * layout.scale);
  Rect rest = layout.content;
  if (!layout.is_upright() && (filling == Filling::none || filling == Filling::figure))
    place_steps(layout, workspace, rest);
  if (filling == Filling::none) place_introduction(layout, workspace, rest);
  if (filling == Filling::none && layout.is_upright()) stack_views(layout, workspace, rest, bar);
  if (filling == Filling::none && !layout.is_upright()) place_views(layout, workspace, rest, bar);
  if (filling == Filling::camera) layout.camera = rest;
  if (filling == Filling::observer) layout.observer = rest;
  if (filling == Filling::figure) layout.panel = rest;
  layout.camera_bar = cut_top(layout.camera, bar);
  layout.panel_tabs = cut_top(layout.panel, bar);
  layout.observer_bar = cut_top(layout.observer, bar);
  layout.timeline = cut_bottom(layout.observer, bar);
  layout.camera.max.y =
      std::min(layout.camera.max.y, layout.camera.min.y + std::floor(layout.camera.size().x / least_aspect));
}

// The figures go one above the other.
void place_page_figures(Layout& layout, const Page& page, Rect rest) {
  const auto px = [&](float length) { return std::round(length * layout.scale); };
  if (page.timeline) layout.timeline = cut_bottom(rest, px(page.figures.size() > 1 ? 50 : 62));
  if (page.figures.size() > 1) {
    const bool is_code = page.figures[1].kind == PageFigure::Kind::code;
    layout.figures[1] = cut_bottom(rest, is_code ? px(160) : rest.size().y / 2);
  }
  layout.figures[0] = rest;
  for (std::size_t i = 0; i < page.figures.size(); ++i) {
    if (page.figures[i].kind == PageFigure::Kind::camera) layout.camera = layout.figures.at(i).inset(px(12));
  }
}

// The text goes to the right of the figures, or below them.
void place_page(Layout& layout, const Page& page, bool shows_full_text) {
  const auto px = [&](float length) { return std::round(length * layout.scale); };
  Rect rest = layout.content;
  const PageFigure::Kind kind = page.figures.front().kind;
  if (kind == PageFigure::Kind::none || (kind == PageFigure::Kind::listing && shows_full_text)) {
    layout.lesson = rest;
    return;
  }
  float figure_share = page.figures.size() > 1 ? 0.58F : 0.46F;
  if (shows_full_text) figure_share -= 0.1F;
  const float text_width =
      shows_full_text ? std::min(0.48F * rest.size().x, px(620)) : std::min(0.37F * rest.size().x, px(430));
  layout.lesson = layout.is_upright() ? cut_bottom(rest, (1 - figure_share) * rest.size().y)
                                      : cut_right(rest, text_width, 0);
  place_page_figures(layout, page, rest);
}

// When a page's figure is Explore, its text usually goes under Explore's panel. Where that has no column of
// its own, the text gets a strip at the side or the bottom, and Explore is laid out in the rest.
void place_page_beside_explore(Layout& layout) {
  const float gap = std::round(3 * layout.scale);
  const glm::vec2 size = layout.content.size();
  const float width = std::clamp(0.25F * size.x, 270 * layout.scale, 360 * layout.scale);
  layout.lesson = layout.is_upright() ? cut_bottom(layout.content, 0.36F * size.y, gap)
                                      : cut_right(layout.content, width, gap);
}

// The report goes on the left. On the right, the user's window and camera are drawn above the finding.
void place_fix_screen(Layout& layout) {
  const auto px = [&](float length) { return std::round(length * layout.scale); };
  Rect rest = layout.content;
  if (layout.is_upright()) {
    layout.report = cut_top(rest, 0.32F * rest.size().y);
    layout.figures[0] = cut_top(rest, 0.45F * rest.size().y).inset(px(8));
    layout.finding = rest;
    return;
  }
  layout.report = rest;
  rest = cut_right(layout.report, rest.size().x - std::min(0.34F * rest.size().x, px(380)), 0);
  layout.finding = cut_bottom(rest, std::min(0.5F * rest.size().y, px(300)));
  rest = rest.inset(px(14));
  layout.figures[1] = cut_right(rest, 0.4F * rest.size().x, px(14));
  layout.figures[0] = rest;
}

void place_screen(Layout& layout, const Scene& scene, const Rect& camera) {
  const WindowMetrics& window = layout.window;
  layout.real_screen = {window.size, window.framebuffer, window.viewport_of(camera)};
  Viewport& real = layout.real_screen.viewport;
  if (rules_of(scene.convention).origin_at_top) real.y = window.framebuffer.y - real.y - real.height;
  layout.screen = scene.screen_in_use(layout.real_screen);
  if (!scene.shows_fixed_window() && layout.screen == layout.real_screen) {
    layout.shown_window = {{0, 0}, glm::vec2(window.size)};
    layout.shown_viewport = camera;
    return;
  }

  // A fixed window is shown whole. For the window that a ray was pinned in, only the viewport is shown.
  const CameraSetup setup = scene.setup(layout.screen);
  const glm::vec2 size(layout.screen.size);
  const auto corner = [&](double at) {
    return glm::clamp(glm::vec2(cursor_from_fraction(setup, {at, at})), glm::vec2(0), size);
  };
  const Rect viewport{corner(0), corner(1)};
  const Rect part = scene.shows_fixed_window() || viewport.empty() ? Rect{{0, 0}, size} : viewport;
  const Rect fitted = camera.fitting(part.size());
  const glm::vec2 scale = fitted.size() / part.size();
  layout.shown_window = {fitted.min - scale * part.min, fitted.min + scale * (size - part.min)};
  layout.shown_viewport = {glm::round(layout.shown_window.min + scale * viewport.min),
                           glm::round(layout.shown_window.min + scale * viewport.max)};
}

}  // namespace

float WindowMetrics::steady_pixel_ratio() const {
  const float scaled = content_scale * static_cast<float>(size.x);
  return std::abs(scaled - static_cast<float>(framebuffer.x)) <= 1 ? content_scale
                                                                   : std::round(8 * pixel_ratio().x) / 8;
}

Viewport WindowMetrics::viewport_of(const Rect& rect) const {
  const glm::ivec2 low(glm::round(rect.min * pixel_ratio()));
  const glm::ivec2 high = glm::max(glm::ivec2(glm::round(rect.max * pixel_ratio())), low + 1);
  return {low.x, framebuffer.y - high.y, high.x - low.x, high.y - low.y};
}

glm::dvec2 Layout::cursor_at(glm::dvec2 mouse) const {
  return (mouse - glm::dvec2(shown_window.min)) * (glm::dvec2(screen.size) / glm::dvec2(shown_window.size()));
}

glm::vec2 Layout::place_of(glm::dvec2 cursor) const {
  return shown_window.at(glm::clamp(cursor / glm::dvec2(screen.size), -100.0, 100.0));
}

Layout layout_of(const Workspace& workspace, const WindowMetrics& window) {
  Layout layout{};
  layout.window = window;
  layout.scale = ui_scale_for(workspace, window);
  layout.content = {{0, 0}, glm::vec2(window.size)};
  if (const Page* page = workspace.open_page(); page != nullptr && workspace.shows_figure_only) {
    layout.scale = 1;
    place_page_figures(layout, *page, layout.content);
    place_screen(layout, workspace.scene(), layout.camera.empty() ? layout.figures[0] : layout.camera);
    return layout;
  }
  if (!workspace.presenting || !workspace.learning())
    layout.top =
        cut_top(layout.content, 34 * layout.scale, workspace.learning() ? 0 : std::round(3 * layout.scale));
  if (workspace.learning()) {
    if (const Page* page = workspace.open_page()) place_page(layout, *page, workspace.shows_full_text());
    const Rect& picture = layout.camera.empty() ? layout.figures[0] : layout.camera;
    place_screen(layout, workspace.scene(), picture.empty() ? layout.content : picture);
    return layout;
  }
  if (workspace.fixing()) {
    place_fix_screen(layout);
    place_screen(layout, workspace.scene(), layout.content);
    return layout;
  }
  layout.status = cut_bottom(layout.content, 25 * layout.scale, std::round(3 * layout.scale));
  const bool has_panel_column = !layout.is_upright() && workspace.view().filling == Filling::none;
  if (workspace.open_page() != nullptr && !has_panel_column) place_page_beside_explore(layout);

  // A camera view that is hidden keeps the viewport that it would have.
  Layout both = layout;
  place_panes(both, workspace, Filling::none);
  // The five methods side by side need the whole window. A lesson page needs its camera view more.
  if (workspace.view().shown_panel() == Panel::compare && workspace.open_page() == nullptr) {
    layout.panel = layout.content;
  } else {
    place_panes(layout, workspace, workspace.view().filling);
  }
  place_screen(layout, workspace.scene(), layout.camera.empty() ? both.camera : layout.camera);
  return layout;
}

}  // namespace pickray
