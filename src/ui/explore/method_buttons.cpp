// The buttons that choose the method, above the steps. Each shows its method's name.
#include <fmt/format.h>

#include <functional>
#include <span>

#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

struct MethodButton {
  std::string text, explanation;
  bool is_on;
  std::function<void()> press;

  float least_width() const { return text_size(text, fonts().text).x + px(6); }
};

// The buttons are widened to fill the row.
void button_row(std::span<const MethodButton> row, float spare_width, float gap) {
  for (const MethodButton& button : row) {
    if (&button != row.data()) ImGui::SameLine(0, gap);
    const glm::vec2 size{std::floor(button.least_width() + spare_width / static_cast<float>(row.size())),
                         px(25)};
    if (toggle_button(button.text.c_str(), button.is_on, theme().text, size)) button.press();
    hint(button.explanation);
  }
  ImGui::Dummy({1, gap});
}

}  // namespace

void method_buttons(const Frame& frame) {
  std::vector<MethodButton> buttons;
  buttons.reserve(methods.size() + 1);
  for (const MethodInfo& method : methods) {
    buttons.push_back({fmt::format("{} {}", static_cast<int>(method.key) + 1, method.title),
                       fmt::format("One of five ways to compute the ray. {}", method.when_to_use),
                       frame.scene.view.recipe.method == method.key && frame.own_method == nullptr,
                       [&] { frame.act(set_method, method.key); }});
  }
  if (frame.workspace.host->has_own_method() && !frame.workspace.lesson)
    buttons.push_back({"6 Your own", "Its ray is drawn beside the correct one.", frame.own_method != nullptr,
                       [&] { frame.act(start_own_method); }});

  const float gap = px(3);
  const float room = ImGui::GetContentRegionAvail().x;
  ImGui::AlignTextToFramePadding();
  label("Method", theme().text, fonts().bold);
  ImGui::SameLine(ImGui::GetCursorPosX() + room - button_width("Compare all five"));
  if (quiet_button("Compare all five", false)) frame.act(show_panel, Panel::compare);
  ImGui::Dummy({1, gap});

  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
  for (std::span<const MethodButton> rest = buttons; !rest.empty();) {
    std::size_t count = 1;
    float width = rest.front().least_width();
    for (; count < rest.size() && width + gap + rest[count].least_width() <= room; ++count)
      width += gap + rest[count].least_width();
    button_row(rest.first(count), room - width, gap);
    rest = rest.subspan(count);
  }
  ImGui::PopStyleVar();
}

}  // namespace pickray
