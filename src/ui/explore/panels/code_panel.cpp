// The Code panel: the chosen method as source code, with buttons that copy it.
#include <fmt/format.h>

#include "explain/code_export.hpp"
#include "explain/trace_output.hpp"
#include "ui/explore/panels/panels.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {

void code_panel(const Frame& frame) {
  const MethodInfo& method = info_of(frame.query().recipe.method);
  const std::string code = exported_code(method.key, frame.setup());
  const auto buttons = [&] {
    const bool glsl = method.key == Method::depth_buffer;
    if (push_button(glsl ? "Copy as GLSL" : "Copy as C++", {-1, 0})) frame.act(copy_text, code, "the code");
    if (push_button("Steps as text", {-1, 0}))
      frame.act(copy_text, trace_text(frame.trace), "the steps as text");
    if (push_button("Steps as LaTeX", {-1, 0}))
      frame.act(copy_text, trace_latex(frame.trace), "the steps as LaTeX");
  };
  const auto listing = [&] {
    ImGui::BeginChild("listing", {0, 0}, false, ImGuiWindowFlags_HorizontalScrollbar);
    label(code, theme().text, fonts().mono);
    ImGui::EndChild();
  };
  columns({{1, buttons}, {4.6F, listing}});
}

}  // namespace pickray
