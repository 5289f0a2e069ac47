// What the definition of a mistake is written with. A mistake is a struct with these members:
//
//   words   its id and its description, for the user
//   traits  what the diagnosis and the Mistakes panel need to know about it
//   make    the formulas that a program with this mistake uses in place of the correct ones
//   change  in place of `make`, for a mistake that changes one of the HitRules and no formula
//   fit     only if it involves an unknown number: estimates that number from a reported ray
//
// The methods run unchanged with the replaced values, so they contain no code for mistakes. The switches,
// the displayed formulas and the diagnosis all use the replacements that `make` lists.
#pragma once

#include "picking/mistakes/traits.hpp"

namespace pickray::mistakes {

using Notes = const Notebook&;
using Original = const Value&;  // the value that is being replaced
using Was = Original;           // the name in earlier releases

// The picking program that a mistake is being put into.
struct Program {
  Method method;
  const ConventionRules& rules;
  const Lens& lens;
  Mistake mistake;
  std::vector<Replacement>& slips;
  std::size_t variant = 0;  // see MistakeVariant

  // `formula` is shown in the steps. In it, "@" stands for the formula that it replaces.
  void computes(std::string_view name, std::string_view formula, Value (*compute)(Notes, Original)) {
    slips.push_back({mistake, name, formula, compute});
  }
  // Sets Replacement::inline_formula for the value that was replaced last.
  void inlines_as(std::string_view formula) { slips.back().inline_formula = formula; }
  void negates(std::string_view name) {
    computes(name, "−(@)", [](Notes, Original value) {
      return value.size == 1 ? Value(-value.number()) : Value(-value.xyz());
    });
  }

  bool uses(auto... any) const { return ((method == any) || ...); }
  bool unprojects() const { return uses(Method::unproject, Method::depth_buffer); }
};

inline void starts_at_eye(Program& program) {
  program.computes("origin", "eye", [](Notes n, Original) { return n["eye"]; });
}

}  // namespace pickray::mistakes
