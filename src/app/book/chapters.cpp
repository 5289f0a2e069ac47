#include "app/book/chapters.hpp"

#include <fmt/format.h>

#include "course/built_in.hpp"
#include "explain/theme.hpp"
#include "files/assets.hpp"
#include "workspace/preferences.hpp"

namespace pickray {
namespace {

bool is_built_in(const Lesson& lesson) {
  return find_lesson(lesson.name) != nullptr;
}

std::string color_variables(bool dark) {
  std::string css = fmt::format("color-scheme:{};", dark ? "dark" : "light");
  for (const auto& [name, color] : named_colors(theme_for(dark)))
    css += fmt::format("--{}:#{};", name, hex_of(color));
  return css;
}

// `target` is "#lesson=NAME:PAGE", or "#PAGE" for a page of `lesson`.
std::optional<BookPage> linked_page(const Lesson& lesson, std::string_view target) {
  constexpr std::string_view key = "#lesson=";
  const Lesson* linked = &lesson;
  std::string_view page = target.substr(1);
  if (target.starts_with(key)) {
    const std::size_t colon = target.find(':');
    linked = find_lesson(target.substr(0, colon).substr(key.size()));
    page = colon == std::string_view::npos ? "1" : target.substr(colon + 1);
  }
  const auto index = linked != nullptr ? find_page(*linked, page) : std::nullopt;
  return index ? std::optional(BookPage{linked, *index}) : std::nullopt;
}

}  // namespace

std::string BookPage::anchor() const {
  // A lesson with no Markdown file may give two pages one id.
  const bool is_repeated = find_page(*lesson, page().id) != index;
  return fmt::format("{}.{}{}", is_built_in(*lesson) ? lesson->name : "own", page().id,
                     is_repeated ? fmt::format(".{}", index + 1) : "");
}

std::vector<BookPage> Chapters::pages_of(const Lesson& lesson) const {
  std::vector<BookPage> pages;
  for (std::size_t i = 0; i < lesson.pages.size(); ++i) {
    if (!short_path || lesson.pages[i].on_short_path) pages.push_back({&lesson, i});
  }
  return pages;
}

std::string Chapters::address_of(const BookPage& place) const {
  if (edition == Edition::notes || !is_built_in(*place.lesson)) return "#" + place.anchor();
  return fmt::format("#lesson={}:{}{}", place.lesson->name, place.page().id,
                     short_path && place.page().on_short_path ? "&short-path" : "");
}

HtmlStyle Chapters::style_for(const Lesson& lesson) const {
  const auto address = [this, &lesson](const std::string& target) -> std::string {
    if (target.starts_with("#mistake=")) return edition == Edition::live ? target : "";
    const auto place = linked_page(lesson, target);
    if (!place) return "#";
    const bool is_listed = std::ranges::count(lessons, place->lesson->name, &Lesson::name) > 0 &&
                           (!short_path || place->page().on_short_path);
    return edition == Edition::live || is_listed ? address_of(*place) : "#";
  };
  return {.address_of = address, .page_heading_level = lesson_heading_level() + 1};
}

std::string Chapters::contents_html(const Lesson* open, const std::set<std::string>& done) const {
  const auto entry = [&](const BookPage& place, const std::string& title, bool is_done) {
    return fmt::format(R"(<a href="{}">{}{}</a>)", escaped_html(address_of(place)),
                       is_done ? R"(<span class="tick" role="img" aria-label="Done:">✓</span> )" : "",
                       escaped_html(title));
  };
  std::string html;
  for (const Lesson* lesson : lessons) {
    const std::vector<BookPage> pages = pages_of(*lesson);
    if (pages.empty()) continue;
    const bool is_open = open == nullptr || open->name == lesson->name;
    std::string items;
    bool all_done = true;
    for (const BookPage& place : pages) {
      const bool is_done = done.contains(progress_key(*lesson, place.page()));
      all_done = all_done && is_done;
      items += fmt::format(R"(<li data-anchor="{}">{}</li>)", escaped_html(place.anchor()),
                           entry(place, place.page().title, is_done));
    }
    html += fmt::format(R"(<li{}>{}{}</li>)", is_open ? R"( class="open")" : "",
                        entry(pages.front(), numbered_title(*lesson), all_done),
                        is_open ? "<ul>" + items + "</ul>" : "");
  }
  return R"(<ul class="lessons">)" + html + "</ul>";
}

std::string Chapters::opening_html(const Lesson& lesson) const {
  return fmt::format(R"(<div class="opening"><h{0}>{1}</h{0}>{2}</div>)", lesson_heading_level(),
                     escaped_html(numbered_title(lesson)), html_of(lesson.opening, style_for(lesson)));
}

std::vector<const Lesson*> whole_course() {
  std::vector<const Lesson*> lessons;
  for (const Lesson& lesson : built_in_lessons()) lessons.push_back(&lesson);
  lessons.push_back(&reference_lesson());
  return lessons;
}

std::string numbered_title(const Lesson& lesson) {
  const auto number = number_of(lesson);
  return number ? fmt::format("{} {}", *number, lesson.title) : lesson.title;
}

std::string book_style_sheet() {
  return fmt::format(":root{{{}}}\n:root.dark{{{}}}\n{}", color_variables(false), color_variables(true),
                     asset("book.css"));
}

}  // namespace pickray
