#include "app/book/notes.hpp"

#include <fmt/format.h>

#include "app/book/section.hpp"
#include "course/built_in.hpp"

namespace pickray {

NotesWriter::NotesWriter(std::vector<const Lesson*> lessons, bool short_path)
    : chapters_{Edition::notes, std::move(lessons), short_path} {
  for (const Lesson* lesson : chapters_.lessons)
    std::ranges::copy(chapters_.pages_of(*lesson), std::back_inserter(pages_));
}

void NotesWriter::write_next_page(Renderer* renderer) {
  constexpr int figure_width = 680;
  constexpr float sharpness = 1.5F;  // pixels for each unit, so that the pictures print well
  const BookPage& place = pages_.at(next_);
  if (next_ == 0 || pages_[next_ - 1].lesson != place.lesson) body_ += chapters_.opening_html(*place.lesson);
  LivePage live(*place.lesson, place.index);
  live.show_with({{figure_width, figure_width * figure_height_ratio(place.page())}, sharpness}, renderer);
  body_ += section_html(live, place, chapters_);
  ++next_;
}

std::string NotesWriter::document() const {
  const bool is_course = chapters_.lessons.size() > built_in_lessons().size();
  const std::string title =
      escaped_html(is_course ? std::string(course_title) : chapters_.lessons.front()->title + ": notes");
  return fmt::format(R"(<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{0}</title>
<style>
{1}</style>
<body class="book notes">
<main><h1>{0}</h1>
<nav class="whole" aria-label="Contents">{2}</nav>
{3}</main>
</html>
)",
                     title, book_style_sheet(), chapters_.contents_html(nullptr, {}), body_);
}

}  // namespace pickray
