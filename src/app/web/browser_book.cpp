#include "app/web/browser_book.hpp"

#include <fmt/format.h>

#include "app/book/figure_image.hpp"
#include "app/web/web_page.hpp"
#include "course/built_in.hpp"
#include "figures/page/description.hpp"
#include "figures/page/page_text.hpp"
#include "workspace/link.hpp"

namespace pickray {
namespace {

using emscripten::val;

val picture_for_script(const ScenePicture& picture) {
  std::vector<glm::u8vec4> pixels;
  pixels.reserve(picture.image.pixels.size());
  for (const glm::u8vec3 pixel : picture.image.pixels) pixels.emplace_back(pixel, 255);
  val result = rect_for_script(picture.rect);
  result.set("pixels", val::global("Uint8ClampedArray")
                           .new_(view_of({reinterpret_cast<const char*>(pixels.data()), 4 * pixels.size()})));
  result.set("pixelsAcross", picture.image.size.x);
  result.set("opacity", picture.opacity);
  result.set("isBackground", picture.is_background);
  return result;
}

val handles_for_script(const LivePage& live) {
  val list = val::array();
  for (const Handle& handle : live.handles()) {
    val entry = rect_for_script({handle.at, handle.at});
    entry.set("name", name_of(handle));
    list.call<void>("push", entry);
  }
  return list;
}

// A lesson file may be opened again after an edit, so a user's lesson is told apart by its text.
std::string key_of(const Lesson& lesson) {
  std::string key = lesson.name;
  for (const Page& page : lesson.pages) key += page.title + html_of(page.prose, {});
  return key;
}

}  // namespace

BrowserBook::BrowserBook() {
  own_workspace_.preferences = own_workspace_.saved_preferences =
      load_preferences(*host_, own_workspace_.warnings);
  web_page().call<void>("setBookStyle", book_style_sheet());
}

void BrowserBook::show() {
  const Workspace& from = workspace();
  const LessonRun* run = from.open_page() != nullptr ? &from.lesson.value() : nullptr;
  const Lesson* lesson = run != nullptr ? find_lesson(run->lesson.name) : nullptr;
  const bool is_own = run != nullptr && lesson == nullptr;
  const bool short_path = lesson != nullptr && from.follows_short_path;
  std::string key = lesson != nullptr ? lesson->name : "the contents";
  if (short_path) key = "the short path";
  if (is_own) key = key_of(run->lesson);
  is_shown_ = true;
  report();
  if (std::exchange(document_key_, key) != key) {
    notes_.reset();
    if (is_own) lesson = &own_lesson_.emplace(run->lesson);
    chapters_ = {Edition::live, is_own ? std::vector{lesson} : whole_course(), short_path};
    write_document(lesson);
  }
  send_contents();

  std::string anchor;
  for (std::size_t i = 0; run != nullptr && i < sections_.size(); ++i) {
    Section& section = sections_[i];
    if (section.place.lesson->name != run->lesson.name || section.place.index != run->page_index) continue;
    if (i > 0) anchor = section.place.anchor();  // the first page is shown with the lesson's opening
    if (run->round == 0 && from.scene() == run->scene()) continue;
    section.live->act([&](Workspace& page) {
      while (page.lesson.value().round < run->round) ask_again(page);
      transition_to(page, from.scene());
    });
  }
  web_page().call<void>("showBook", anchor);
}

void BrowserBook::hide() {
  if (std::exchange(is_shown_, false)) web_page().call<void>("hideBook");
}

void BrowserBook::report() {
  Workspace& from = workspace();
  if (std::exchange(sent_dark_, from.preferences.dark) != from.preferences.dark)
    web_page().call<void>("setBookTheme", from.preferences.dark);
  if (is_shown_ && !from.status.empty()) web_page().call<void>("showNotice", std::exchange(from.status, ""));
  if (app_ == nullptr && !from.error.empty())
    web_page().call<void>("showNotice", std::exchange(from.error, ""));
}

void BrowserBook::write_document(const Lesson* lesson) {
  sections_.clear();
  open_ = chapters_.short_path ? nullptr : lesson;
  std::string html = lesson == nullptr ? front_page() : "";
  if (chapters_.short_path)
    html =
        "<h1>The short path</h1><p>These pages lead to one working ray and one hit, in a single class.</p>";
  for (const Lesson* one : chapters_.lessons) {
    const std::vector<BookPage> pages = chapters_.pages_of(*one);
    if (pages.empty() || (!chapters_.short_path && one != lesson)) continue;
    html += chapters_.opening_html(*one);
    for (const BookPage& place : pages) {
      Section& section = sections_.emplace_back();
      section.place = place;
      section.live = std::make_unique<LivePage>(*one, place.index);
      html += section_html(*section.live, place, chapters_);
    }
  }
  if (open_ != nullptr) html += lesson_links(*open_);
  const std::string title = open_ != nullptr ? open_->title : std::string(course_title);
  web_page().call<void>("setBookDocument", html, title + " – pickray");
}

std::string BrowserBook::front_page() {
  return fmt::format(
      R"(<h1>{}</h1><p>This course shows you how to find the object that is under the mouse. Its figures are live, and most pages have a small task.</p>)"
      R"(<p class="controls"><button class="primary" data-command="resume">Start or continue the course</button> )"
      R"(<a class="button" href="#short-path">Take the short path</a></p>)"
      R"(<p>The short path leads to one working ray and one hit, in a single class.</p>)"
      R"(<nav class="whole" aria-label="Every page"></nav>)",
      course_title);
}

std::string BrowserBook::lesson_links(const Lesson& lesson) const {
  const auto here = std::ranges::find(chapters_.lessons, &lesson);
  if (here + 1 == chapters_.lessons.end()) return "";
  return fmt::format(R"(<p><a class="button primary" href="{}">Next: {}</a></p>)",
                     escaped_html(chapters_.address_of({here[1], 0})),
                     escaped_html(numbered_title(*here[1])));
}

void BrowserBook::send_contents() {
  web_page().call<void>("setBookContents",
                        chapters_.contents_html(open_, workspace().saved_preferences.pages_done));
}

void BrowserBook::tick(const BookPage& place) {
  if (!workspace().saved_preferences.pages_done.insert(progress_key(*place.lesson, place.page())).second)
    return;
  write_preferences(workspace());
  send_contents();
}

void BrowserBook::act(std::size_t section, const std::string& action, std::size_t item, glm::vec2 place,
                      const std::string& text) {
  LivePage& live = *sections_.at(section).live;
  if (action == "point") live.point_at(place);
  if (action == "grab") live.grab(item, place);
  if (action == "drag") live.drag_to(place);
  if (action == "let go") live.let_go();
  if (action == "put") live.put(item, place);
  if (action == "nudge") live.nudge(item, place);
  if (action == "click") live.act(click_at_cursor);
  if (action == "light") live.act([&](Workspace& page) { highlight_term(page, text); });
  if (action == "guess")
    live.act([&](Workspace& page) { guess_mistake(page, live.page().mystery.value().among.at(item).key); });
  if (action == "check") {
    live.act([&](Workspace& page) { type_answer(page, text); });
    live.act(check_answer);
  }
  if (const auto help = help_button_for(live.run()); help && action == "help") live.act(help->action);
  if (live.is_done() || (action == "read" && !live.page().asks_something())) tick(sections_[section].place);
}

void BrowserBook::open_in_app(const Section& section) {
  Workspace& to = workspace();
  start_lesson(to, *section.place.lesson, section.place.index);
  while (to.lesson.value().round < section.live->run().round) ask_again(to);
  transition_to(to, section.live->workspace().scene());
  advance_transition(to, HUGE_VAL);
  to.lesson.value().revealed = section.live->run().revealed;
  to.follows_short_path = chapters_.short_path;
}

void BrowserBook::run_command(const std::string& command, std::size_t section, const std::string& text) {
  Workspace& to = workspace();
  if (command == "theme") return toggle_theme(to);
  if (command == "worksheet") return download_worksheet(to);
  if (command == "resume") {
    leave_lesson(to);
    resume_course(to);
    web_page().call<void>("goTo", place_link(to));
    return show();
  }
  if (section < sections_.size()) open_in_app(sections_[section]);
  if (command == "link") return copy_link(to);
  if (app_ == nullptr)
    return show_status(to, "That needs WebGL 2, which this browser lacks or has switched off.");
  if (command == "explore") toggle_exploring(to);
  if (command == "mistake") follow_link(to, text);
  if (command == "explore screen" || command == "editor") show_explore_screen(to);
  if (command == "editor") start_own_method(to);
  if (command == "fix screen") show_fix_screen(to);
  if (command == "present" && to.open_page() == nullptr) resume_course(to);
  if (command == "present") toggle_presenting(to);
}

val BrowserBook::parts_of(std::size_t section) {
  const Section& one = sections_.at(section);
  val parts = val::object();
  for (const auto& [name, html] : live_parts_of(*one.live, chapters_, *one.place.lesson))
    parts.set(name, html);
  return parts;
}

val BrowserBook::figure_of(std::size_t section, FigureSettings settings) {
  Section& one = sections_.at(section);
  LivePage& live = *one.live;
  settings.dark = workspace().preferences.dark;
  if (live.renderer() != renderer()) one.pictured.reset();
  live.show_with(settings, renderer());
  const SvgLayers layers = svg_layers_of(live);
  const bool has_view = live.figures().front().view.has_value();
  val figure = val::object();
  figure.set("under", layers.under);
  figure.set("over", layers.over);
  figure.set("handles", handles_for_script(live));
  figure.set("litTerm", live.workspace().lit_term);
  figure.set("lacksScene", has_view && renderer() == nullptr);
  {
    const StyleInUse style(live.figure_style());
    figure.set("description", live_description(live.figures(), live.input()));
  }

  // Reading pictures back from the GPU is slow, so they are sent only if they may have changed.
  const std::string term = has_view ? live.workspace().lit_term : "";
  if (one.pictured == live.workspace().scene() && one.pictured_with == settings && one.pictured_term == term)
    return figure;
  one.pictured = live.workspace().scene();
  one.pictured_with = settings;
  one.pictured_term = term;
  val list = val::array();
  for (const ScenePicture& picture : scene_pictures_of(live))
    list.call<void>("push", picture_for_script(picture));
  figure.set("pictures", list);
  return figure;
}

double BrowserBook::write_notes() {
  if (!notes_) notes_.emplace(chapters_.lessons, chapters_.short_path);
  notes_->write_next_page(renderer());
  if (!notes_->is_finished()) return notes_->progress();
  save_bytes(workspace(), "pickray-notes.html", notes_->document());
  notes_.reset();
  return 1;
}

}  // namespace pickray
