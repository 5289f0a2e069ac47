#include "app/book/live_page.hpp"

#include <utility>

namespace pickray {
namespace {

// A page in a book copies and saves nothing itself. The book reads its tick from is_done().
class SilentHost final : public Host {
 public:
  void copy_text(const std::string& /*text*/, std::function<void(bool)> finished) override {
    finished(false);
  }
  std::string copied_text() const override { return ""; }
  std::string key_name(char place) const override { return {place}; }
  bool ask_for_file(FilePurpose /*purpose*/, const std::string& /*suggested_name*/) override { return true; }
  SaveOutcome save_file(const Path& /*path*/, std::string_view /*bytes*/) override {
    return SaveOutcome::unconfirmed;
  }
  void store_preferences(std::string_view /*bytes*/) override {}
  std::optional<Stored> stored_preferences() const override { return std::nullopt; }
};

Host& silent_host() {
  static SilentHost host;
  return host;
}

}  // namespace

LivePage::LivePage(const Lesson& lesson, std::size_t page_index) : workspace_(silent_host()) {
  workspace_.shows_figure_only = true;
  start_lesson(workspace_, {lesson.name, lesson.title, {lesson.pages.at(page_index)}});
  update();
}

bool LivePage::has_figure() const {
  using enum PageFigure::Kind;
  const PageFigure::Kind kind = page().figures.front().kind;
  return kind != none && kind != listing && kind != explore;
}

void LivePage::show_with(const FigureSettings& settings, Renderer* renderer) {
  if (is_shown_ && settings == settings_ && renderer == renderer_) return;
  if (renderer != renderer_) tracer_ = {};  // its depths came from the other one
  settings_ = settings;
  renderer_ = renderer;
  is_shown_ = true;
  figures_.clear();
  update();
}

void LivePage::act(const std::function<void(Workspace&)>& action) {
  action(workspace_);
  update();
}

void LivePage::point_at(glm::vec2 place) {
  const StyleInUse style(figure_style());
  workspace_.lit_term.clear();
  for (const DrawnFigure& figure : figures_) {
    if (figure.canvas.rect.contains(place)) workspace_.lit_term = figure.canvas.term_at(place);
  }
  const bool cursor_follows = !page().prediction && layout_.camera.contains(place);
  if (cursor_follows) return move(cursor_handle(input(), layout_), place);
  update();
}

void LivePage::grab(std::size_t handle, glm::vec2 place) {
  if (handle < handles_.size()) grip_ = {handles_[handle].term, handles_[handle].at - place};
}

void LivePage::drag_to(glm::vec2 place) {
  if (!grip_) return;
  workspace_.lit_term = grip_->term;
  const auto handle = std::ranges::find(handles_, grip_->term, &Handle::term);
  if (handle != handles_.end()) move(*handle, place + grip_->offset);
}

void LivePage::let_go() {
  grip_.reset();
  act(click_at_cursor);
}

void LivePage::put(std::size_t handle, glm::vec2 place) {
  if (handle >= handles_.size()) return;
  move(handles_[handle], place);
  act(click_at_cursor);
}

void LivePage::nudge(std::size_t handle, glm::vec2 steps) {
  if (handle >= handles_.size()) return;
  Actions actions;
  {
    const StyleInUse style(figure_style());
    keys_.nudge(handles_[handle], steps, actions);
  }
  act([&](Workspace& workspace) { actions.apply_to(workspace); });
}

FigureInput LivePage::input() const {
  return {workspace_, tracer_.trace(), depth_reader(tracer_.trace().query)};
}

Style LivePage::figure_style() const {
  return {.dark = settings_.dark,
          .scale = magnification_of(page(), layout_.figures[0]),
          .pixel_ratio = settings_.pixel_ratio,
          .by_touch = settings_.by_touch};
}

PixelReader LivePage::depth_reader(const Query& query) const {
  return renderer_ != nullptr ? renderer_->probe().reader(query, workspace_.view().emulate_clip_control)
                              : depths_by_rays(query);
}

void LivePage::move(const Handle& handle, glm::vec2 to) {
  Actions actions;
  handle.drag(actions, to);
  act([&](Workspace& workspace) { actions.apply_to(workspace); });
}

void LivePage::update() {
  advance_transition(workspace_, HUGE_VAL);  // a book is not animated
  const glm::ivec2 pixels(glm::round(settings_.pixel_ratio * glm::vec2(settings_.size)));
  layout_ = layout_of(workspace_, {settings_.size, pixels, settings_.pixel_ratio});
  tracer_.update(workspace_.scene(), layout_.screen, std::nullopt,
                 [&](const Query& query, bool) { return depth_reader(query); });
  follow_camera(workspace_, tracer_.trace().query);
  check_task(workspace_, tracer_.trace(), grip_.has_value());
  if (is_shown_ && has_figure()) draw_figures();
}

void LivePage::draw_figures() {
  const StyleInUse style(figure_style());
  const FigureInput shown = input();
  const bool is_new_scene = std::exchange(scenes_drawn_, workspace_.scenes_shown) != workspace_.scenes_shown;
  const std::vector<DrawnFigure> last = std::exchange(figures_, {});
  for (std::size_t i = 0; i < page().figures.size(); ++i) {
    const DrawnFigure* before = is_new_scene || i >= last.size() ? nullptr : &last[i];
    const std::vector<Chart> held = grip_ && before != nullptr ? before->canvas.charts : std::vector<Chart>();
    const PageFigure& figure = page().figures[i];
    figures_.push_back(draw_page_figure(figure, shown, layout_, layout_.figures.at(i),
                                        charts_to_keep(held, figure, before)));
  }
  if (page().timeline) figures_.push_back({PageFigure::Kind::flat, timeline_figure(shown, layout_.timeline)});
  handles_.clear();
  if (!layout_.camera.empty() && !page().prediction) handles_.push_back(cursor_handle(shown, layout_));
  for (const DrawnFigure& figure : figures_)
    std::ranges::copy(figure.canvas.handles, std::back_inserter(handles_));
}

}  // namespace pickray
