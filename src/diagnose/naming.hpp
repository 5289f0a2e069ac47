// Which known mistakes give just these rays, or just these points.
#pragma once

#include <span>

#include "diagnose/imitation.hpp"

namespace pickray {

// All the smallest sets that reproduce every click, each in one form, the commonest first.
std::vector<Imitation> imitations_of(std::span<const Evidence> clicks);

// The single mistakes that would give right rays at all these clicks, and so cannot be ruled out.
std::vector<Imitation> hidden_mistakes(std::span<const Evidence> clicks);

// A cursor, from the top left, at which the most of these part company, if any do.
std::optional<glm::dvec2> telling_cursor(const std::vector<Imitation>& rivals, const TheirCamera& camera);

}  // namespace pickray
