// Writes the full set of problems. Its key works through the course's own formulas.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <random>

#include "course/book/html.hpp"
#include "course/values.hpp"
#include "course/worksheet/full_problems.hpp"
#include "course/worksheet/sheet_html.hpp"
#include "course/worksheet/worksheet.hpp"
#include "explain/numbers.hpp"
#include "scene/scene_file.hpp"

namespace pickray {
namespace {

constexpr int sheet_decimals = 4;  // enough to give every number in these problems exactly

std::string problem_text(std::string_view text, const Notebook& values) {
  return html_of(spans_with_formulas(with_values(text, values, sheet_decimals)));
}

std::string value_mathml(std::string_view name, const Value& value) {
  if (!value.is_matrix()) return short_mathml(expression_of_value(name, value, {sheet_decimals, false}));
  Expression matrix{Expression::Kind::matrix};
  for (int row = 0; row < 4; ++row)
    matrix.parts.push_back(
        expression_of_value("", glm::transpose(value.matrix)[row], {sheet_decimals, false}));
  return short_mathml(matrix);
}

std::string solution_of(const FullProblem::Part& part, const Notebook& values) {
  const Step step{StepId::world, "", Space::world, {}, {}, {}, {}, &values};
  std::string html = R"(<div class="working">)";
  for (const std::string_view formula : part.working) {
    const std::size_t equals = formula.find(" = ");
    html += worked_line(step, {formula.substr(0, equals), std::string(formula.substr(equals + 3))});
  }
  html += "</div>";
  if (!part.remark.empty()) html += fmt::format("<p>{}</p>", problem_text(part.remark, values));
  Names answers;
  for (const std::string& name : part.answers)
    answers.push_back(fmt::format("<math>{}<mo>=</mo>{}</math>", short_mathml(expression_of(name)),
                                  value_mathml(name, values[name])));
  return html + fmt::format(R"(<p class="answer"><b>Answer:</b> {}</p>)", fmt::join(answers, ", "));
}

// A label that matches a sheet to its key. It is a checksum (FNV-1a) of the sheet, so it adds nothing to what
// a student can read there.
std::string label_of(std::string_view sheet) {
  std::uint32_t hash = 2166136261U;
  for (const char c : sheet) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
  return fmt::format("{:06X}", hash >> 8U);
}

}  // namespace

std::vector<Path> write_full_worksheet(std::uint64_t seed, int count, const Path& folder) {
  const std::vector<FullProblem> problems = make_full_problems(seed, count);
  std::string sheet;
  std::string key;
  int number = 0;
  for (const FullProblem& problem : problems) {
    const Notebook values = resting_values(problem.scene);
    const std::string head = fmt::format("<section><h2>{}. {}</h2><p>{}</p>", ++number, problem.title,
                                         problem_text(problem.givens, values));
    sheet += head + R"(<ol class="questions">)";
    key += head + "<ol>";
    for (const FullProblem::Part& part : problem.parts) {
      const std::string question = problem_text(part.question, values);
      sheet += fmt::format("<li>{}</li>", question);
      key += fmt::format("<li>{}{}</li>", question, solution_of(part, values));
    }
    sheet += "</ol></section>\n";
    key += "</ol></section>\n";
  }

  const std::string label = label_of(sheet);
  make_folder(folder);
  std::vector<Path> files{folder / fmt::format("worksheet-{}.html", label),
                          folder / fmt::format("key-{}.html", label)};
  write_file_atomically(
      files[0], worksheet_document("Picking worksheet " + label,
                                   "<p>Name: ______________________________</p><p>Every problem follows "
                                   "OpenGL's conventions. A cursor is in window units from the top left, and "
                                   "the scene fills the window. Show your working.</p>",
                                   sheet));
  write_file_atomically(
      files[1],
      worksheet_document(
          "Key to picking worksheet " + label,
          fmt::format(
              "<p>To make this sheet again, use <code>pickray worksheet --full --seed {} --count {}</code>. "
              "Keep that seed and the scene files from students, because they give the answers.</p>",
              seed, count),
          key));
  for (std::size_t i = 0; i < problems.size(); ++i)
    save_scene(problems[i].scene,
               files.emplace_back(folder / fmt::format("key-{}-problem-{}.json", label, i + 1)));
  return files;
}

std::uint64_t unguessable_seed() {
  std::random_device device;
  return std::uniform_int_distribution<std::uint64_t>()(device);
}

}  // namespace pickray
