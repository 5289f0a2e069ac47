// Which pages a document has, and its parts that are not pages: the contents, and each lesson's opening.
#pragma once

#include <set>

#include "course/book/html.hpp"
#include "course/lesson.hpp"

namespace pickray {

// The same generator writes the web page's live book, and the notes, which have no script.
enum class Edition { live, notes };

struct BookPage {
  const Lesson* lesson;
  std::size_t index;

  const Page& page() const { return lesson->pages.at(index); }
  // The id of its section in the HTML.
  std::string anchor() const;
};

struct Chapters {
  Edition edition;
  std::vector<const Lesson*> lessons;  // all that the contents list
  bool short_path = false;             // only the pages of the short path are listed

  std::vector<BookPage> pages_of(const Lesson& lesson) const;
  std::string address_of(const BookPage& place) const;
  // Resolves the links in the text of this lesson.
  HtmlStyle style_for(const Lesson& lesson) const;
  // The notes have one more level of headings than the book, which shows a lesson at a time.
  int lesson_heading_level() const { return edition == Edition::notes || short_path ? 2 : 1; }

  // Lists the pages of `open` lessons, or of all if `open` is null. `done` has the keys of the pages to tick.
  std::string contents_html(const Lesson* open, const std::set<std::string>& done) const;
  std::string opening_html(const Lesson& lesson) const;
};

// The course's lessons, and then its formula sheet and glossary.
std::vector<const Lesson*> whole_course();

// "4 View to world", or only the title for a lesson that is not in the course.
std::string numbered_title(const Lesson& lesson);

// The style sheet of both editions, with the colours of both themes.
std::string book_style_sheet();

}  // namespace pickray
