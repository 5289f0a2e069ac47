#include "workspace/actions/scenes.hpp"

namespace pickray {
namespace {

void reset_interaction(Workspace& workspace) {
  workspace.follows_mouse = false;
  workspace.drag.reset();
  workspace.framing.reset();
  ++workspace.scenes_shown;
  workspace.playback = {};
}

}  // namespace

void show_document(Workspace& workspace, Document document) {
  workspace.document = std::move(document);
  workspace.explains_mirror = false;
  if (std::exchange(workspace.view().asks_for_fix_screen, false) && !workspace.lesson)
    workspace.screen = OpenScreen::fix;
  reset_interaction(workspace);
}

void replace_scene(Workspace& workspace, Scene scene) {
  workspace.document.replace_scene(std::move(scene));
  reset_interaction(workspace);
  workspace.status = "The scene was replaced. Press Ctrl+Z to get yours back.";
}

}  // namespace pickray
