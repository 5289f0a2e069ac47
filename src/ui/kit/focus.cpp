#include "ui/kit/focus.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "ui/kit/draw.hpp"

namespace pickray {
namespace {

struct Stop {
  ImGuiID id;
  std::string name;
  StopKind kind;
  int popup_depth;
};

struct FocusState {
  std::vector<Stop> drawn;  // so far in this frame
  std::vector<Stop> stops;  // of the last frame; if a menu or a dialog is open, only its own
  ImGuiID focused = 0;
  std::size_t place = 0;         // the focused stop's index, in case it disappears
  std::vector<ImGuiID> openers;  // for each open menu or dialog, the stop that had the focus before it
  bool is_visible = false;
  bool has_just_moved = false;
  KeyMove move;
};

FocusState& focus_state() {
  static FocusState state;
  return state;
}

const Stop* focused_stop() {
  const FocusState& state = focus_state();
  const auto stop = std::ranges::find(state.stops, state.focused, &Stop::id);
  return stop != state.stops.end() ? &*stop : nullptr;
}

void activate(const Stop& stop) {
  ImGuiContext& context = *ImGui::GetCurrentContext();
  context.NavNextActivateId = stop.id;
  context.NavNextActivateFlags =
      stop.kind == StopKind::button ? ImGuiActivateFlags_None : ImGuiActivateFlags_PreferInput;
}

void scroll_into_view(const Rect& rect) {
  const float top = ImGui::GetWindowPos().y;
  const float bottom = top + ImGui::GetWindowSize().y;
  if (ImGui::GetScrollMaxY() == 0) return;
  if (rect.min.y < top) ImGui::SetScrollY(std::max(0.0F, ImGui::GetScrollY() + rect.min.y - top - px(8)));
  if (rect.max.y > bottom) ImGui::SetScrollY(ImGui::GetScrollY() + rect.max.y - bottom + px(8));
}

// It has two colours, so that it shows on any background.
void draw_focus_ring(const Rect& rect) {
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  for (const auto& [color, width] : {std::pair{theme().panel, 5.0F}, {theme().accent, 2.5F}})
    list.AddRect(im(rect.min - px(2)), im(rect.max + px(2)), ImGui::GetColorU32(im(color)), px(5), 0,
                 px(width));
}

// When a menu opens, the focus goes into it. When it closes, the focus goes back.
void follow_popups(FocusState& state, std::size_t depth) {
  while (state.openers.size() < depth) {
    state.openers.push_back(state.focused);
    state.place = 0;
  }
  for (; state.openers.size() > depth; state.openers.pop_back()) state.focused = state.openers.back();
}

}  // namespace

void tab_stop(std::string_view name, StopKind kind) {
  tab_stop(ImGui::GetItemID(), {vec(ImGui::GetItemRectMin()), vec(ImGui::GetItemRectMax())}, name, kind);
}

void tab_stop(ImGuiID id, const Rect& rect, std::string_view name, StopKind kind) {
  if (id == 0) return;
  FocusState& state = focus_state();
  state.drawn.push_back({id, std::string(name), kind, ImGui::GetCurrentContext()->BeginPopupStack.Size});
  if (kind == StopKind::text && ImGui::GetActiveID() == id) state.focused = id;
  if (state.focused != id || !state.is_visible) return;
  if (std::exchange(state.has_just_moved, false)) scroll_into_view(rect);
  draw_focus_ring(rect);
}

std::optional<KeyMove> movable_stop(const Rect& rect, std::string_view name) {
  const ImGuiID id = ImGui::GetID(("move " + std::string(name)).c_str());
  tab_stop(id, rect, name, StopKind::movable);
  FocusState& state = focus_state();
  return state.is_visible && state.focused == id ? std::optional(std::exchange(state.move, {}))
                                                 : std::nullopt;
}

void finish_focus_frame() {
  FocusState& state = focus_state();
  state.stops = std::exchange(state.drawn, {});
  const int depth =
      state.stops.empty() ? 0 : std::ranges::max(state.stops, {}, &Stop::popup_depth).popup_depth;
  std::erase_if(state.stops, [&](const Stop& stop) { return stop.popup_depth < depth; });
  follow_popups(state, static_cast<std::size_t>(depth));
  state.move = {};
  if (ImGui::IsMouseClicked(0)) state.is_visible = false;
  if (const Stop* stop = focused_stop()) {
    state.place = static_cast<std::size_t>(stop - state.stops.data());
  } else if (state.is_visible && !state.stops.empty()) {
    state.focused = state.stops.at(std::min(state.place, state.stops.size() - 1)).id;
  }
}

void reset_focus() {
  focus_state() = {};
}

bool move_focus(int direction) {
  FocusState& state = focus_state();
  if (state.stops.empty()) return false;
  const bool was_typing = ImGui::GetIO().WantTextInput;
  const auto count = std::ssize(state.stops);
  const Stop* from = state.is_visible || was_typing ? focused_stop() : nullptr;
  const std::ptrdiff_t before_first = direction > 0 ? -1 : 0;
  const std::ptrdiff_t index = from != nullptr ? from - state.stops.data() : before_first;
  const Stop& next = state.stops.at(static_cast<std::size_t>((index + direction + count) % count));
  ImGui::ClearActiveID();
  state.focused = next.id;
  state.is_visible = state.has_just_moved = true;
  if (next.kind == StopKind::text || (next.kind == StopKind::number && was_typing)) activate(next);
  return true;
}

bool press_focused() {
  const Stop* stop = focused_stop();
  if (stop == nullptr || !focus_state().is_visible || ImGui::GetIO().WantTextInput) return false;
  if (stop->kind == StopKind::movable) {
    focus_state().move.pressed = true;
  } else {
    activate(*stop);
  }
  return true;
}

bool nudge_focused(glm::vec2 steps) {
  const Stop* stop = focused_stop();
  if (stop == nullptr || !focus_state().is_visible || ImGui::GetIO().WantTextInput) return false;
  if (stop->kind == StopKind::movable) {
    focus_state().move.steps += steps;
    return true;
  }
  return stop->popup_depth > 0 && steps.y != 0 && move_focus(steps.y > 0 ? +1 : -1);
}

bool hide_focus() {
  return std::exchange(focus_state().is_visible, false);
}

bool is_focus_at_end(int direction) {
  const FocusState& state = focus_state();
  const Stop* stop = state.is_visible ? focused_stop() : nullptr;
  if (stop == nullptr) return direction < 0 || state.stops.empty();
  return stop->popup_depth == 0 && stop == (direction > 0 ? &state.stops.back() : &state.stops.front());
}

std::string focused_name() {
  const Stop* stop = focused_stop();
  return stop != nullptr && focus_state().is_visible ? stop->name : "";
}

}  // namespace pickray
