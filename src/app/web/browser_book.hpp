// Learn in the web page: the course as an HTML document. It works before the app has started, and without
// WebGL. web/book.js shows what this writes, and sends the reader's input back.
#pragma once

#include <emscripten/val.h>

#include "app/app.hpp"
#include "app/book/notes.hpp"
#include "app/book/section.hpp"

namespace pickray {

class BrowserBook {
 public:
  BrowserBook();

  // From now on, the book shares the app's preferences and renderer.
  void attach(App& app) { app_ = &app; }
  Workspace& workspace() { return app_ != nullptr ? app_->workspace() : own_workspace_; }

  bool is_shown() const { return is_shown_; }
  // Shows the lesson page or the contents that the workspace has open.
  void show();
  void hide();
  // Passes the workspace's theme and latest message to the web page.
  void report();

  // A section is named by its index in the document. Each action is described in web/program.d.ts.
  void act(std::size_t section, const std::string& action, std::size_t item, glm::vec2 place,
           const std::string& text);
  void run_command(const std::string& command, std::size_t section, const std::string& text);
  emscripten::val parts_of(std::size_t section);
  emscripten::val figure_of(std::size_t section, FigureSettings settings);
  // Writes one more page, and saves the notes after the last. Returns the progress, from 0 to 1.
  double write_notes();

 private:
  struct Section {
    BookPage place;
    std::unique_ptr<LivePage> live;
    std::optional<Scene> pictured;  // the scene, settings and highlight of the pictures that were last sent
    FigureSettings pictured_with;
    std::string pictured_term;
  };

  void write_document(const Lesson* lesson);
  static std::string front_page();
  std::string lesson_links(const Lesson& lesson) const;
  void send_contents();
  void tick(const BookPage& place);
  void open_in_app(const Section& section);
  Renderer* renderer() const { return app_ != nullptr ? app_->renderer() : nullptr; }

  std::unique_ptr<Host> host_ = make_host();
  Workspace own_workspace_{*host_};
  App* app_ = nullptr;
  bool is_shown_ = false;
  std::optional<bool> sent_dark_;
  std::optional<Lesson> own_lesson_;  // a lesson from the user's file
  Chapters chapters_{Edition::live, {}};
  const Lesson* open_ = nullptr;  // null for the front page and for the short path
  std::string document_key_;
  std::vector<Section> sections_;
  std::optional<NotesWriter> notes_;
};

}  // namespace pickray
