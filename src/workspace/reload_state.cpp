#include "workspace/reload_state.hpp"

#include <algorithm>

#include "diagnose/report/snippets.hpp"
#include "scene/scene_file.hpp"
#include "workspace/actions.hpp"
#include "workspace/link.hpp"

namespace pickray {

std::string reload_state_text(const Workspace& workspace) {
  const Document& document = workspace.user_document();
  const Scene start = built_in_scene("start");
  Scene scene = document.scene;
  const std::vector<Object>& objects = document.scene.objects->all();
  const auto from_files =
      std::ranges::count_if(objects, [](const Object& object) { return !object.file.empty(); });
  if (from_files > 0 && from_files == std::ssize(objects)) {
    // A web page cannot reopen files by itself, so the scene would be empty. The opening scene replaces it.
    scene.objects = start.objects;
    scene.pose = start.pose;
    scene.lens.near_depth = start.lens.near_depth;
    scene.lens.far_depth = start.lens.far_depth;
    scene.view.pin.reset();
    scene.view.selected = -1;
  }
  return to_line({{"scene", scene_data_between(start, scene)},
                  {"unsaved", document.unsaved()},
                  {"had_files", from_files > 0},
                  {"report", workspace.fix.text},
                  {"snippet", snippets.at(workspace.fix.snippet).id}});
}

void restore_reload_state(Workspace& workspace, const std::string& text) {
  constexpr const char* name = "the state saved before the reload";
  try {
    const Json json = parse_json(text, name);
    Fields fields(json, name, "", workspace.warnings);
    std::string scene_data;
    std::string report;
    std::string snippet;
    bool unsaved = false;
    bool had_files = false;
    fields.read("scene", scene_data);
    fields.read("unsaved", unsaved);
    fields.read("had_files", had_files);
    fields.read("report", report);
    fields.read("snippet", snippet);

    set_report(workspace, report);
    choose_snippet(workspace, fields.index_among("snippet", snippet, ids_of(snippets)));
    Document document(built_in_scene("start"));
    if (!scene_data.empty()) read_scene_data(scene_data, document.scene, workspace.warnings);
    if (!unsaved) document.mark_saved_as({});
    if (workspace.lesson) {
      workspace.lesson->saved_document = std::move(document);
    } else {
      show_document(workspace, std::move(document));
    }
    if (had_files)
      workspace.status = "The browser does not keep files after a reload. Please open your models again.";
  } catch (const FileError& error) {
    workspace.warnings.emplace_back(error.what());
  }
}

}  // namespace pickray
