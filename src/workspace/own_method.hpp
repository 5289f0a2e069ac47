// Someone's own program as a sixth method. It is asked one question at a time, and never waited for.
#pragma once

#include <deque>

#include "diagnose/finding.hpp"
#include "diagnose/interview.hpp"
#include "picking/spaces.hpp"

namespace pickray {

class OwnMethod {
 public:
  explicit OwnMethod(std::unique_ptr<Channel> program) : interview_(std::move(program)) {}

  // Takes any answer, and asks the next question: about `now` first, and then about cursors all over its
  // view. Returns true if there is something new to show.
  bool follow(const Question& now);
  bool is_waiting() const { return interview_.is_waiting(); }
  void wait(double seconds) const { interview_.wait(seconds); }

  // The latest answer for the real cursor. It may be to an earlier question.
  const std::optional<Answer>& answer() const { return answer_; }
  // None unless that answer is a ray.
  std::optional<Ray<Space::world>> ray() const;
  bool ray_is_right() const { return ray_is_right_; }
  // From the cursors all over the view, once they are all answered.
  const std::optional<Finding>& finding() const { return finding_; }
  // Empty while all is well.
  std::string trouble() const;

 private:
  void take(const Answer& answer);

  Interview interview_;
  std::optional<Answer> answer_;
  bool ray_is_right_ = false;
  bool asking_about_cursor_ = false;
  bool slow_ = false;

  std::optional<CameraSetup> surveyed_;
  std::deque<Question> survey_left_;
  std::vector<Answer> survey_;
  std::optional<Finding> finding_;
};

}  // namespace pickray
