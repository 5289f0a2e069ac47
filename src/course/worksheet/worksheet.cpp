#include "course/worksheet/worksheet.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "course/worksheet/problems.hpp"
#include "course/worksheet/sheet_html.hpp"
#include "explain/equation.hpp"
#include "explain/markup.hpp"
#include "explain/numbers.hpp"
#include "explain/steps.hpp"
#include "files/assets.hpp"
#include "files/text.hpp"
#include "scene/scene_file.hpp"

namespace pickray {
namespace {

std::string worksheet_number(const Value& value) {
  return without_trailing_zeros(format_vector(value, 4));
}

std::string diagram_of(const Query& query) {
  const glm::dvec2 size(query.setup.screen.size);
  const double scale = std::min(200 / size.x, 120 / size.y);
  const glm::dvec2 corner = scale * cursor_from_fraction(query.setup, {0, 0});
  const glm::dvec2 extent = scale * cursor_from_fraction(query.setup, {1, 1}) - corner;
  const glm::dvec2 cursor = scale * query.cursor;
  const bool label_left = cursor.x > scale * size.x / 2;
  return fmt::format(
      R"(<svg viewBox="-8 -18 216 {0:.0f}" role="img" aria-label="The window, the viewport and the cursor">)"
      R"(<rect class="window" width="{1:.1f}" height="{2:.1f}"/>)"
      R"(<rect class="viewport" x="{3:.1f}" y="{4:.1f}" width="{5:.1f}" height="{6:.1f}"/>)"
      R"(<circle r="2.5"/><text y="-6">window (0, 0)</text><text x="{7:.1f}" y="{8:.1f}">viewport</text>)"
      R"(<path d="M{9:.1f} {10:.1f}m-6 0h12m-6-6v12"/><text x="{11:.1f}" y="{12:.1f}" text-anchor="{13}">{14}</text></svg>)",
      scale * size.y + 24, scale * size.x, scale * size.y, corner.x, corner.y, extent.x, extent.y,
      corner.x + 4, corner.y + 12, cursor.x, cursor.y, cursor.x + (label_left ? -9 : 9), cursor.y + 3.5,
      label_left ? "end" : "start", worksheet_number(query.cursor));
}

std::string givens_of(const Query& query) {
  const auto& [convention, screen, pose, lens] = query.setup;
  const ConventionRules& rules = rules_of(convention);
  const Viewport& v = screen.viewport;
  const auto unbroken = [](const Value& value) {
    return replace_all(worksheet_number(value), " ", "&nbsp;");
  };
  return fmt::format(
      "<p>{} conventions. The window is {}×{} units and its framebuffer {}×{} pixels. The viewport is {} × "
      "{} pixels, at ({},&nbsp;{}) from the {} left. The camera is at {} and looks along {}, with {} as up. "
      "{} The cursor is at <b>{}</b>.</p>",
      rules.title, screen.size.x, screen.size.y, screen.framebuffer.x, screen.framebuffer.y, v.width,
      v.height, v.x, v.y, rules.origin_at_top ? "top" : "bottom", unbroken(pose.position),
      unbroken(pose.target - pose.position), unbroken(pose.up),
      lens.orthographic ? fmt::format("It is orthographic, {} units high, with its near plane at {}.",
                                      lens.ortho_height, lens.near_depth)
                        : fmt::format("Its vertical field of view is {}°.", lens.fov_degrees),
      unbroken(query.cursor));
}

struct Part {
  std::string question, answer;
};

std::vector<Part> parts_of(const Problem& problem, const Trace& trace) {
  const Notebook& notes = trace.pick.derivation.notes;
  const Query& query = trace.query;
  const bool ortho = query.setup.lens.orthographic;
  std::vector<Part> parts{{"Find the cursor's normalised device coordinates.",
                           worksheet_number(glm::dvec2(notes["x_ndc"].number(), notes["y_ndc"].number()))},
                          {fmt::format("Find its point in view space, on the {}.",
                                       ortho ? "near plane" : "image plane at distance 1"),
                           worksheet_number(notes["p_view"])},
                          {"Find the ray's origin and direction in the world. You need not normalise.",
                           fmt::format("origin {}, direction {}", worksheet_number(notes["origin"]),
                                       worksheet_number(notes["d_world"]))},
                          {"Where does the ray intersect the floor, y = 0?",
                           worksheet_number(trace.pick.hits.at(0).point.vec())}};
  if (problem.bug) {
    const MistakeInfo& bug = info_of(*problem.bug);
    const Derivation wrong = derive(query.setup, query.cursor, {Method::near_plane, {bug.key}});
    parts.back() = {
        fmt::format("A program gets the direction {} before normalising. What is its one mistake?",
                    worksheet_number(wrong.notes["d_world"])),
        fmt::format("{} {}", bug.cause, bug.fix)};
  }
  return parts;
}

std::string worked_row(const Step& step) {
  std::string row = fmt::format("<tr><th>{}</th><td>", step.title);
  for (const StepLine& line : step.lines) {
    row += worked_line(step, line);
  }
  for (const std::string_view name : step.matrix_names) {
    row += fmt::format(R"(<div class="matrix"><math>{}<mo>=</mo></math><table>)",
                       to_mathml(expression_of(name)));
    for (const auto& cells : cells_of(step, name, 0))
      row += fmt::format("<tr><td>{}</td></tr>", fmt::join(cells, "</td><td>"));
    row += "</table></div>";
  }
  if (step.row_vectors && !step.matrix_names.empty())
    row +=
        "<span>Direct3D texts put the vector on the left of the matrix, so the matrix is transposed "
        "here.</span>";
  return row + "</td></tr>\n";
}

std::string worked_table(const Trace& trace) {
  std::string rows;
  for (const Step& step : displayed_steps(trace)) {
    if (!step.lines.empty() && step.id < StepId::round_trip) rows += worked_row(step);
  }
  const Notebook& notes = trace.pick.derivation.notes;
  const double s = trace.pick.hits.at(0).distance / glm::length(notes["d_world"].xyz());
  return fmt::format(
      "<table class=\"working\">{}<tr><th>Floor</th><td>{} + <i>s</i> {} has <i>y</i> = 0 at <i>s</i> = "
      "{}</td></tr></table>",
      rows, worksheet_number(notes["origin"]), worksheet_number(notes["d_world"]), worksheet_number(s));
}

}  // namespace

std::vector<Path> write_worksheet(std::uint64_t seed, int count, const Path& folder) {
  make_folder(folder);
  std::vector<Path> files{folder / fmt::format("worksheet-{}.html", seed),
                          folder / fmt::format("key-{}.html", seed)};
  std::string sheet;
  std::string key;
  int number = 0;
  for (const Problem& problem : make_problems(seed, count)) {
    const std::string scene_file = fmt::format("problem-{}-{}.json", seed, ++number);
    save_scene(problem.scene, files.emplace_back(folder / scene_file));
    const Trace trace = trace_of(resting_query(problem.scene));
    const std::string head =
        fmt::format("<section><h2>{}. {} <code>pickray {}</code></h2>{}{}", number, problem.title, scene_file,
                    diagram_of(trace.query), givens_of(trace.query));
    sheet += head + "<ol class=\"questions\">";
    key += head + "<ol>";
    for (const auto& [question, answer] : parts_of(problem, trace)) {
      sheet += fmt::format("<li>{}</li>", question);
      key += fmt::format("<li>{} <b class=\"answer\">{}</b></li>", question, answer);
    }
    sheet += "</ol></section>\n";
    key += "</ol>" + worked_table(trace) + "</section>\n";
  }
  write_file_atomically(files[0], worksheet_document(fmt::format("Picking worksheet {}", seed),
                                                     asset("worksheet-introduction.html"), sheet));
  write_file_atomically(files[1],
                        worksheet_document(fmt::format("Key to picking worksheet {}", seed), "", key));
  return files;
}

}  // namespace pickray
