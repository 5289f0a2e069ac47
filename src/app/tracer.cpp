#include "app/tracer.hpp"

#include <cerrno>
#include <cstring>

#include "teaching/trace_output.hpp"

namespace pickray {

void Tracer::log_to(const Path& path) {
  log_path_ = path;
  log_.open(path, std::ios::app | std::ios::binary);
  if (!log_) throw FileError(text_of(path) + ": the log cannot be written: " + std::strerror(errno));
}

const Objects& Tracer::objects_of(const Scene& scene) {
  if (scene.objects != unmoved_ || scene.view.world_offset != offset_) moved_ = offset_objects(scene);
  unmoved_ = scene.objects;
  offset_ = scene.view.world_offset;
  return moved_;
}

const Trace& Tracer::update(Scene& scene, const Screen& screen, std::optional<glm::dvec2> mouse_cursor,
                            DepthProbe& probe, bool logged) {
  ViewState& view = scene.view;
  if (view.pin && !view.pin->real_screen && !scene.shows_fixed_window()) view.pin->real_screen = screen;
  Query query = resting_query(scene, screen);
  query.objects = objects_of(scene);
  if (mouse_cursor && !view.pin) {
    query.cursor = *mouse_cursor;
    view.cursor_fraction = fraction_from_cursor(query.setup, query.cursor);
  } else if (!view.pin && view.cursor_fraction == fraction_ &&
             query.setup.screen == trace_.query.setup.screen &&
             query.setup.convention == trace_.query.setup.convention) {
    query.cursor = trace_.query.cursor;  // exactly, where going through the fraction would round it
  }
  fraction_ = view.pin ? glm::dvec2(-1) : view.cursor_fraction;
  if (query == trace_.query && emulated_ == view.emulate_clip_control) return trace_;

  emulated_ = view.emulate_clip_control;
  trace_ = trace_of(query, probe.reader(query, emulated_));
  if (!logged || !log_.is_open()) return trace_;
  if (std::string line = trace_json(trace_); line != last_line_) {
    last_line_ = std::move(line);
    log_ << last_line_ + '\n' << std::flush;
  }
  if (!log_) {
    log_.close();
    log_failure_ = text_of(log_path_) + ": the log cannot be written any further";
  }
  return trace_;
}

}  // namespace pickray
