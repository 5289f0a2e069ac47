// Every intermediate value of a derivation passes through `note(name, value)`, which returns it.
// A Notebook keeps the values, so what is shown is what was used. It is also where a mistake gets in:
// it may hand back another value, and the method carries on with that.
#pragma once

#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "picking/spaces.hpp"

namespace pickray {

// For when only the ray is wanted. It compiles to nothing.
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

// What a mistake computes in place of one named value.
struct Slip {
  Mistake mistake;
  std::string_view name;
  std::string_view formula;  // "@" stands for the formula that it would have been
  Value (*compute)(const Notebook& notes, const Value& was);
};

struct Entry {
  std::string_view name;
  Value value;
  std::vector<Slip> slips;  // those that changed it
};

class Notebook {
 public:
  explicit Notebook(std::vector<Slip> slips = {});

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

  // Adds a value or replaces one, with no mistake getting in.
  void set(std::string_view name, const Value& value);

  const Entry* find(std::string_view name) const;
  // Throws std::out_of_range for a name that was never noted.
  const Value& operator[](std::string_view name) const;
  const std::vector<Entry>& entries() const { return entries_; }

 private:
  const Value& record(std::string_view name, const Value& value);

  std::vector<Slip> slips_;
  std::vector<Entry> entries_;
};

}  // namespace pickray
