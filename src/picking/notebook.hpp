// Records the intermediate values of a derivation. A method passes each one through `note(name, value)` and
// continues with the result, so the values that are shown are the values that were used.
// This is also how a mistake is made: the notebook returns a wrong value, and the method continues with it.
#pragma once

#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "picking/spaces.hpp"

namespace pickray {

// Use this in place of a Notebook when only the ray is needed. It records nothing and costs nothing.
struct NoNotes {
  template <typename V>
  V operator()(std::string_view /*name*/, V value) const {
    return value;
  }
};

// A number, a vector of two to four numbers, or a 4 by 4 matrix for column vectors.
struct Value {
  static constexpr int matrix_size = 16;

  int size = 1;
  glm::dmat4 matrix{0};  // a number or a vector is kept in the first column

  Value() = default;
  Value(double number) { matrix[0].x = number; }
  Value(glm::dvec2 v) : size(2) { matrix[0] = glm::dvec4(v, 0, 0); }
  Value(glm::dvec3 v) : size(3) { matrix[0] = glm::dvec4(v, 0); }
  Value(glm::dvec4 v) : size(4) { matrix[0] = v; }
  Value(const glm::dmat4& m) : size(matrix_size), matrix(m) {}

  double number() const { return matrix[0].x; }
  glm::dvec3 xyz() const { return glm::dvec3(matrix[0]); }
  glm::dvec4 xyzw() const { return matrix[0]; }
  bool is_matrix() const { return size == matrix_size; }
};

class Notebook;
enum class Mistake;

// The wrong formula that a mistake uses for one named value.
struct Replacement {
  Mistake mistake;
  std::string_view name;
  std::string_view formula;  // as it is displayed; "@" stands for the formula that it replaces
  Value (*compute)(const Notebook& notes, const Value& original);
  // A simpler way to write `formula` when it is substituted into another formula. Usually there is none.
  std::string_view inline_formula{};
};
using Slip = Replacement;  // the name in earlier releases

struct Entry {
  std::string_view name;
  Value value;
  std::vector<Replacement> slips;  // the replacements that changed the value, in the order of application
};

class Notebook {
 public:
  explicit Notebook(std::vector<Replacement> replacements = {});

  // `name` must outlive the notebook, as a string literal does.
  template <typename V>
  V operator()(std::string_view name, V value) {
    if constexpr (std::is_arithmetic_v<V>) {
      return static_cast<V>(record(name, static_cast<double>(value)).number());
    } else if constexpr (requires { value.matrix; }) {
      return {decltype(value.matrix)(record(name, glm::dmat4(value.matrix)).matrix)};
    } else {
      using Vector = decltype(value.vec());
      return V::from(Vector(record(name, glm::vec<Vector::length(), double>(value.vec())).xyzw()));
    }
  }

  // Adds or overwrites a value. No mistake is applied to it.
  void set(std::string_view name, const Value& value);

  const Entry* find(std::string_view name) const;
  // Throws std::out_of_range for a name that was never noted.
  const Value& operator[](std::string_view name) const;
  const std::vector<Entry>& entries() const { return entries_; }

 private:
  const Value& record(std::string_view name, const Value& value);

  std::vector<Replacement> replacements_;
  std::vector<Entry> entries_;
};

}  // namespace pickray
