// The real app in this process, fed with events and drawn a frame at a time.
#pragma once

#include "app/app.hpp"
// After the loader.
#include <GLFW/glfw3.h>
#include <imgui_internal.h>

#include <map>

#include "course/lesson_file.hpp"
#include "scene/scene_file.hpp"
#include "support/checks.hpp"
#include "ui/kit/draw.hpp"
#include "workspace/actions.hpp"

namespace pickray::test {

using Letters = std::map<std::pair<float, float>, char>;

inline Letters letters_by_place() {
  Letters letters;
  const auto add = [&](const ImVector<ImFontGlyph>& glyphs) {
    for (const ImFontGlyph& glyph : glyphs) {
      if (glyph.Visible != 0)
        letters[{glyph.U0, glyph.V0}] = glyph.Codepoint < 128 ? static_cast<char>(glyph.Codepoint) : '?';
    }
  };
#if IMGUI_VERSION_NUM >= 19200
  const auto& sizes = ImGui::GetIO().Fonts->Builder->BakedPool;
  for (int i = 0; i < sizes.Size; ++i) add(sizes[i].Glyphs);
#else
  for (const ImFont* font : ImGui::GetIO().Fonts->Fonts) add(font->Glyphs);
#endif
  return letters;
}

inline Lesson lesson_at(const std::string& name) {
  Warnings warnings;
  Progress progress;
  return open_lesson(source_file(name), warnings, progress);
}

// So that a test neither reads nor changes the user's own preferences.
struct OwnSettings {
  OwnSettings() { setenv("XDG_CONFIG_HOME", settings.path().c_str(), 1); }
  Scratch settings;
};

class DrivenApp : private OwnSettings, public App {
 public:
  explicit DrivenApp(glm::ivec2 size = {1280, 720}, std::optional<Desktop> treat_as = {})
      : App({size, true, treat_as}) {
    show_document(workspace(), Document(built_in_scene()));
    settle();
  }

  // Every frame must be free of OpenGL errors. Painting takes most of a frame's time, so it is left out while
  // more frames are sure to follow, and in a test that has turned the views off.
  void step(double seconds = 0.02, bool is_last = true) {
    paints_panels = is_last && draws_views && window().events().size() <= 1;
    frame(seconds);
    EXPECT_EQ(take_gl_errors(), "");
  }
  // Files are read on another thread. Without the wait, a test's result would depend on the machine's load.
  void handle_posted_events() {
    while (!window().events().empty()) step(0.02, false);
    if (workspace().files.loading) workspace().files.loading->wait(600);
  }
  // Also draws the frames that the layout needs to come to rest.
  void settle() {
    handle_posted_events();
    for (int i = 0; i < 4; ++i) step(0.02, i == 3);
  }

  void post(const Event& event) { window().events().push_back(event); }
  void move_to(glm::dvec2 position) { post({Event::Kind::move, position}); }
  void button(int which, bool down) {
    post({Event::Kind::button, {}, which, down ? GLFW_PRESS : GLFW_RELEASE, mods_});
  }
  // As X11 does, it gives the modifiers as they were before the event.
  void key(int code, bool down) {
    post({Event::Kind::key, {}, code, down ? GLFW_PRESS : GLFW_RELEASE, mods_});
    mods_ = down ? mods_ | modifier_of(code) : mods_ & ~modifier_of(code);
  }
  // One key at a time, each in a frame of its own.
  void type(std::string_view text) {
    for (const char c : text) {
      const int code = std::isalnum(c) != 0 || c == ' ' ? std::toupper(c) : GLFW_KEY_PERIOD;
      key(code, true);
      post({Event::Kind::character, {}, c});
      key(code, false);
    }
  }
  void tap(int code, int modifier = 0) {
    if (modifier != 0) key(modifier, true);
    key(code, true);
    key(code, false);
    if (modifier != 0) key(modifier, false);
    settle();
  }
  void click(glm::dvec2 position) {
    move_to(position);
    button(0, true);
    button(0, false);
    settle();
  }
  // The last place where this text is drawn.
  static glm::dvec2 place_of(std::string_view text) {
    const Words words = read_screen();
    const std::size_t at = words.text.rfind(replace_all(std::string(text), " ", ""));
    if (at == std::string::npos)
      throw std::runtime_error(std::string(text) + " is not on the screen: " + words.text);
    return glm::dvec2(words.places[at]) + 3.0;
  }
  void click_on(std::string_view text) { click(place_of(text)); }
  void resize(glm::ivec2 size) {
    glfwSetWindowSize(window().handle(), size.x, size.y);
    glfwWaitEventsTimeout(0.02);
    window().events().clear();  // only the test is to decide what happens
    settle();
  }
  void hover(glm::dvec2 position) {
    move_to(position);
    settle();
  }

  struct Words {
    std::string text;  // with no spaces, and "?" for all that is not ASCII
    std::vector<glm::vec2> places;
    bool all_finite = true;
  };

  // Reads what was drawn, by telling glyphs from their places in the font texture.
  static Words read_screen() {
    const Letters letters = letters_by_place();
    Words words;
    const ImDrawData& data = *ImGui::GetDrawData();
    const ImVec2 blank = ImGui::GetIO().Fonts->TexUvWhitePixel;
    for (int list = 0; list < data.CmdListsCount; ++list) {
      for (const ImDrawVert& vertex : data.CmdLists[list]->VtxBuffer) {
        words.all_finite = words.all_finite && std::isfinite(vertex.pos.x + vertex.pos.y);
        const auto letter = vertex.uv.x == blank.x ? letters.end() : letters.find({vertex.uv.x, vertex.uv.y});
        if (letter == letters.end()) continue;
        words.text += letter->second;
        words.places.push_back(vec(vertex.pos));
      }
    }
    return words;
  }
  static bool shows(std::string_view text) {
    return read_screen().text.find(replace_all(std::string(text), " ", "")) != std::string::npos;
  }

  Scene& scene() { return workspace().scene(); }

 private:
  int mods_ = 0;
};

}  // namespace pickray::test
