// Prints a diagnosis as text and as JSON.
#pragma once

#include "diagnose/fault/diagnosis.hpp"
#include "files/json.hpp"

namespace pickray {

// For the diagnosis of a whole report.
std::string diagnosis_text(const Diagnosis& diagnosis);
Json diagnosis_json(const Diagnosis& diagnosis);

// For the result of diagnose_direction(). These leave out the kind of fault, because one direction is not
// enough to identify it.
std::string direction_diagnosis_text(const Diagnosis& diagnosis);
Json direction_diagnosis_json(const Diagnosis& diagnosis);

// The headline, the details and the fix, each on lines of its own.
std::string description_text(const FaultDescription& description);
// Such as "y-not-flipped + window-units".
std::string explanation_text(MistakeSet explanation);
// A line for each, such as "Mistake: y-not-flipped".
std::string explanations_text(const std::vector<MistakeSet>& explanations);
Json explanations_json(const std::vector<MistakeSet>& explanations);

// A camera and its window in words, so that the user can spot a wrong assumption.
std::string describe(const CameraSetup& setup);

}  // namespace pickray
