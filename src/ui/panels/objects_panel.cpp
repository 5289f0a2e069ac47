#include <fmt/core.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include "ui/panels/panels.hpp"
#include "ui/widgets.hpp"

namespace pickray {
namespace {

void object_list(Document& document) {
  const Objects objects = document.scene.objects;
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(objects->size()));
  while (clipper.Step()) {
    for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
      const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
      ImGui::PushID(i);
      if (ImGui::Selectable("##object", document.scene.view.selected == i)) document.scene.view.selected = i;
      ImGui::PopID();
      const std::string& name = (*objects)[static_cast<std::size_t>(i)].name;
      draw_text(corner + glm::vec2(px(4), 0), name.substr(0, name.find('\n')), theme().text, skin().text);
    }
  }
}

// On the ray, just before what it hits, at a size that suits the view.
void add_shape(const Frame& frame, Shape shape) {
  const std::size_t count = frame.objects().size();
  Object object = make_object(shape, fmt::format("{} {}", info_of(shape).id, count + 1), count);
  const double near = frame.live.lens.near_depth;
  const double span = frame.shown_depth() - near;
  const Pose& pose = frame.scene.pose;
  object.placement.position =
      pose.position + basis_of(pose, frame.scene.convention).forward * (near + 0.12 * span);
  object.placement.scale = glm::dvec3(round_step(span / 32));
  frame.workspace.document.add_object(std::move(object));
}

void object_buttons(const Frame& frame, FileFlow& files) {
  Document& document = frame.workspace.document;
  ImGui::SetNextItemWidth(px(90));
  if (ImGui::BeginCombo("##add", "Add")) {
    for (const ShapeInfo& shape : shapes) {
      if (shape.built_in != nullptr && ImGui::Selectable(std::string(shape.id).c_str()))
        add_shape(frame, shape.key);
    }
    if (ImGui::Selectable("from a file…")) files.choose(FileFlow::Purpose::add);
    ImGui::EndCombo();
  }
  const auto button = [](const char* text, bool enabled) {
    ImGui::SameLine();
    ImGui::BeginDisabled(!enabled);
    const bool pressed = ImGui::Button(text);
    ImGui::EndDisabled();
    return pressed;
  };
  const auto selected = document.selected();
  if (button("Copy", selected.has_value()) && selected) {
    Object copy = (*document.scene.objects)[*selected];
    copy.name += " copy";
    copy.placement.position.x += document.scene.objects->placed(*selected).bounds.size().x;
    document.add_object(std::move(copy));
  }
  if (button("Remove", selected.has_value())) document.remove_selected();
  if (button("Undo", document.can_undo())) document.undo();
  if (button("Redo", document.can_redo())) document.redo();
}

void object_fields(Workspace& workspace, std::size_t index) {
  Object object = (*workspace.scene().objects)[index];
  Placement& placement = object.placement;
  const double size = workspace.scene().objects->placed(index).bounds.radius();
  ImGui::PushID(static_cast<int>(index));
  field_label("Name");
  ImGui::InputText("##name", &object.name);
  field_label("Position");
  drag_numbers("##position", &placement.position.x, 3, 0.01 * size);
  field_label("Rotation");
  drag_numbers("##rotation", &placement.rotation_degrees.x, 3, 0.5, {-360, 360}, "%.1f°");
  field_label("Scale");
  glm::dvec3 scale = placement.scale;
  drag_numbers("##scale", &scale.x, 3, 0.003 * glm::length(scale), {-1e12, 1e12}, "%.4g");
  if (glm::all(glm::greaterThan(glm::abs(scale), glm::dvec3(1e-12)))) placement.scale = scale;
  field_label("Colour");
  if (glm::vec3 color = object.color; ImGui::ColorEdit3("##color", &color.x, ImGuiColorEditFlags_NoOptions)) {
    object.color = glm::clamp(color, 0.0F, 1.0F);
  }
  ImGui::PopID();
  workspace.document.set_object(index, std::move(object), workspace.gesture);
}

}  // namespace

void objects_panel(const Frame& frame, FileFlow& files) {
  const auto editor = [&] {
    object_buttons(frame, files);
    if (const auto selected = frame.workspace.document.selected())
      return object_fields(frame.workspace, *selected);
    paragraph(
        "Click an object, here or in the camera view. Dragging it there moves it along the ground, and with "
        "Shift "
        "across the view. You can also drop a model file on the window.",
        theme().dim);
  };
  columns({{1, [&] { object_list(frame.workspace.document); }}, {2.8F, editor}});
}

}  // namespace pickray
