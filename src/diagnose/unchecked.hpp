// What a report could not show, and what to print or click next.
#pragma once

#include "diagnose/finding.hpp"
#include "diagnose/naming.hpp"

namespace pickray {

void note_what_is_checked(Finding& finding, std::span<const Evidence> clicks, std::size_t camera_count);

// These set the finding's advice, and the cursor to try.
void advise_on_right_rays(Finding& finding, std::span<const Evidence> clicks);
void advise_on_wrong_rays(Finding& finding, std::span<const Evidence> clicks,
                          const std::vector<Imitation>& rivals);

}  // namespace pickray
