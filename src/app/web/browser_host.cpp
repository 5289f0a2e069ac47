// The Host for a browser: the clipboard, downloads, local storage and the user's own function.
#include <minizip/zip.h>

#include "app/web/browser_keys.hpp"
#include "app/web/read_ahead.hpp"
#include "app/web/web_page.hpp"
#include "course/worksheet/full_problems.hpp"
#include "course/worksheet/worksheet.hpp"

namespace pickray {
namespace {

// The function that the user has typed, in a worker: see web/own-function.js.
class TypedFunction final : public Channel {
 public:
  explicit TypedFunction(AssignmentPart part)
      : running_(web_page().call<emscripten::val>("startFunction", std::string(id_of(part)))) {}
  ~TypedFunction() override { running_.call<void>("end", std::string("was ended")); }

  void send(const std::string& text) override { running_.call<void>("send", text); }
  Output read_output() override {
    Output result{running_["output"].as<std::string>(), {}, {}};
    running_.set("output", "");
    const auto ending = running_["ending"].as<std::string>();
    if (result.output.empty() && !ending.empty()) result.ending = printable(ending);
    return result;
  }
  void wait(double /*seconds*/) override {}

 private:
  emscripten::val running_;
};

std::string zipped(const std::vector<Path>& files) {
  const Path archive = "/tmp/worksheet.zip";
  zipFile zip = zipOpen(archive.c_str(), APPEND_STATUS_CREATE);
  for (const Path& file : files) {
    const std::string bytes = read_file(file, 1U << 24U);
    const zip_fileinfo undated{{0, 0, 0, 1, 0, 1980}, 0, 0, 0};
    zipOpenNewFileInZip(zip, file.filename().c_str(), &undated, nullptr, 0, nullptr, 0, nullptr, 0, 0);
    zipWriteInFileInZip(zip, bytes.data(), static_cast<unsigned>(bytes.size()));
    zipCloseFileInZip(zip);
  }
  zipClose(zip, nullptr);
  return read_file(archive, 1U << 26U);
}

class BrowserHost final : public Host {
 public:
  void copy_text(const std::string& text, std::function<void(bool copied)> finished) override {
    browser_state().finish_copy = std::move(finished);
    web_page().call<void>("copyText", browser_state().clipboard = text);
  }
  std::string copied_text() const override { return browser_state().clipboard; }
  bool ask_to_paste() override {
    web_page().call<void>("askToPaste");
    return true;
  }
  std::string key_name(char place) const override { return {place}; }
  std::string shortcut(std::string_view usual) const override { return browser_shortcut(usual); }

  bool is_in_browser() const override { return true; }
  std::string address() const override { return web_page().call<std::string>("address"); }
  std::string zipped_worksheet() override {
    return zipped(write_full_worksheet(unguessable_seed(), full_problem_kinds, "/tmp/worksheet"));
  }
  Loading::Starter loading_starter() override { return start_reading; }

  bool ask_for_file(FilePurpose purpose, const std::string& suggested_name) override {
    browser_state().choosing_for_scene = purpose == FilePurpose::add;
    if (purpose == FilePurpose::save) {
      browser_state().save_as = files_folder / path_from(suggested_name);
    } else {
      web_page().call<void>("chooseFiles");
    }
    return true;
  }
  SaveOutcome save_file(const Path& path, std::string_view bytes) override {
    const auto permission =
        web_page().call<std::string>("download", text_of(path.filename()), view_of(bytes));
    if (permission == "forbidden") {
      throw FileError(
          "Nothing was saved, because the site that embeds pickray forbids downloads. Use Copy link, open "
          "that link in its own tab, and save from there.");
    }
    return permission == "allowed" ? SaveOutcome::downloading : SaveOutcome::unconfirmed;
  }

  void edit_own_method() override { web_page().call<void>("showEditor"); }
  bool has_own_method() const override { return true; }
  std::unique_ptr<Channel> start_own_method(AssignmentPart part) override {
    return std::make_unique<TypedFunction>(part);
  }

  void store_preferences(std::string_view bytes) override {
    web_page()["storage"].call<void>("set", std::string("preferences"), std::string(bytes));
  }
  std::optional<Stored> stored_preferences() const override {
    const auto text = web_page()["storage"].call<std::string>("get", std::string("preferences"));
    return text.empty() ? std::nullopt : std::optional(Stored{"the browser's storage", text});
  }
};

}  // namespace

std::unique_ptr<Host> make_host() {
  return std::make_unique<BrowserHost>();
}

}  // namespace pickray
