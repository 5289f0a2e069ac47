#include "app/book/figure_image.hpp"

#include <fmt/format.h>

#include "figures/observer/camera_view.hpp"
#include "files/base64.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

// The parts of a fixed window that are outside its viewport.
Canvas window_frame_of(const Layout& layout) {
  Canvas canvas(layout.content);
  canvas.outline(layout.shown_window, {theme().of(Space::window), 1});
  if (layout.shown_viewport.size() != layout.shown_window.size())
    canvas.outline(layout.shown_viewport, {theme().of(Space::viewport), 1.5F});
  return canvas;
}

Image render_view(Renderer& renderer, ViewDrawing view, const SceneView& image_plane, bool is_observer) {
  const glm::ivec2 size{view.viewport.width, view.viewport.height};
  view.viewport = {0, 0, size.x, size.y};
  FrameDrawing drawing{glm::vec3(theme().sky), {}, {}, {}};
  (is_observer ? drawing.observer : drawing.camera) = std::move(view);
  if (is_observer) drawing.image_plane = image_plane;
  ColorTarget target;
  target.begin(size);
  renderer.draw(drawing, target.framebuffer.id(), 0);
  return read_image(target.framebuffer.id(), size);
}

std::string svg_picture(const ScenePicture& picture) {
  constexpr int quality = 82;  // the notes hold about a hundred of these
  const std::string base64 =
      replace_all(replace_all(encode_base64(jpeg_of(picture.image, quality)), "-", "+"), "_", "/");
  return fmt::format(
      R"(<image x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" opacity="{:.2f}" preserveAspectRatio="none" href="data:image/jpeg;base64,{}"/>)",
      picture.rect.min.x, picture.rect.min.y, picture.rect.size().x, picture.rect.size().y, picture.opacity,
      base64);
}

}  // namespace

SvgLayers svg_layers_of(const LivePage& page) {
  const StyleInUse style(page.figure_style());
  const Layout& layout = page.layout();
  SvgLayers all;
  if (!layout.camera.empty() && page.workspace().scene().shows_fixed_window())
    all = svg_of(window_frame_of(layout), false, "");
  for (std::size_t i = 0; i < page.figures().size(); ++i) {
    const DrawnFigure& figure = page.figures()[i];
    const SvgLayers layers = svg_of(figure.canvas, figure.view.has_value(), page.workspace().lit_term);
    all.under += layers.under;
    all.over += layers.over;
    if (i >= page.page().figures.size()) continue;  // the timeline has no title
    const Rect& rect = layout.figures.at(i);
    all.over +=
        svg_of(figure.canvas.title.within(rect.size().x - px(28)), rect.min + px(1) * glm::vec2(14, 23));
  }
  return all;
}

std::vector<ScenePicture> scene_pictures_of(const LivePage& page) {
  std::vector<ScenePicture> found;
  if (page.renderer() == nullptr || page.figures().empty()) return found;
  const StyleInUse style(page.figure_style());
  const SceneView seen = ray_camera_view(page.input());
  for (const DrawnFigure& figure : page.figures()) {
    if (figure.view) {
      const bool is_observer = figure.kind == PageFigure::Kind::observer;
      found.push_back(
          {figure.canvas.rect, render_view(*page.renderer(), *figure.view, seen, is_observer), 1, true});
    }
    for (const Mark& mark : figure.canvas.marks) {
      if (mark.kind != Mark::Kind::picture) continue;
      const Rect rect{glm::min(mark.points[0], mark.points[2]), glm::max(mark.points[0], mark.points[2])};
      const Rect fitted = Rect{
          {0, 0},
          glm::min(rect.size(), glm::vec2(page.settings().size))};  // it may reach far outside the figure
      const ViewDrawing view{seen, page.layout().window.viewport_of(fitted), Overlay()};
      found.push_back({rect, render_view(*page.renderer(), view, seen, false), mark.pen.color.a});
    }
  }
  return found;
}

std::string still_svg_of(const LivePage& page) {
  std::string background;
  std::string between;
  for (const ScenePicture& picture : scene_pictures_of(page))
    (picture.is_background ? background : between) += svg_picture(picture);
  const SvgLayers layers = svg_layers_of(page);
  const glm::ivec2 size = page.settings().size;
  return fmt::format(R"(<svg class="still" viewBox="0 0 {} {}" aria-hidden="true">{}{}{}{}</svg>)", size.x,
                     size.y, background, layers.under, between, layers.over);
}

}  // namespace pickray
