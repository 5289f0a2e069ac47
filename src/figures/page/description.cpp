#include "figures/page/description.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "explain/notation.hpp"
#include "figures/observer/parts.hpp"
#include "files/text.hpp"
#include "scene/figure_info.hpp"

namespace pickray {
namespace {

std::string_view description_of(const PageFigure& figure) {
  switch (figure.kind) {
    case PageFigure::Kind::flat:
      return info_of(figure.id).description;
    case PageFigure::Kind::camera:
      return "The scene, as the camera sees it.";
    case PageFigure::Kind::observer:
      return "The camera and its ray, seen from outside.";
    default:
      return "Below it are the ten lines that build the ray.";
  }
}

// A space is put before a subscript, a new row, or a cell that stands apart.
std::string spoken_text(const Typeset& text) {
  std::string words;
  glm::vec2 end(NAN);
  for (const Typeset::Run& run : text.runs) {
    const bool is_apart = std::abs(run.at.y - end.y) > 0.1F * run.em || run.at.x - end.x > 0.15F * run.em;
    if (is_apart && !words.ends_with(' ') && !run.text.starts_with(' ')) words += ' ';
    words += run.text;
    end = run.at + glm::vec2(run.em * width_of(run.text, run.face), 0);
  }
  words = replace_all(replace_all(std::string(trimmed(words)), " ,", ","), "–", "−");
  return replace_all(words, "?", "unknown");
}

// The 3D views and the camera's image have no labels for these.
std::string cursor_and_hits(const FigureInput& input) {
  const glm::dvec2 cursor = input.query().cursor;
  const glm::ivec2 size = input.setup().screen.size;
  Names hits;
  for (const Hit& hit : input.trace.pick.hits) hits.push_back(input.objects()[hit.object].short_name());
  std::string text =
      fmt::format("The cursor is at ({:.0f}, {:.0f}), in a window of {} by {}. {} {}.", cursor.x, cursor.y,
                  size.x, size.y, input.trace.right ? "With its mistake, the program hits" : "The ray hits",
                  hits.empty() ? "nothing" : fmt::format("{}", fmt::join(hits, ", then ")));
  if (const auto& trip = input.trace.pick.round_trip; trip && input.trace.right)
    text += fmt::format(" The program picks ({:.0f}, {:.0f}).", trip->projected.cursor.x,
                        trip->projected.cursor.y);
  return text;
}

}  // namespace

std::string caption_of(const Page& page) {
  std::vector<std::string_view> parts;
  parts.reserve(page.figures.size());
  for (const PageFigure& figure : page.figures) parts.push_back(description_of(figure));
  return fmt::format("{}", fmt::join(parts, " "));
}

std::string live_description(const Canvas& canvas) {
  Names parts;
  if (canvas.title_is_warning) parts.push_back(spoken_text(canvas.title));
  for (const FixedText& fixed : canvas.texts) parts.push_back(spoken_text(fixed.text));
  for (const Label& label : canvas.labels) {
    if (!label.is_tick()) parts.push_back(spoken_text(label.text));
  }
  std::erase(parts, "");
  return parts.empty() ? "" : fmt::format("{}.", fmt::join(parts, "; "));
}

std::string live_description(std::span<const DrawnFigure> figures, const FigureInput& input) {
  Names parts;
  bool shows_scene = false;
  for (const DrawnFigure& figure : figures) {
    parts.push_back(live_description(figure.canvas));
    shows_scene = shows_scene || figure.view ||
                  std::ranges::count(figure.canvas.marks, Mark::Kind::picture, &Mark::kind) > 0;
    if (std::ranges::count(figure.canvas.handles, "timeline", &Handle::term) > 0)
      parts.back() =
          fmt::format("The slider is at {:.1f}, where 0 is world, 1 view, 2 clip, 3 NDC and 4 window space.",
                      input.scene.view.timeline());
  }
  if (shows_scene && !input.is_asked(value_id::id)) parts.push_back(cursor_and_hits(input));
  if (const auto probe = probe_point(input); probe && shows_scene)
    parts.push_back(fmt::format("The test point is {:.2f} from the eye.",
                                glm::distance(probe->vec(), input.setup().pose.position)));
  std::erase(parts, "");
  return fmt::format("{}", fmt::join(parts, " "));
}

std::string name_of(const Handle& handle) {
  static const std::map<std::string_view, std::string_view> names{
      {"cursor", "the cursor"},
      {"probe", "the test point"},
      {"timeline", "the slider through the spaces"},
      {"progress", "the slider through the search"},
      {"step", "the length of a step"},
      {"box", "the box"},
      {"scale", "the object's rotation and size"},
      {"position", "the object"},
      {"hit", "the point where the ray meets the plane"},
      {"n", "the near plane"},
      {"f", "the far plane"},
      {"r", "the right edge"},
      {"t", "the top edge"},
      {"N", "the normal"},
      {"R", "the radius"},
      {"eye", "the eye"},
      {"target", "the target"},
      {"centre", "the centre"}};
  if (const auto named = names.find(handle.term); named != names.end()) return std::string(named->second);
  const Symbol symbol = symbol_of(handle.term);
  return std::string(trimmed(fmt::format("the point {} {}", symbol.base, symbol.subscript)));
}

}  // namespace pickray
