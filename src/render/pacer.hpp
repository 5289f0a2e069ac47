// Decides when a moving scene is drawn as a draft (at lower quality) to keep the frame rate up. It uses only
// numbers, so it can be tested without a window.
#pragma once

namespace pickray {

class Pacer {
 public:
  // Call once per frame, with the time since the previous frame and whether any view has changed. Returns
  // true if changed views should be drawn as drafts, and existing drafts should stay.
  bool wants_draft(double seconds, bool changed);

  // True while a draft is on the screen, so another frame is needed to replace it.
  bool needs_full_frame() const { return drafting_; }

 private:
  bool drafting_ = false;
  bool drew_in_full_ = false;  // the previous frame was drawn at full quality
  double full_seconds_ = 0;    // how long the last full-quality frame took
  double still_seconds_ = 1;
};

}  // namespace pickray
