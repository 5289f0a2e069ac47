// What is shown under one step's heading, set in rows that fit the panel.
#pragma once

#include "explain/steps.hpp"
#include "ui/kit/draw.hpp"

namespace pickray {

enum class Depth { heading, faults, key_lines, all_lines, explained };

class StepBody {
 public:
  // A secret step shows its formulas but none of their numbers.
  StepBody(const Step& step, Depth depth, bool secret, float width);

  float height() const { return height_; }
  void draw(glm::vec2 corner) const;

 private:
  struct Piece {
    enum class Kind { formula, prose, brackets } kind;
    glm::vec2 at;
    std::string text;
    Color color;
  };

  void add_equation(const Step& step, const StepLine& line, bool secret);
  // Starts at `x` in the current row, goes on at `indent` in further rows, and returns where it ends.
  float add_wrapped(float x, float indent, std::string_view text, Color color);
  void add_matrix(const Step& step, std::string_view name);
  void add_prose(std::string_view text, Color color);
  void add_formula(float x, std::string text, Color color);

  float width_;
  float height_ = 0;
  bool half_row_free_ = false;
  std::vector<Piece> pieces_;
};

}  // namespace pickray
