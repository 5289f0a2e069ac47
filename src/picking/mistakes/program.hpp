// A mistake is a struct with its `words` and with `make`, which says what a program computes in place of
// a named value. The right method carries on from there, so the methods hold no trace of mistakes.
#pragma once

#include "picking/mistakes.hpp"

namespace pickray::mistakes {

using Notes = const Notebook&;
using Was = const Value&;  // what the value would have been

// Someone's picking code, as one mistake sees it.
struct Program {
  Method method;
  const ConventionRules& rules;
  const Lens& lens;
  Mistake mistake;
  std::vector<Slip>& slips;

  // `formula` is shown in the steps, where "@" stands for the right one.
  void computes(std::string_view name, std::string_view formula, Value (*compute)(Notes, Was)) {
    slips.push_back({mistake, name, formula, compute});
  }
  void negates(std::string_view name) {
    computes(name, "−(@)",
             [](Notes, Was was) { return was.size == 1 ? Value(-was.number()) : Value(-was.xyz()); });
  }

  bool uses(auto... any) const { return ((method == any) || ...); }
  bool unprojects() const { return uses(Method::unproject, Method::depth_buffer); }
};

}  // namespace pickray::mistakes
