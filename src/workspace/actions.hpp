// The queue of actions. An action is a function that changes the workspace. The interface can only read the
// workspace, so it queues actions here. They run after drawing, so that a whole frame shows one state.
#pragma once

#include <functional>
#include <utility>

#include "workspace/actions/answers.hpp"
#include "workspace/actions/camera.hpp"
#include "workspace/actions/files.hpp"
#include "workspace/actions/fixing.hpp"
#include "workspace/actions/lessons.hpp"
#include "workspace/actions/messages.hpp"
#include "workspace/actions/objects.hpp"
#include "workspace/actions/pin.hpp"
#include "workspace/actions/recipe.hpp"
#include "workspace/actions/scenes.hpp"
#include "workspace/actions/timeline.hpp"
#include "workspace/actions/view.hpp"

namespace pickray {

class Actions {
 public:
  // For example: act(set_method, Method::unproject).
  template <typename... Parameters>
  void operator()(void (*action)(Workspace&, Parameters...), std::decay_t<Parameters>... arguments) {
    waiting_.emplace_back([action, ... arguments = std::move(arguments)](Workspace& workspace) {
      action(workspace, arguments...);
    });
  }

  void apply_to(Workspace& workspace) {
    for (const auto& action : std::exchange(waiting_, {})) action(workspace);
  }

 private:
  std::vector<std::function<void(Workspace&)>> waiting_;
};

}  // namespace pickray
