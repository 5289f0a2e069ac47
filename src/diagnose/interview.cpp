#include "diagnose/interview.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "diagnose/report_entries.hpp"
#include "files/text.hpp"
#include "picking/cursor.hpp"
#include "picking/frustum.hpp"

namespace pickray {
namespace {

constexpr std::size_t longest_answer = 4000;
constexpr std::size_t flood_bytes = std::size_t{4} << 20U;

// A question has no place for reversed Z or an infinite far plane. Neither changes a ray.
CameraSetup as_asked(CameraSetup setup) {
  setup.lens = with_fov_axis(setup.lens, false, setup.aspect());
  setup.lens.reversed_z = false;
  setup.lens.far_depth =
      std::min(setup.lens.far_depth, setup.lens.orthographic ? HUGE_VAL : 1e4 * setup.lens.near_depth);
  setup.pose.up = usable_up(setup.pose);
  return setup;
}

ReportedView view_of(const CameraSetup& given) {
  const CameraSetup setup = as_asked(given);
  const Frustum<double> frustum = frustum_of(setup);
  // A program in floats rounds what it is given.
  const auto in_floats = [](const glm::dmat4& m) {
    return PrintedMatrix{m,
                         2e-7 * glm::dmat4(glm::abs(m[0]), glm::abs(m[1]), glm::abs(m[2]), glm::abs(m[3]))};
  };
  const glm::dvec2 corner = cursor_from_fraction(setup, {0, 0});
  return {.window = glm::dvec2(setup.screen.size),
          .framebuffer = glm::dvec2(setup.screen.framebuffer),
          .rect = glm::dvec4(corner, cursor_from_fraction(setup, {1, 1}) - corner),
          .view = in_floats(frustum.view_from_world.matrix),
          .projection = in_floats(frustum.clip_from_view.matrix),
          .lowest_ndc_z = setup.rules().lowest_ndc_z,
          .forward_z = setup.rules().forward_z};
}

std::string last_words(const std::string& errors) {
  const std::string text = decode_text("\n" + errors);
  std::string kept;
  for (std::string_view rest = trimmed(text); !rest.empty();)
    kept += "\n  " + printable(std::string(take_line(rest)));
  return kept.empty() ? "" : " Its last words on standard error:" + kept;
}

}  // namespace

std::string question_line(const Question& question) {
  const auto [convention, screen, pose, lens] = as_asked(question.setup);
  const Frustum<double> frustum = frustum_of({convention, screen, pose, lens});
  const Viewport& viewport = screen.viewport;
  std::vector<double> numbers;
  const auto add = [&](auto... vectors) {
    const auto add_one = [&](auto vector) {
      for (int i = 0; i < vector.length(); ++i) numbers.push_back(vector[i] + 0.0);
    };
    (add_one(vectors), ...);
  };
  add(question.cursor, screen.size, screen.framebuffer,
      glm::ivec4(viewport.x, viewport.y, viewport.width, viewport.height), pose.position, pose.target,
      pose.up,
      glm::dvec4(lens.fov_degrees, lens.orthographic ? lens.ortho_height : 0, lens.near_depth,
                 lens.far_depth));
  for (const glm::dmat4& m : {frustum.view_from_world.matrix, frustum.clip_from_view.matrix})
    add(m[0], m[1], m[2], m[3]);
  return fmt::format("{}\n", fmt::join(numbers, " "));
}

Report report_of(const std::vector<Answer>& answers) {
  Report report;
  for (const Answer& answer : answers) {
    const ReportedView view = view_of(answer.question.setup);
    if (report.views.empty() || report.views.back() != view) report.views.push_back(view);
    report.clicks.push_back(
        {report.views.size() - 1, answer.question.cursor, answer.origin, answer.direction});
  }
  return report;
}

void Interview::ask(const Question& question) {
  asked_ = question;
  asked_at_ = std::chrono::steady_clock::now();
  bytes_since_question_ = 0;
  if (channel_) channel_->send(question_line(question));
}

double Interview::seconds_waited() const {
  return asked_ ? std::chrono::duration<double>(std::chrono::steady_clock::now() - asked_at_).count() : 0;
}

void Interview::wait(double seconds) const {
  if (channel_) channel_->wait(seconds);
}

void Interview::give_up(const std::string& why) {
  if (channel_) trouble_ = fmt::format("The program {}{}", why, last_words(errors_));
  channel_.reset();
  asked_.reset();
}

std::optional<Answer> Interview::listen() {
  if (!channel_) return std::nullopt;
  const Channel::News news = channel_->news();
  bytes_since_question_ += news.output.size() + news.errors.size();
  output_ += news.output;
  if (news.ending) output_ += '\n';
  output_.erase(0, output_.find_first_not_of(" \t\r\n"));
  errors_ += news.errors;
  errors_.erase(0, errors_.size() - std::min<std::size_t>(errors_.size(), 600));

  if (output_.find('\n') != std::string::npos) return take_answer();
  if (output_.size() > longest_answer || bytes_since_question_ > flood_bytes)
    give_up("floods its output, and was ended.");
  if (news.ending)
    give_up(news.ending->starts_with("could not") ? *news.ending + "."
                                                  : *news.ending + " before it had answered.");
  return std::nullopt;
}

std::optional<Answer> Interview::take_answer() {
  std::string_view rest = output_;
  const std::string line(take_line(rest));
  output_ = std::string(trimmed(rest));
  const auto numbers = line.size() > longest_answer ? std::nullopt : scan_numbers(line, {6});
  if (!numbers || numbers->size() != 6) {
    give_up(fmt::format("printed \"{}\", which is not six numbers. Print anything else to standard error.",
                        printable(decode_text(std::string(trimmed(line.substr(0, 60)))))));
    return std::nullopt;
  }
  if (!asked_ || !output_.empty()) {
    give_up(
        "printed more lines than it was asked for. Print one for each question, and anything else to "
        "standard error.");
    return std::nullopt;
  }
  // Printing few digits must not be a way to pass.
  Rounding rounding;
  rounding.learn_from(*numbers);
  Answer answer{*std::exchange(asked_, std::nullopt), {}, {}, rounding.is_known() && rounding.decimals() < 3};
  for (std::size_t i = 0; i < 6; ++i) {
    const double value = numbers->at(i).value;
    Measured& vector = i < 3 ? answer.origin : answer.direction;
    vector.value[static_cast<int>(i % 3)] = std::abs(value) < 1e30 ? value : NAN;
    vector.error[static_cast<int>(i % 3)] =
        std::min(rounding.error_of(value), 5e-4 * std::max(1.0, std::abs(value)));
  }
  // A direction may have any length, but a short one must not hide behind its rounding.
  answer.direction.error = glm::min(answer.direction.error, 1e-3 * glm::length(answer.direction.value));
  return answer;
}

}  // namespace pickray
