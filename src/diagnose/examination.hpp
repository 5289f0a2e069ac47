// Takes a program through the levels.
#pragma once

#include "diagnose/finding.hpp"
#include "diagnose/levels.hpp"

namespace pickray {

struct LevelResult {
  Level level;
  std::optional<Finding> finding;  // none if the program did not get through its questions
  std::string trouble{};           // then this says why

  bool passed() const { return finding && finding->shape.fault == Fault::none; }
  Fault fault() const { return finding ? finding->shape.fault : Fault::unknown; }
  // What went wrong and how to mend it.
  std::string explanation() const;
};

class Examination {
 public:
  // `patience` is the seconds allowed for one answer. The first, which includes starting up, has twice that.
  Examination(std::unique_ptr<Channel> program, Convention convention, double patience);

  // Does all that can be done without waiting for longer than this. Returns true once every level has a
  // result.
  bool advance(double seconds_to_wait);
  bool is_done() const { return results_.size() == levels.size(); }
  const std::vector<LevelResult>& results() const { return results_; }

 private:
  void end_level();

  Interview interview_;
  Convention convention_;
  double patience_;
  std::vector<Question> questions_;
  std::vector<Answer> answers_;
  std::vector<LevelResult> results_;
};

std::string results_text(const std::vector<LevelResult>& results);
Json results_json(const std::vector<LevelResult>& results);
std::string results_junit(const std::vector<LevelResult>& results);

}  // namespace pickray
