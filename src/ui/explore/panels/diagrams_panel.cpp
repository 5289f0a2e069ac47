#include <fmt/format.h>

#include <algorithm>

#include "explain/numbers.hpp"
#include "ui/explore/panels/panels.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

void draw_flat_space(const Rect& rect, bool origin_at_top, Color color) {
  const glm::vec2 origin{rect.min.x, origin_at_top ? rect.min.y : rect.max.y};
  outline_rect(rect, color, px(1));
  draw_arrow(origin, origin + glm::vec2(px(24), 0), color, pen(2));
  draw_arrow(origin, origin + glm::vec2(0, origin_at_top ? px(24) : -px(24)), color, pen(2));
  draw_dot(origin, pen(3.5F), color);
}

// The three really share their edges. They are drawn a little apart, so that each can be seen.
void flat_spaces(const Frame& frame) {
  Rect room = take_space(120).inset(px(4));
  const CameraSetup& setup = frame.setup();
  for (std::size_t i = std::min<std::size_t>(frame.steps.size(), 3); i-- > 0;) {
    const Step& step = frame.steps[i];
    const bool secret = frame.hidden_from && step.id >= *frame.hidden_from;
    const std::string result = secret ? "?" : step.result_text({3, true});
    room.max.y -= px(17);
    const bool down = step.id == StepId::window || setup.rules().origin_at_top;
    const std::string title = fmt::format("{} y{}", step.title, down ? "↓" : "↑");
    draw_text({room.min.x, room.max.y + px(4)}, title, theme().of(step.space), fonts().text);
    const float width = std::min(formula_width(result), room.size().x - px(114));
    draw_formula({room.max.x - width, room.max.y + px(6)}, result, theme().of(step.space), width);
  }
  const glm::vec2 size(setup.screen.size);
  const float gaps = px(2 * 16);
  const glm::vec2 inner =
      size * std::max(0.0F, std::min((room.size().x - gaps) / size.x, (room.size().y - gaps) / size.y));
  const Rect pixels{room.centre() - inner / 2.0F, room.centre() + inner / 2.0F};
  const auto place = [&](glm::dvec2 cursor) {
    return pixels.at(glm::clamp(cursor / glm::dvec2(size), -0.1, 1.1));
  };
  const bool top = setup.rules().origin_at_top;
  draw_flat_space(pixels.inset(-px(16)), true, theme().of(Space::window));
  draw_flat_space(pixels.inset(-px(8)), top, theme().of(Space::framebuffer));
  const Rect viewport{place(cursor_from_fraction(setup, {0, 0})), place(cursor_from_fraction(setup, {1, 1}))};
  fill_rect(viewport, faded(theme().of(Space::viewport), 0.15));
  draw_flat_space(viewport, top, theme().of(Space::viewport));
  draw_ring(place(frame.query().cursor), pen(4), theme().ray, pen(2));
}

struct Section {
  const char* title;
  const char* low;   // l or b
  const char* high;  // r or t
  const char* place;
  bool horizontal;
};

// The eye at the left, looking right, with the image plane at distance 1.
void cross_section(const Frame& frame, const Section& section) {
  const Rect room = take_space(120);
  draw_text(room.min, section.title, theme().dim, fonts().text);
  const Lens& lens = frame.setup().lens;
  const double low = frame.notes()[section.low].number();
  const double high = frame.notes()[section.high].number();
  if (frame.hidden_from)
    draw_text(room.centre(), "Hidden until the answer is out", theme().dim, fonts().text, {0.5F, 0.5F},
              room.size().x);
  if (!std::isfinite(low + high) || frame.hidden_from) return;

  // Seen from above with the eye at the left, the camera's right is down the page.
  const double up = section.horizontal ? 1 : -1;
  const double reach = std::max({std::abs(low), std::abs(high), 1e-9});
  const glm::vec2 eye{room.min.x + px(8), room.centre().y + px(3)};
  const double width = std::max(room.size().x - px(106), px(20));
  const double half = std::max(room.size().y / 2 - px(26), px(10));
  const double scale = lens.orthographic ? half / reach : std::min(width, half / reach);
  const auto at = [&](double depth, double across) {
    return eye + glm::vec2(depth * (lens.orthographic ? width : scale),
                           up * std::clamp(across, -2 * reach, 2 * reach) * scale);
  };
  const auto source = [&](double across) { return lens.orthographic ? at(0, across) : eye; };
  const Color ink = theme().of(Space::view);
  draw_line(eye, at(1, 0), theme().rule, px(1));
  for (const auto& [name, across] : {std::pair{section.low, low}, {section.high, high}}) {
    draw_line(source(across), at(1, across), theme().dim, pen(1.2F));
    const float outward = up * (across - (low + high) / 2) > 0 ? px(0) : -px(16);
    draw_formula(at(1, across) + glm::vec2(px(7), outward),
                 fmt::format("{} = {}", name, format_number(across)), ink);
  }
  draw_line(at(1, low), at(1, high), ink, pen(2.5F));
  if (!lens.orthographic) draw_dot(eye, pen(3.5F), theme().text);
  if (!lens.orthographic && lens.fov_is_horizontal == section.horizontal && lens.shift == glm::dvec2(0)) {
    const auto angle = static_cast<float>(std::atan(reach));
    const auto radius = static_cast<float>(0.3 * scale);
    ImGui::GetWindowDrawList()->PathArcTo(im(eye), radius, -angle, 0, 12);
    ImGui::GetWindowDrawList()->PathStroke(ImGui::GetColorU32(im(theme().text)), 0, pen(1.2F));
    draw_formula(eye + glm::vec2(-px(4), -radius * std::sin(angle) - px(20)),
                 section.horizontal ? "u/2" : "v/2", theme().text);
  }

  const Entry* place = frame.notes().find(section.place);
  const std::string depth = lens.orthographic ? "near" : format_number(frame.setup().rules().forward_z, 0);
  draw_formula({room.min.x, room.max.y - px(16)},
               place != nullptr ? fmt::format("point (x_0, y_0, {})", depth) : "This method has no x_0, y_0",
               theme().dim, room.size().x);
  if (place == nullptr || !std::isfinite(place->value.number())) return;
  const double across = place->value.number();
  draw_line(source(across), at(1, across), theme().ray, pen(2));
  draw_dot(at(1, across), pen(4), theme().ray);
  // Between the two edges' labels.
  const float top = std::min(at(1, low).y, at(1, high).y);
  const float bottom = std::max(at(1, low).y, at(1, high).y);
  const float y = std::max(top, std::min(at(1, across).y - px(8), bottom - px(16)));
  draw_formula({at(1, 0).x + px(7), y}, fmt::format("{} ={}", section.place, format_number(across, 3, 6)),
               theme().ray);
}

}  // namespace

void diagrams_panel(const Frame& frame) {
  columns({{1.05F, [&] { flat_spaces(frame); }},
           {1,
            [&] {
              cross_section(frame, {"From above", "l", "r", "x_0", true});
            }},
           {1, [&] {
              cross_section(frame, {"From the side", "b", "t", "y_0", false});
            }}});
}

}  // namespace pickray
