#include "workspace/actions/timeline.hpp"

#include <array>

namespace pickray {

void show_space(Workspace& workspace, Space space) {
  workspace.playback = {};
  workspace.view().space = space;
  workspace.view().morph = 0;
}

void show_step(Workspace& workspace, StepId step) {
  ViewState& view = workspace.view();
  view.step = step;
  view.step_in_full = false;
  view.figure = FigureId::usual;
}

void scrub_to(Workspace& workspace, double timeline) {
  constexpr std::array step_at_stop{StepId::world, StepId::view, StepId::round_trip, StepId::ndc,
                                    StepId::window};
  workspace.view().set_timeline(timeline);
  workspace.view().step_in_full = false;
  workspace.view().step = step_at_stop.at(static_cast<std::size_t>(std::round(workspace.view().timeline())));
}

void pause_at(Workspace& workspace, double timeline) {
  workspace.playback = {};
  scrub_to(workspace, timeline);
}

void toggle_play(Workspace& workspace, int direction) {
  Playback& playback = workspace.playback;
  playback.direction = playback.direction == direction ? 0 : direction;
  playback.until = direction > 0 ? timeline_end : 0;
  playback.pause_seconds = 0;
  if (playback.direction != 0 && workspace.view().timeline() == playback.until) {
    scrub_to(workspace, timeline_end - playback.until);
  }
}

void step_timeline(Workspace& workspace, int direction, const CameraSetup& setup) {
  Playback& playback = workspace.playback;
  playback.direction = direction;
  playback.until = next_stop(workspace.view().timeline(), direction, setup);
  playback.pause_seconds = 0;
}

void advance_timeline(Workspace& workspace, double seconds, const CameraSetup& setup) {
  Playback& playback = workspace.playback;
  // Slow enough to follow. A lesson's page has less to watch than Explore, so it plays faster.
  const double seconds_per_space = workspace.learning() ? 1.7 : 2.6;
  constexpr double seconds_at_stop = 0.7;  // a pause to look at each space
  if (playback.direction == 0) return;
  playback.pause_seconds -= seconds;
  if (playback.pause_seconds > 0) return;
  const double stop = next_stop(workspace.view().timeline(), playback.direction, setup);
  const double next = workspace.view().timeline() + playback.direction * seconds / seconds_per_space;
  const bool arrived = (next - stop) * playback.direction >= -1e-6;
  scrub_to(workspace, arrived ? stop : next);
  playback.pause_seconds = arrived ? seconds_at_stop : 0;
  if (arrived && (stop - playback.until) * playback.direction >= 0) playback.direction = 0;
}

}  // namespace pickray
