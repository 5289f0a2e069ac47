// Writes lessons as one HTML file with no script: still figures, and answers that fold out.
#pragma once

#include "app/book/chapters.hpp"
#include "render/renderer.hpp"

namespace pickray {

// It writes a page at a time, so that the web page can stay responsive. The lessons must outlive it.
class NotesWriter {
 public:
  NotesWriter(std::vector<const Lesson*> lessons, bool short_path);

  // From 0 to 1.
  double progress() const { return static_cast<double>(next_) / static_cast<double>(pages_.size()); }
  bool is_finished() const { return next_ == pages_.size(); }
  // With no renderer, the figures lack their pictures of the 3D scene.
  void write_next_page(Renderer* renderer);
  std::string document() const;

 private:
  Chapters chapters_;
  std::vector<BookPage> pages_;
  std::size_t next_ = 0;
  std::string body_;
};

}  // namespace pickray
