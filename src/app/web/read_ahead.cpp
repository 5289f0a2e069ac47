#include "app/web/read_ahead.hpp"

#include <map>
#include <set>
#include <utility>

#include "app/web/web_page.hpp"

namespace pickray {
namespace {

struct Pending {
  Progress* progress;
  std::function<void()> read;
};
std::optional<Pending> pending_read;

}  // namespace

void start_reading(const Path& path, bool as_object, Progress& progress, std::function<void()> read) {
  stop_reading_if_cancelled();
  pending_read = {&progress, std::move(read)};
  web_page().call<void>("readAhead", text_of(path), as_object);
}

void report_progress(float fraction, const std::string& stage) {
  if (!pending_read) return;
  // Progress holds only a pointer to the text, so each of the few texts is kept for good.
  static std::set<std::string> stage_texts;
  pending_read->progress->stage = stage_texts.insert(stage).first->c_str();
  pending_read->progress->fraction = fraction;
}

void finish_reading(const emscripten::val& results, const std::string& error) {
  const auto finished = std::exchange(pending_read, std::nullopt);
  if (!finished) return;
  std::map<std::string, emscripten::val> made;
  for (const emscripten::val& result : emscripten::vecFromJSArray<emscripten::val>(results))
    made.emplace(result[0].as<std::string>(), result[1]);
  finished->progress->share_result = [&](const std::string& key, const auto& /*make*/) {
    const auto found = made.find(key);
    if (found == made.end())
      throw FileError(error.empty() ? "its reader crashed on it, or ran out of memory" : error);
    std::string bytes(found->second["length"].as<std::size_t>(), '\0');
    view_of(bytes).call<void>("set", found->second);
    return bytes;
  };
  finished->read();
  finished->progress->share_result = nullptr;
}

void stop_reading_if_cancelled() {
  if (!pending_read || !pending_read->progress->cancel) return;
  web_page().call<void>("stopReading");
  finish_reading(emscripten::val::array(), "");
}

void read_ahead(const std::string& path, bool as_object) {
  const Loading loading(
      path_from(path), as_object,
      [](const Path&, bool, Progress& progress, const std::function<void()>& read) {
        progress.on_report = [&] {
          web_page().call<void>("report", progress.fraction.load(), std::string(progress.stage.load()));
        };
        progress.share_result = [](const std::string& key, const std::function<std::string()>& make) {
          try {
            std::string bytes = make();
            web_page().call<void>("keep", key, view_of(bytes));
            return bytes;
          } catch (const FileError& error) {
            web_page().call<void>("fail", std::string(error.what()));
            throw;
          }
        };
        read();
      });
}

}  // namespace pickray
