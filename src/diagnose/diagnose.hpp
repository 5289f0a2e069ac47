// Names the mistakes behind a wrong direction, by making each of them and comparing.
#pragma once

#include <string>
#include <vector>

#include "files/json.hpp"
#include "files/typed_numbers.hpp"
#include "picking/derivation.hpp"

namespace pickray {

enum class Verdict { correct, explained, unexplained };

struct Explanation {
  MistakeSet mistakes;
  Method method;  // the first that reproduces the direction with them
};

struct Diagnosis {
  CameraSetup setup;
  Verdict verdict = Verdict::unexplained;
  std::optional<glm::dvec3> right_direction;  // none outside the viewport
  std::optional<double> error_degrees;
  std::vector<Explanation> explanations;  // all the smallest sets, of up to three mistakes
  std::optional<glm::dvec2> better_cursor;
  std::string advice;
  std::string origin_remark;  // empty if no origin was given
};

// The direction may have any length but 0, and be rounded to three decimals, or to two if it says so.
Diagnosis diagnose(const CameraSetup& setup, glm::dvec2 cursor, const TypedRay& ray);

// The camera and window that a diagnosis is for, in words, so that a wrong assumption can be seen.
std::string describe(const CameraSetup& setup);

std::string headline_of(const Diagnosis& diagnosis);
// What one direction cannot show.
std::string limits_of(const Diagnosis& diagnosis);
std::string diagnosis_text(const Diagnosis& diagnosis);
Json diagnosis_json(const Diagnosis& diagnosis);

}  // namespace pickray
