#include "ui/kit/widgets.hpp"

#include <algorithm>
#include <array>
#include <span>

namespace pickray {
namespace {

void draw_icon(Icon icon, glm::vec2 centre, Color ink) {
  const float r = px(5);
  const auto at = [&](float x, float y) { return centre + r * glm::vec2(x, y); };
  const auto triangle = [&](float x, float heading) {
    ImGui::GetWindowDrawList()->AddTriangleFilled(
        im(at(x + 0.9F * heading, 0)), im(at(x - 0.7F * heading, heading)),
        im(at(x - 0.7F * heading, -heading)), ImGui::GetColorU32(im(ink)));
  };
  const auto bar = [&](float x) { draw_line(at(x, -1), at(x, 1), ink, px(2.2F)); };
  const float heading = icon == Icon::play_back || icon == Icon::step_back ? -1 : 1;
  if (icon == Icon::play || icon == Icon::play_back) {
    triangle(0, heading);
  } else if (icon == Icon::step || icon == Icon::step_back) {
    triangle(-0.25F * heading, heading);
    bar(0.9F * heading);
  } else if (icon == Icon::pause) {
    bar(-0.5F);
    bar(0.5F);
  } else if (icon == Icon::frame) {
    draw_ring(centre, 1.15F * r, ink, px(1.5F));
    draw_dot(centre, px(2), ink);
  } else {
    draw_arrow(centre, at(1.3F, -1.3F), ink, px(1.4F));
    draw_arrow(centre, at(-1.3F, 1.3F), ink, px(1.4F));
  }
}

Rect last_item() {
  return {vec(ImGui::GetItemRectMin()), vec(ImGui::GetItemRectMax())};
}

}  // namespace

void begin_pane(const char* id, const Rect& rect, Pane kind, ImGuiWindowFlags flags) {
  flags |= ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
           ImGuiWindowFlags_NoSavedSettings | ImGuiWindowFlags_NoFocusOnAppearing;
  if (kind != Pane::scrolling) flags |= ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
  if (kind == Pane::clear) flags |= ImGuiWindowFlags_NoBackground;
  ImGui::SetNextWindowPos(im(rect.min));
  ImGui::SetNextWindowSize(im(glm::max(rect.size(), 1.0F)));
  glm::vec2 padding = vec(ImGui::GetStyle().WindowPadding);
  if (kind == Pane::bar) padding = {px(6), std::max(0.0F, (rect.size().y - ImGui::GetFrameHeight()) / 2)};
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, im(kind == Pane::clear ? glm::vec2(0) : padding));
  ImGui::Begin(id, nullptr, flags | ImGuiWindowFlags_NoBringToFrontOnFocus);
  ImGui::PopStyleVar();
}

TouchSpacing::TouchSpacing() {
  if (!style().by_touch) return;
  ImGui::GetStyle().FramePadding.y = px(8);
  ImGui::GetStyle().ItemSpacing.y = px(15);
}

TouchSpacing::~TouchSpacing() {
  ImGui::GetStyle().FramePadding = padding_;
  ImGui::GetStyle().ItemSpacing = spacing_;
}

void dialog(const char* title, bool open, float width, const std::function<void()>& contents) {
  if (open && !ImGui::IsPopupOpen(title)) ImGui::OpenPopup(title);
  if (!ImGui::IsPopupOpen(title)) return;
  const glm::vec2 room = glm::max(vec(ImGui::GetIO().DisplaySize) - px(16), 1.0F);
  ImGui::SetNextWindowPos(ImGui::GetMainViewport()->GetCenter(), ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::SetNextWindowSizeConstraints({std::min(px(width), room.x), 0},
                                      {std::min(px(width), room.x), room.y});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {px(16), px(12)});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, std::ceil(px(1)));
  ImGui::PushStyleColor(ImGuiCol_Border, im(theme().dim));
  const bool shown =
      ImGui::BeginPopupModal(title, nullptr, ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar(2);
  if (!shown) return;
  if (open) {
    contents();
  } else {
    ImGui::CloseCurrentPopup();
  }
  ImGui::EndPopup();
}

void floating_card(const std::function<void()>& contents) {
  const glm::vec2 window = vec(ImGui::GetIO().DisplaySize);
  const float width = std::min(px(560), window.x);
  ImGui::SetNextWindowPos({window.x / 2, px(72)}, ImGuiCond_Always, {0.5F, 0});
  ImGui::SetNextWindowSizeConstraints({width, 0}, {width, 0.6F * window.y});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, std::ceil(px(2)));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {px(14), px(10)});
  ImGui::PushStyleColor(ImGuiCol_Border, im(theme().accent));
  ImGui::Begin("##card", nullptr,
               ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoFocusOnAppearing);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar(2);
  contents();
  ImGui::End();
}

void columns(std::initializer_list<Column> list) {
  const float gap = px(16);
  float shares = 0;
  for (const Column& column : list) shares += column.share;
  const float room = ImGui::GetContentRegionAvail().x - gap * static_cast<float>(list.size() - 1);
  const bool stacked = room < px(300) * static_cast<float>(list.size());
  int id = 0;
  for (const Column& column : list) {
    ImGui::PushID(id);
    if (stacked) {
      if (id > 0) ImGui::Dummy({1, px(8)});
      column.contents();
    } else {
      if (id > 0) ImGui::SameLine(0, gap);
      if (ImGui::BeginChild("column", {std::floor(room * column.share / shares), 0})) column.contents();
      ImGui::EndChild();
    }
    ImGui::PopID();
    ++id;
  }
}

bool begin_table(const char* id, std::initializer_list<Heading> headings) {
  if (!ImGui::BeginTable(id, static_cast<int>(headings.size()), ImGuiTableFlags_BordersInnerH)) return false;
  for (const Heading& heading : headings)
    ImGui::TableSetupColumn(heading.text, ImGuiTableColumnFlags_WidthStretch, heading.share);
  for (const Heading& heading : headings) {
    next_cell();
    label(heading.text, theme().dim);
  }
  return true;
}

void next_cell() {
  ImGui::TableNextColumn();
}

Rect take_space(float least_height) {
  const glm::vec2 room = vec(ImGui::GetContentRegionAvail());
  ImGui::Dummy({std::max(room.x, 1.0F),
                std::clamp(room.y, px(least_height), std::max(px(least_height), 0.8F * room.x))});
  return last_item();
}

void label(std::string_view text, Color color, ImFont* font) {
  ImGui::PushStyleColor(ImGuiCol_Text, im(color));
  push_font(font != nullptr ? font : fonts().text);
  ImGui::TextUnformatted(std::string(text).c_str());
  ImGui::PopFont();
  ImGui::PopStyleColor();
}

void paragraph(std::string_view text, Color color, ImFont* font) {
  ImGui::PushTextWrapPos(0);  // still needed for a word longer than the line, such as a path
  label(wrapped(text, font != nullptr ? font : fonts().text, ImGui::GetContentRegionAvail().x), color, font);
  ImGui::PopTextWrapPos();
}

void number_label(std::string_view text, Color color) {
  const float width = std::min(text_size(text, fonts().mono).x, ImGui::GetContentRegionAvail().x);
  ImGui::Dummy({width, ImGui::GetTextLineHeight()});
  draw_digits(last_item().min + glm::vec2(0, px(1.5F)), text, color, width);
}

void hint(std::string_view text) {
  if (style().by_touch) return;  // a touch screen has no hovering
  // Once the item has been used, its hint would only cover the result.
  const bool used = last_item().contains(vec(ImGui::GetIO().MouseClickedPos[0]));
  if (!ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) || used) return;
  ImGui::BeginTooltip();
  ImGui::PushTextWrapPos(px(380));
  label(text);
  ImGui::PopTextWrapPos();
  ImGui::EndTooltip();
}

float button_width(std::string_view text) {
  return text_size(text, fonts().text).x + 2 * ImGui::GetStyle().FramePadding.x;
}

bool toggle_button(const char* text, bool on, Color ink, glm::vec2 size) {
  ImGui::PushStyleColor(ImGuiCol_Button, im(on ? theme().chosen : theme().control));
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered, im(on ? theme().chosen : theme().hovered));
  ImGui::PushStyleColor(ImGuiCol_Border, im(theme().accent));
  ImGui::PushStyleColor(ImGuiCol_Text, im(ink));
  ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, on ? std::ceil(px(1)) : 0);
  const bool pressed = ImGui::Button(text, im(size));
  tab_stop(spoken_name(text, on ? "button, on" : "button"));
  ImGui::PopStyleVar();
  ImGui::PopStyleColor(4);
  return pressed;
}

bool primary_button(const char* text) {
  ImGui::PushStyleColor(ImGuiCol_Button, im(theme().accent));
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered, im(glm::mix(theme().accent, theme().text, 0.3F)));
  ImGui::PushStyleColor(ImGuiCol_ButtonActive, im(theme().text));
  ImGui::PushStyleColor(ImGuiCol_Text, im(theme().panel));
  const bool pressed = push_button(text);
  ImGui::PopStyleColor(4);
  return pressed;
}

bool quiet_button(const char* text, bool on) {
  if (on) return toggle_button(text, true);
  ImGui::PushStyleColor(ImGuiCol_Button, im(Color(0)));
  ImGui::PushStyleColor(ImGuiCol_Text, im(theme().dim));
  const bool pressed = push_button(text);
  ImGui::PopStyleColor(2);
  return pressed;
}

bool check_box(const char* text, bool on) {
  return check_box(text, &on);
}

bool tab_button(const char* text, bool on, Color ink, float padding) {
  const bool pressed =
      ImGui::InvisibleButton(text, {text_size(text, fonts().text).x + 2 * padding, ImGui::GetFrameHeight()});
  tab_stop(spoken_name(text, on ? "tab, open" : "tab"));
  const Rect rect = last_item();
  if (on || ImGui::IsItemHovered()) fill_rect(rect, on ? theme().control : theme().hovered, px(4));
  if (on) fill_rect({{rect.min.x, rect.max.y - px(2)}, rect.max + glm::vec2(0, px(1))}, ink);
  draw_text(rect.centre(), text, ink, fonts().text, {0.5F, 0.5F});
  return pressed;
}

bool icon_button(const char* tooltip, Icon icon, bool on) {
  const bool pressed = ImGui::InvisibleButton(tooltip, im(glm::vec2(ImGui::GetFrameHeight())));
  tab_stop(spoken_name(tooltip, "button"));
  if (on || ImGui::IsItemHovered()) fill_rect(last_item(), on ? theme().chosen : theme().hovered, px(4));
  draw_icon(icon, last_item().centre(), on ? theme().text : theme().dim);
  hint(tooltip);
  return pressed;
}

void focus_next_item() {
  ImGui::SetWindowFocus();  // Dear ImGui 1.90.1 ignores the request in any other window
  ImGui::SetKeyboardFocusHere();
}

void field_label(std::string_view text, float width) {
  const float start = ImGui::GetCursorPosX();
  ImGui::AlignTextToFramePadding();
  label(text, theme().dim);
  ImGui::SameLine(start + px(width));
  ImGui::SetNextItemWidth(-1);
}

bool drag_numbers(const char* id, double* values, int count, double speed, Limits limits,
                  const char* format) {
  const std::span real(values, static_cast<std::size_t>(count));
  std::array<double, 4> shown{};
  // Dear ImGui would print a tiny negative number as "-0.00".
  std::ranges::transform(real, shown.begin(), [&](double v) { return v <= 0 && v > -0.005 ? 0.0 : v; });
  std::array<double, 4> edited = shown;
  const bool changed = ImGui::DragScalarN(id, ImGuiDataType_Double, edited.data(), count,
                                          static_cast<float>(speed), &limits.low, &limits.high, format);
  number_stops(id, count);
  if (!changed) return false;
  for (std::size_t i = 0; i < real.size(); ++i) {
    if (edited.at(i) != shown.at(i) && std::isfinite(edited.at(i)))
      real[i] = std::clamp(edited.at(i), limits.low, limits.high);
  }
  return true;
}

bool drag_integers(const char* id, int* values, int count, int low, int high) {
  const bool changed = ImGui::DragScalarN(id, ImGuiDataType_S32, values, count, 2, &low, &high, "%d",
                                          ImGuiSliderFlags_AlwaysClamp);
  number_stops(id, count);
  return changed;
}

bool slide_integer(const char* id, int& value, int low, int high, const char* format,
                   ImGuiSliderFlags flags) {
  const int before = value;
  ImGui::SliderInt(id, &value, low, high, format, flags);
  if (const auto keys = movable_stop(last_item(), spoken_name(id, "slider")))
    value = std::clamp(value + static_cast<int>(glm::sign(keys->steps.x)), low, high);
  return value != before;
}

bool slide_number(const char* id, double& value, Limits limits, const char* format, bool logarithmic) {
  double edited = value;
  const ImGuiSliderFlags flags =
      ImGuiSliderFlags_AlwaysClamp | (logarithmic ? ImGuiSliderFlags_Logarithmic : 0);
  const bool changed =
      ImGui::SliderScalar(id, ImGuiDataType_Double, &edited, &limits.low, &limits.high, format, flags);
  tab_stop(spoken_name(id, "number"), StopKind::number);
  if (changed && std::isfinite(edited)) value = std::clamp(edited, limits.low, limits.high);
  return changed;
}

}  // namespace pickray
