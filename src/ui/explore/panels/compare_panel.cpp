// The Compare panel: the five methods side by side, or one below another in a narrow space.
#include <fmt/format.h>

#include "explain/compare.hpp"
#include "explain/numbers.hpp"
#include "figures/method_sketch.hpp"
#include "ui/explore/panels/panels.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

struct FactRow {
  const char* heading;
  std::string MethodFacts::*text;
};
constexpr std::array<FactRow, 5> fact_rows{{{"Needs", &MethodFacts::needs},
                                            {"Gives", &MethodFacts::gives},
                                            {"Use it", &MethodFacts::use},
                                            {"Seen in", &MethodFacts::seen_in},
                                            {"Differs", &MethodFacts::difference}}};

struct MethodCard {
  Method method;
  MethodFacts facts;
};

// Where the parts of a card go, in window units from its top left.
struct CardLayout {
  ImFont* font;
  glm::vec2 size;
  Rect figure;
  float headings_left, text_left;
  std::array<float, fact_rows.size()> row_tops;
};

// Each row is as tall as its longest text, so that the rows of all the cards line up.
CardLayout lay_out_card(const std::vector<MethodCard>& cards, float width, float headings_left,
                        float text_left, float least_height) {
  const bool has_room = width > px(220) && least_height > px(500);
  ImFont* font = has_room ? font_for(Face::text, px(1.15F * text_em)) : fonts().text;
  std::array<float, fact_rows.size()> heights{};
  float text_height = 0;
  for (std::size_t row = 0; row < fact_rows.size(); ++row) {
    float height = 2 * size_of(font);  // the last row changes with the cursor, and must not move
    for (const MethodCard& card : cards)
      height = std::max(
          height,
          text_size(wrapped(card.facts.*fact_rows.at(row).text, font, width - text_left - px(8)), font).y);
    text_height += heights.at(row) = height + px(9);
  }
  const float figure_height = std::clamp(least_height - text_height - px(42), px(110), px(200));
  CardLayout layout{font,          {width, 0}, {{0, px(34)}, {width, px(34) + figure_height}},
                    headings_left, text_left,  {}};
  layout.size.y = layout.figure.max.y + px(8);
  for (std::size_t row = 0; row < fact_rows.size(); ++row)
    layout.row_tops.at(row) = std::exchange(layout.size.y, layout.size.y + heights.at(row));
  return layout;
}

void method_card(const Frame& frame, const MethodCard& card, const CardLayout& layout, bool with_headings) {
  const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
  const std::string title =
      fmt::format("{} {}", static_cast<int>(card.method) + 1, info_of(card.method).title);
  if (ImGui::InvisibleButton(title.c_str(), im(layout.size))) {
    frame.act(set_method, card.method);
    frame.act(show_panel, Panel::diagrams);
  }
  tab_stop(spoken_name(title, "button"));
  const bool is_chosen = card.method == frame.query().recipe.method;
  fill_rect({corner, corner + layout.size},
            is_chosen                ? theme().chosen
            : ImGui::IsItemHovered() ? theme().hovered
                                     : theme().control,
            px(6));
  draw_text(corner + px(10), title, theme().text, fonts().bold);

  Canvas canvas({corner + layout.figure.min, corner + layout.figure.max});
  draw_method_sketch(card.method, canvas, frame);
  paint(canvas, {});
  for (std::size_t row = 0; row < fact_rows.size(); ++row) {
    const FactRow& fact = fact_rows.at(row);
    const float top = layout.row_tops.at(row);
    Color color = theme().text;
    if (fact.text == &MethodFacts::difference) color = card.facts.agrees ? theme().good : theme().wrong;
    if (with_headings)
      draw_text(corner + glm::vec2(layout.headings_left, top), fact.heading, theme().dim, layout.font);
    draw_text(corner + glm::vec2(layout.text_left, top),
              wrapped(card.facts.*fact.text, layout.font, layout.size.x - layout.text_left - px(8)), color,
              layout.font);
  }
}

// The camera view is hidden, so a small copy of it lets the cursor be moved. Returns its left edge.
float cursor_picture(const Frame& frame, float height) {
  const glm::vec2 start = vec(ImGui::GetCursorScreenPos());
  const float right = start.x + ImGui::GetContentRegionAvail().x;
  const Rect shown = Rect{
      {right - std::min(1.9F * height, 0.4F * (right - start.x)), start.y},
      {right,
       start.y + height}}.fitting({frame.setup().aspect(), 1});
  Canvas canvas(shown);
  draw_camera_image(canvas, frame, shown, "cursor");
  paint(canvas, {.live_texture = frame.live_texture});
  handle_widget(frame, canvas);
  ImGui::SetCursorScreenPos(im(start));
  return shown.min.x;
}

void compare_heading(const Frame& frame) {
  const float picture_height = px(86);
  const float top = ImGui::GetCursorPosY();
  const bool has_picture = frame.layout.camera.empty();
  const float left = ImGui::GetCursorScreenPos().x;
  const float width =
      has_picture ? cursor_picture(frame, picture_height) - left - px(12) : ImGui::GetContentRegionAvail().x;
  const Typeset title = typeset_text("Five ways to the same ray", theme().text, Face::text,
                                     px(page_magnification * 1.15F * text_em))
                            .within(width);
  paint(title, vec(ImGui::GetCursorScreenPos()) + glm::vec2(0, title.ascent + px(3)));
  ImGui::Dummy({1, title.size().y + px(5)});
  const auto& ndc = frame.trace.pick.derivation.ndc;
  label(wrapped(fmt::format("Each starts from the cursor's position in NDC{}. Click one to follow its steps.",
                            ndc ? ", " + format_vector(*ndc, 2) : ""),
                fonts().text, width),
        theme().dim);
  if (push_button("Back to the steps")) frame.act(show_panel, Panel::diagrams);
  ImGui::SameLine();
  if (push_button("Precision and timings")) frame.act(show_panel, Panel::precision);
  if (has_picture) ImGui::SetCursorPosY(std::max(ImGui::GetCursorPosY(), top + picture_height + px(4)));
  ImGui::Dummy({1, px(1)});
}

}  // namespace

void compare_panel(const Frame& frame) {
  std::vector<MethodCard> cards;
  for (const MethodRow& row : compare_methods(frame.trace, frame.read_pixel))
    cards.push_back({row.method, facts_about(row, frame.trace)});
  compare_heading(frame);

  const glm::vec2 room = vec(ImGui::GetContentRegionAvail());
  const float headings_width = px(70);
  const float gap = px(6);
  const float column_width = std::floor((room.x - headings_width - 4 * gap) / 5);
  if (column_width < px(150)) {
    const CardLayout layout =
        lay_out_card(cards, std::max(room.x, px(160)), px(10), headings_width + px(6), 0);
    for (const MethodCard& card : cards) method_card(frame, card, layout, true);
    return;
  }
  const CardLayout layout =
      lay_out_card(cards, column_width, -headings_width + px(2), px(10), room.y - px(2));
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + headings_width);
  for (const MethodCard& card : cards) {
    if (&card != cards.data()) ImGui::SameLine(0, gap);
    method_card(frame, card, layout, &card == cards.data());
  }
}

}  // namespace pickray
