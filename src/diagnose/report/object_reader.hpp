// Collects the objects of a report from its entries.
#pragma once

#include <set>

#include "diagnose/report/entries.hpp"
#include "diagnose/report/report.hpp"

namespace pickray {

inline constexpr std::size_t most_objects = 1000;  // more would slow the diagnosis down

class ObjectReader {
 public:
  // A model matrix with no translation does not show its own layout, so it is read in the same layout as the
  // camera's matrices.
  explicit ObjectReader(bool matrices_are_by_rows) : by_rows_(matrices_are_by_rows) {}

  // Ignores an entry that is not about an object.
  void take(const ReportEntry& entry);
  // The objects so far. If an object is printed again after this call, the new one takes the old one's place
  // in the list. If they are all printed again, they are in their new order.
  const ReportedObjects& objects_for_click();
  bool has_too_many() const { return has_too_many_; }

 private:
  struct OpenObject {
    std::string name;
    std::optional<ReportedShape> shape{}, bounds{};
    glm::dmat4 model{1};
    double model_error = 0, shape_error = 0;
  };

  void take_model(const ReportEntry& entry, OpenObject& object) const;
  void close();

  bool by_rows_;
  bool has_too_many_ = false;
  std::optional<OpenObject> open_;
  ReportedObjects objects_;  // as they were at the last click
  ReportedObjects printed_since_click_;
  // This includes objects that were left out, such as one whose model matrix has no inverse.
  std::set<std::string> names_since_click_;
};

// The name without any quotes, or `no_object` for a word such as "null".
std::string name_in(const ReportEntry& entry);

}  // namespace pickray
