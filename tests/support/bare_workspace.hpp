// The workspace with no window, on a host that keeps everything in memory, as a browser would.
#pragma once

#include <map>

#include "scene/scene_file.hpp"
#include "workspace/actions.hpp"
#include "workspace/pointer.hpp"
#include "workspace/tracer.hpp"

namespace pickray::test {

struct MemoryHost final : Host {
  void copy_text(const std::string& text, std::function<void(bool)> finished) override {
    if (may_copy) clipboard = text;
    finished(may_copy);
  }
  std::string copied_text() const override { return clipboard; }
  std::string key_name(char place) const override { return {place}; }
  bool ask_for_file(FilePurpose /*purpose*/, const std::string& name) override {
    asked_for = name;
    return true;
  }
  SaveOutcome save_file(const Path& path, std::string_view bytes) override {
    files[path] = bytes;
    return save_outcome;
  }
  void store_preferences(std::string_view bytes) override { preferences = {"storage", std::string(bytes)}; }
  std::optional<Stored> stored_preferences() const override { return preferences; }

  bool may_copy = true;
  SaveOutcome save_outcome = SaveOutcome::written;
  std::string clipboard, asked_for;
  std::map<Path, std::string> files;
  std::optional<Stored> preferences;
};

struct BareWorkspace {
  BareWorkspace() {
    show_document(workspace, Document(built_in_scene()));
    frame();
  }

  // All of a frame but the drawing. Depths come from rays through the pixels' centres.
  const Trace& frame(const Pointer& pointer = {}) {
    layout = layout_of(workspace, window);
    const auto cursor =
        point_in_camera_view(workspace, layout, pointer, *tracer.objects_of(workspace.scene()));
    tracer.update(workspace.scene(), layout.screen, cursor,
                  [](const Query& query, bool) { return depths_by_rays(query); });
    follow_camera(workspace, trace().query);
    check_task(workspace, trace());
    return trace();
  }
  const Trace& trace() const { return tracer.trace(); }

  MemoryHost host;
  Workspace workspace{host};
  WindowMetrics window{{1280, 720}, {1280, 720}};
  Layout layout;
  Tracer tracer;
};

}  // namespace pickray::test
