// The Objects panel: the list of the scene's objects, and fields that edit the selected one.
#include <imgui.h>
#include <imgui_stdlib.h>

#include "geometry/visibility.hpp"
#include "ui/explore/panels/panels.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

void object_list(const Frame& frame) {
  const Objects& objects = frame.scene.objects;
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(objects->size()));
  while (clipper.Step()) {
    for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
      const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
      ImGui::PushID(i);
      const bool pressed = ImGui::Selectable("##object", frame.scene.view.selected == i);
      tab_stop(frame.objects()[static_cast<std::size_t>(i)].short_name());
      if (pressed) frame.act(select_object, static_cast<std::size_t>(i));
      ImGui::PopID();
      const std::string& name = (*objects)[static_cast<std::size_t>(i)].name;
      draw_text(corner + glm::vec2(px(4), 0), name.substr(0, name.find('\n')), theme().text, fonts().text);
    }
  }
}

void object_buttons(const Frame& frame) {
  const Document& document = frame.workspace.document;
  ImGui::SetNextItemWidth(px(90));
  if (open_list("##add", "Add")) {
    for (const ShapeInfo& shape : shapes) {
      if (shape.built_in != nullptr && selectable(std::string(shape.id).c_str()))
        frame.act(add_shape, shape.key);
    }
    if (selectable("from a file…")) frame.act(choose_file, FilePurpose::add);
    ImGui::EndCombo();
  }
  const auto button = [](const char* text, bool enabled) {
    ImGui::SameLine();
    ImGui::BeginDisabled(!enabled);
    const bool pressed = push_button(text);
    ImGui::EndDisabled();
    return pressed;
  };
  if (button("Copy", frame.selected.has_value())) frame.act(copy_selected);
  if (button("Remove", frame.selected.has_value())) frame.act(remove_selected);
  if (button("Undo", document.can_undo())) frame.act(undo);
  if (button("Redo", document.can_redo())) frame.act(redo);
}

void object_fields(const Frame& frame, std::size_t index) {
  Object object = (*frame.scene.objects)[index];
  Placement& placement = object.placement;
  const double size = frame.scene.objects->placed(index).bounds.radius();
  ImGui::PushID(static_cast<int>(index));
  field_label("Name");
  ImGui::InputText("##name", &object.name);
  tab_stop("The object's name, text field", StopKind::text);
  field_label("Position");
  drag_numbers("##position", &placement.position.x, 3, 0.01 * size);
  field_label("Rotation");
  drag_numbers("##rotation", &placement.rotation_degrees.x, 3, 0.5, {-360, 360}, "%.1f°");
  field_label("Scale");
  glm::dvec3 scale = placement.scale;
  drag_numbers("##scale", &scale.x, 3, 0.003 * glm::length(scale), {-1e12, 1e12}, "%.4g");
  if (glm::all(glm::greaterThan(glm::abs(scale), glm::dvec3(1e-12)))) placement.scale = scale;
  field_label("Colour");
  if (glm::vec3 color(object.color); ImGui::ColorEdit3("##color", &color.x, ImGuiColorEditFlags_NoOptions)) {
    object.color = glm::clamp(color, 0.0F, 1.0F);
    object.own_colors = false;
  }
  color_stops("##color");
  if (object.has_own_colors() && check_box("The file's own colours", object.own_colors))
    object.own_colors = !object.own_colors;
  if (object.shape == Shape::mesh && hides_anything(object.surface->drawn(Detail::coarse)) &&
      check_box("The file's cut-outs and back-face culling", object.own_visibility))
    object.own_visibility = !object.own_visibility;
  ImGui::PopID();
  if (object != (*frame.scene.objects)[index]) frame.act(edit_object, index, object);
}

}  // namespace

void objects_panel(const Frame& frame) {
  const auto editor = [&] {
    object_buttons(frame);
    if (frame.selected) return object_fields(frame, *frame.selected);
    paragraph(
        "Click an object, here or in the camera view. Drag it in the camera view to move it along the "
        "ground, or hold Shift to move it across the view. You can also drop a model file on the window.",
        theme().dim);
  };
  columns({{2.8F, editor}, {1, [&] { object_list(frame); }}});
}

}  // namespace pickray
