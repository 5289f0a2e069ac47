#include "render/pacer.hpp"

namespace pickray {

bool Pacer::wants_draft(double seconds, bool changed) {
  // All in seconds.
  constexpr double slow_frame = 0.04;  // too slow for continuous movement
  constexpr double stall = 0.3;        // too slow even for a single change
  constexpr double rest = 0.2;         // longer than the gaps between the events of a drag

  // A single change, such as a click, is drawn at full quality even if that is slow, because a draft would
  // flash.
  const bool moving = changed && still_seconds_ < rest;
  if (drew_in_full_) full_seconds_ = seconds;
  still_seconds_ = changed ? 0 : still_seconds_ + seconds;
  const bool was_drafting = drafting_;
  if (was_drafting) {
    drafting_ = still_seconds_ < rest;
  } else {
    drafting_ = changed && full_seconds_ > (moving ? slow_frame : stall);
  }
  drew_in_full_ = !drafting_ && (changed || was_drafting);
  return drafting_;
}

}  // namespace pickray
