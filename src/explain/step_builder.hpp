// Builds a step from its formulas. Each formula is written once, for column vectors and a correct program.
// The builder adapts it to the convention, to the mistakes that are switched on, and to the form asked for.
#pragma once

#include "explain/steps.hpp"
#include "explain/value_ids.hpp"

namespace pickray {

enum class StepForm {
  recorded,  // every value that the code computes
  shortest,  // the textbook form
  general,   // the textbook form for an image plane that may be off centre
};

struct StepContext {
  const Query& query;
  const Notebook& notes;
  StepForm form;

  const Lens& lens() const { return query.setup.lens; }
  const ConventionRules& rules() const { return query.setup.rules(); }
  bool is_changed_by_mistake(std::string_view id) const;

  // Some values are clearer if they are written out where they are used: z_0 as "−1", for example. This gives
  // that text, or nothing for a value that keeps its name and its own line.
  std::optional<std::string> written_out(std::string_view id) const;
};

// Results, lines and matrices whose values were never recorded are left out.
class StepBuilder {
 public:
  StepBuilder(const StepContext& context, StepId id, Space space, std::vector<std::string_view> results);

  void line(std::string_view id, std::string_view formula);
  // A line that is shown only when the step is expanded, or when a mistake changes it.
  void detail(std::string_view id, std::string_view formula);
  // A line that already has its mistakes written in.
  void finished_line(StepLine line);
  void matrix(std::string_view id);
  void offer_general_form() { step_.has_general_form = true; }

  // The remark says what the step does, and what its new symbols mean.
  Step finish(std::string remark);

  // The line that line() would add.
  StepLine make_line(std::string_view id, std::string_view formula) const;

 private:
  void add(std::string_view id, std::string_view formula, bool essential);
  std::string adapted(std::string_view formula) const;

  const StepContext* context_;
  Step step_;
};

}  // namespace pickray
