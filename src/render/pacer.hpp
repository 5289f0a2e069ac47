// Decides when a moving picture is drawn as a draft. It takes only numbers, so it needs no window.
#pragma once

namespace pickray {

class Pacer {
 public:
  // Once a frame, with the time since the frame before, and whether any view's shot has changed.
  // Returns true if what has changed is to be a draft, and what is a draft is to stay one.
  bool wants_draft(double seconds, bool changed);

  // A draft is on the screen, so more frames must come.
  bool owes_full_picture() const { return drafting_; }

 private:
  bool drafting_ = false;
  bool drew_in_full_ = false;  // in the frame before
  double full_seconds_ = 0;    // what a frame took, the last time that it was drawn in full
  double still_seconds_ = 1;
};

}  // namespace pickray
