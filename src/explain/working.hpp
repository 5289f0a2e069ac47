// The steps as a person would write them out: the shortest true form, only what the method uses, and the hit.
// The screen, the worksheets and LaTeX show these. JSON and plain text keep to steps_of().
#pragma once

#include "explain/steps.hpp"

namespace pickray {

// `general` asks for the l..r form of the image point, which a lens shift needs anyway.
std::vector<Step> displayed_steps(const Trace& trace, bool general = false);

// The image window's lines, with any mistake written into l, r, b and t themselves.
std::vector<StepLine> written_lens(const Lens& lens, const Notebook& notes, bool general);

std::string remark_on(const Step& step, const Query& query);

// The ray against the nearest object that it meets, in that object's own space.
Step hit_step(const Trace& trace);

}  // namespace pickray
