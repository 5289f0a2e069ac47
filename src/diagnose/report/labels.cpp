#include "diagnose/report/labels.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <unordered_map>

#include "files/text.hpp"

namespace pickray {
namespace {

constexpr bool common_word = true;

// "viewport" is not a spelling of view_rect, because programs print it in pixels, and from the bottom.
constexpr auto entry_kinds = std::to_array<EntryKind>({
    {"window", 2, 2, "windowsize winsize screensize clientsize canvassize resolution"},
    {"framebuffer", 2, 2, "framebuffersize fbsize drawablesize"},
    {"view_rect", 4, 4},
    {"view", 16, 16,
     "viewmatrix viewmat cameraview cameraviewmatrix worldtocamera worldtocameramatrix matrixworldinverse "
     "cameramatrixworldinverse"},
    {"camera", 16, 16,
     "cameramatrix cameratoworld cameratoworldmatrix cameramatrixworld cameraworldmatrix inverseview "
     "inverseviewmatrix invview"},
    {"projection", 16, 16,
     "projectionmatrix projectionmat proj projmatrix projmat cameraprojection cameraprojectionmatrix"},
    {"cursor", 2, 3,
     "cursorpos cursorposition mouse mousepos mouseposition mousecoords mouseclick mouseat click clickpos "
     "clickposition clickat clicked clickedat pointer touch"},
    {"origin", 3, 4, "rayorigin orig rayorig raystart rayfrom raypos rayposition position pos"},
    {"direction", 3, 4, "dir raydirection raydir rayworld worldray"},
    {"near", 3, 4, "nearpoint raynear"},
    {"far", 3, 4, "farpoint rayfar rayend"},
    {"point", 3, 4,
     "hitpoint hitpos hitposition pickedpoint worldpoint worldpos worldposition intersection "
     "intersectionpoint"},
    {"surface", 3, 4, "surfacepoint"},
    {"cursor_from", 0, 0},
    {"depth_range", 0, 0},
    {"looks_along", 0, 0},
    {"ndc_y", 0, 0},
    {"view_projection", 16, 16,
     "viewprojectionmatrix viewproj viewprojmatrix projectionview projectionviewmatrix projview vp pv",
     common_word},
    {"eye", 3, 4, "eyepos eyeposition camerapos cameraposition campos", common_word},
    {"target", 3, 4, "lookat cameratarget", common_word},
    {"up", 3, 4, "upvector cameraup", common_word},
    {"fov_y", 1, 1, "fov verticalfov fieldofview camerafov", common_word},
    {"stretched", 0, 0, "", common_word},
    {"object", 0, 0, "", common_word},
    {"model", 16, 16, "modelmatrix worldmatrix", common_word},
    {"box", 6, 6, "", common_word},
    {"sphere", 4, 4, "", common_word},
    {"plane", 6, 6, "", common_word},
    {"triangle", 9, 9, "", common_word},
    {"bounds", 4, 6, "boundingsphere boundingbox", common_word},
    {"max_distance", 1, 1, "raylength", common_word},
    {"meant", 0, 0, "", common_word},
    {"hit", 0, 0, "", common_word},
});

const EntryKind* kind_spelt(const std::string& letters) {
  static const auto kinds = [] {
    std::unordered_map<std::string, const EntryKind*> all;
    for (const EntryKind& kind : entry_kinds) {
      all[replace_all(std::string(kind.id), "_", "")] = &kind;
      for (std::string_view rest = kind.other_spellings; !rest.empty();)
        all[std::string(take_word(rest))] = &kind;
    }
    return all;
  }();
  const auto found = kinds.find(letters);
  return found != kinds.end() ? found->second : nullptr;
}

// The words of one label may be run together, or joined by a space, an underscore, a hyphen or a dot.
void add_labels_at(std::string_view line, std::size_t start, std::vector<FoundLabel>& labels) {
  constexpr int most_words = 4;
  const auto first = std::ssize(labels);
  std::string letters;
  std::size_t at = start;
  for (int words = 0; words < most_words && at < line.size(); ++words) {
    const std::size_t end = std::min(line.find_first_not_of(name_characters, at), line.size());
    if (end == at) break;
    letters += replace_all(std::string(line.substr(at, end - at)), "_", "");
    const char next = end < line.size() ? line[end] : '\n';
    if (const EntryKind* kind = kind_spelt(letters); kind != nullptr && next != '.') {
      const bool is_standard = line.substr(start).starts_with(kind->id) || letters == "dir";
      labels.insert(labels.begin() + first, {kind, start, end, is_standard});
    }
    if (next != ' ' && next != '-' && next != '.') break;
    at = end + 1;
  }
}

}  // namespace

std::vector<FoundLabel> labels_in(std::string_view line) {
  std::vector<FoundLabel> labels;
  for (std::size_t start = line.find_first_of(name_characters); start != std::string_view::npos;) {
    if (line[start] >= 'a') add_labels_at(line, start, labels);
    start = line.find_first_of(name_characters, line.find_first_not_of(name_characters, start));
  }
  // A position is a ray's origin only if a direction follows it, as in "Position: (…) Direction: (…)".
  std::erase_if(labels, [&](const FoundLabel& label) {
    return line.substr(label.start).starts_with("pos") &&
           line.find("dir", label.end) == std::string_view::npos;
  });
  return labels;
}

}  // namespace pickray
