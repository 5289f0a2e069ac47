// What one click picked, and what it should have picked according to the report's objects.
#pragma once

#include "diagnose/fault/click.hpp"
#include "diagnose/fault/hits/hit_program.hpp"

namespace pickray {

// A ray that passes within the report's tolerances of an object's edge may hit it or miss it. So this class
// tests several rays around the correct one.
class ReportedPick {
 public:
  // The click, its camera and the reported click must outlive it.
  ReportedPick(const Click& click, const ReportedClick& reported);

  const Click& click() const { return *click_; }
  const ReportedClick& reported() const { return *reported_; }
  // The correct ray. Its origin is moved along it, to the place where the user's ray starts.
  const Line& correct_ray() const { return rays_.front().line; }
  // The nearest surface that is drawn under the cursor.
  const std::optional<ObjectHit>& expected() const { return acceptable_hits_.front(); }
  std::string_view name_of(const std::optional<ObjectHit>& hit) const;

  // Whether the report has an object with this name. For `no_object`, it is true if the report has any
  // objects.
  bool has_object(std::string_view name) const;
  // Whether the report's camera shows this object under the cursor, give or take a few pixels.
  bool shows(std::string_view name) const;

  // Whether the report says enough about this click's pick to compare it with a simulated program's pick.
  bool can_be_compared() const;
  // True if an object is under the cursor, but the report does not say whether the program found it.
  bool lacks_result() const { return expected() && !reported_->hit && !can_be_compared(); }
  bool is_reproduced_by(const HitProgram& program) const;
  bool is_wrong() const;

 private:
  struct NearbyRay {
    Line line;
    glm::dvec3 sideways{0};  // the unit direction in which it was moved, or 0 for the middle ray
  };

  std::vector<NearbyRay> rays_around(const Line& ray, double pixel_tolerance) const;
  std::optional<ObjectHit> visible_hit(const NearbyRay& ray) const;
  std::optional<ObjectHit> hit_at_same_depth(std::string_view name, const ObjectHit& nearest,
                                             const NearbyRay& ray) const;
  std::optional<ObjectHit> hit_through_back_faces(std::string_view name, const NearbyRay& ray) const;
  std::vector<std::optional<ObjectHit>> acceptable_hits(double pixel_tolerance) const;
  bool agrees_with_one_of(const std::vector<std::optional<ObjectHit>>& hits) const;

  const Click* click_;
  const ReportedClick* reported_;
  std::vector<NearbyRay> rays_;
  std::vector<std::optional<ObjectHit>> acceptable_hits_;
};

}  // namespace pickray
