#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

#include "explain/equation.hpp"
#include "explain/hit_mistakes.hpp"
#include "explain/notation.hpp"
#include "explain/numbers.hpp"
#include "explain/trace_output.hpp"
#include "files/text.hpp"
#include "scene/mistaken_hits.hpp"

namespace pickray {
namespace {

constexpr NumberStyle printed{4, false};

std::string equation_text(const Step& step, std::string_view name, const std::vector<std::string>& sides) {
  const std::string equation = fmt::format("{} = {}", name, fmt::join(sides, " = "));
  std::string text;
  for (const std::string_view token : tokens_of(equation)) text += plain_name_of(token, step.row_vectors);
  return text;
}

std::string step_text(const Step& step) {
  std::string text = fmt::format("{} {}: {}\n    {}\n", static_cast<int>(step.id) + 1, step.title,
                                 step.result_text(printed), step.remark);
  for (const StepLine& line : step.lines) {
    text += fmt::format("    {}\n", equation_text(step, line.name, equation_of(step, line, printed)));
    if (line.mistakes.empty()) continue;
    text += fmt::format("      MISTAKE {}: it should be {}\n", info_of(line.mistakes.front()).id,
                        equation_text(step, line.name, {with_symbols(line.right_formula)}));
  }
  for (const std::string_view name : step.matrix_names) {
    std::string label = fmt::format("{} =", plain_name_of(name, step.row_vectors));
    const std::size_t label_width = std::max<std::size_t>(character_count(label), 5);
    for (const auto& row : cells_of(step, name, printed.decimals)) {
      text += fmt::format("    {:<{}} [{} ]\n", std::exchange(label, ""), label_width, fmt::join(row, "  "));
    }
  }
  return text;
}

std::string hits_text(const Trace& trace) {
  const std::vector<Mistake> made = hit_mistakes_of(trace.query).members();
  std::string text;
  for (const Mistake mistake : made)
    text += fmt::format("MISTAKE {}: {}\n", info_of(mistake).id, info_of(mistake).cause);
  const char* heading =
      made.empty() ? "Hits, nearest first:\n" : "Hits, in the order that this program ranks them:\n";
  text += trace.pick.hits.empty() ? "No hits.\n" : heading;
  for (const Hit& hit : trace.pick.hits) {
    text += fmt::format("    {}: distance {}, point {}, normal {}",
                        printable((*trace.query.objects)[hit.object].name), format_number(hit.distance, 4),
                        format_vector(hit.point.vec(), 4), format_vector(hit.normal.vec, 4));
    if (hit.triangle) {
      text += fmt::format(", triangle {} at {}", hit.triangle->index,
                          format_vector(hit.triangle->barycentric, 4));
    }
    if (const auto part = (*trace.query.objects)[hit.object].name_of_part(hit.place.part); !part.empty())
      text += fmt::format(", part {}", part);
    if (hit.place.uv) text += fmt::format(", uv {}", format_vector(*hit.place.uv, 4));
    text += '\n';
  }
  return text;
}

}  // namespace

std::string describe(const Screen& screen) {
  const Viewport& v = screen.viewport;
  return fmt::format("window {}×{}, framebuffer {}×{}, viewport {}×{} at ({}, {})", screen.size.x,
                     screen.size.y, screen.framebuffer.x, screen.framebuffer.y, v.width, v.height, v.x, v.y);
}

std::string trace_text(const Trace& trace) {
  const CameraSetup& setup = trace.query.setup;
  std::string text = fmt::format("{}, {}: {}\n", info_of(trace.query.recipe.method).id, setup.rules().title,
                                 describe(setup.screen));
  for (const Step& step : steps_of(trace)) text += step_text(step);
  if (const std::string_view why = why_no_ray(trace); !why.empty()) text += fmt::format("{}\n", why);
  if (trace.error_degrees() && hit_mistakes_of(trace.query) == trace.query.recipe.mistakes) {
    text += printable(hit_error_summary(trace)) + "\n";
  } else if (const auto error = trace.error_degrees()) {
    text += fmt::format("The mistakes turn the ray by {}°.\n", format_number(*error));
  }
  return trace.pick.ray() ? text + hits_text(trace) : text;
}

}  // namespace pickray
