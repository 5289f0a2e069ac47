#include "workspace/actions/scenes.hpp"

namespace pickray {
namespace {

void let_go(Workspace& workspace) {
  workspace.follows_mouse = false;
  workspace.drag.reset();
  workspace.framing.reset();
  ++workspace.scenes_shown;
  workspace.playback = {};
}

}  // namespace

void show_document(Workspace& workspace, Document document) {
  workspace.document = std::move(document);
  if (std::exchange(workspace.view().asks_for_fix_screen, false) && !workspace.lesson)
    workspace.screen = OpenScreen::fix;
  let_go(workspace);
}

void stage_scene(Workspace& workspace, Scene scene) {
  workspace.document.replace_scene(std::move(scene));
  let_go(workspace);
  workspace.status = "The set-up was changed. Ctrl+Z brings yours back.";
}

}  // namespace pickray
