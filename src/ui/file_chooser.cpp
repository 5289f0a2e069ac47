#include "ui/file_chooser.hpp"

#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <cstdlib>
#include <tuple>
#include <utility>

#include "files/text.hpp"
#include "scene/scene_file.hpp"
#include "ui/widgets.hpp"

namespace pickray {
namespace {

Path home_folder() {
  const char* home = std::getenv("HOME");
  if (home == nullptr) home = std::getenv("USERPROFILE");
  return home != nullptr ? home : "/";
}

}  // namespace

FileChooser::FileChooser(const Path& folder, std::string name, bool saving)
    : name_(std::move(name)), saving_(saving) {
  enter(folder.empty() ? "." : folder);
}

void FileChooser::enter(const Path& folder) {
  std::error_code error;
  std::filesystem::directory_iterator entries(folder, error);
  problem_ = error ? text_of(folder) + ": " + error.message() : "";
  if (error) return;
  folder_ = std::filesystem::weakly_canonical(std::filesystem::absolute(folder, error), error);
  items_.clear();
  for (; entries != std::filesystem::directory_iterator(); entries.increment(error)) {
    const Path& path = entries->path();
    const std::string name = text_of(path.filename());
    const bool is_file = !entries->is_directory(error);
    const bool wanted = !is_file || (saving_ ? extension_of(path) == ".json" : can_open(path));
    if (wanted && !name.starts_with('.'))
      items_.push_back({is_file, lower_case(name), folder_ / path.filename()});
  }
  std::ranges::sort(items_, {}, [](const Item& item) { return std::tie(item.is_file, item.sort_key); });
}

Path FileChooser::path() const {
  const std::string_view name = trimmed(name_);
  Path path = name.starts_with("~/") ? home_folder() / path_from(name.substr(2)) : folder_ / path_from(name);
  std::error_code error;
  if (saving_ && extension_of(path) != ".json" && !std::filesystem::is_directory(path, error))
    path += ".json";
  return path;
}

// Returns true for a double click on a file.
bool FileChooser::draw_items() {
  std::optional<Item> clicked;
  ImGui::PushStyleColor(ImGuiCol_ChildBg, im(theme().backdrop));
  ImGui::BeginChild("files", {0, std::clamp(ImGui::GetIO().DisplaySize.y - px(260), px(60), px(320))}, true);
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(items_.size()));
  while (clipper.Step()) {
    for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
      const Item& item = items_.at(static_cast<std::size_t>(i));
      const std::string name = text_of(item.path.filename());
      const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
      ImGui::PushID(i);
      if (ImGui::Selectable("##item", name == name_,
                            ImGuiSelectableFlags_AllowDoubleClick | ImGuiSelectableFlags_DontClosePopups))
        clicked = item;
      ImGui::PopID();
      draw_text(corner, decode_text(name) + (item.is_file ? "" : "/"),
                item.is_file ? theme().text : theme().accent, skin().text);
    }
  }
  if (items_.empty()) label("Nothing here that pickray opens.", theme().dim);
  ImGui::EndChild();
  ImGui::PopStyleColor();

  if (!clicked) return false;
  const bool twice = ImGui::IsMouseDoubleClicked(0);
  if (clicked->is_file) name_ = text_of(clicked->path.filename());
  if (!clicked->is_file && twice) enter(clicked->path);
  return clicked->is_file && twice;
}

bool FileChooser::accept() {
  std::error_code error;
  const Path chosen = path();
  wants_focus_ = true;
  if (std::filesystem::is_directory(chosen, error)) {
    enter(chosen);
    name_.clear();
    return false;
  }
  const bool exists = std::filesystem::exists(chosen, error);
  if (saving_ ? !exists || std::exchange(to_replace_, chosen) == chosen : exists) return true;
  problem_ = decode_text(text_of(chosen.filename())) +
             (saving_ ? " exists already. Replace it?" : ": there is no such file");
  return false;
}

FileChooser::Outcome FileChooser::draw() {
  if (ImGui::Button("▲ Up")) enter(folder_.parent_path());
  ImGui::SameLine();
  if (ImGui::Button("Home")) enter(home_folder());
  ImGui::SameLine();
  paragraph(decode_text(text_of(folder_)), theme().dim);
  bool confirmed = draw_items();

  if (wants_focus_) focus_next_item();
  ImGui::SetNextItemWidth(-1);
  confirmed |=
      ImGui::InputTextWithHint("##name", "a name, or a whole path", &name_,
                               ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
  wants_focus_ = wants_focus_ && !ImGui::IsItemActive();  // a dialog takes some frames to appear
  if (!problem_.empty()) paragraph(problem_, theme().wrong);
  confirmed |= toggle_button(!saving_ ? "Open" : to_replace_ == path() ? "Replace" : "Save", true);
  ImGui::SameLine();
  if (ImGui::Button("Cancel")) return Outcome::cancelled;
  return confirmed && accept() ? Outcome::chosen : Outcome::browsing;
}

}  // namespace pickray
