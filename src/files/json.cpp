#include <fmt/ranges.h>

#include "files/json.hpp"

#include <algorithm>
#include <utility>

#include "files/wrong_content.hpp"

namespace pickray {
namespace {

constexpr int max_nesting = 64;
constexpr std::size_t max_keys = 10'000;
constexpr std::size_t max_warnings = 20;

// Runs before parsing. Deep nesting uses a lot of memory and stack, and the time to parse an ordered object
// is quadratic in its number of keys.
void check_json_limits(std::string_view text, std::string_view file) {
  std::vector<std::size_t> keys{0};  // the number of keys so far at each level of nesting
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '"') {
      // Skip the string. A backslash escapes the character after it.
      for (++i; i < text.size() && text[i] != '"'; ++i) {
        if (text[i] == '\\') ++i;
      }
    } else if (text.substr(i, 2) == "//" || text.substr(i, 2) == "/*") {
      const std::string_view comment_end = text[i + 1] == '/' ? "\n" : "*/";
      i = std::min(text.find(comment_end, i + 2), text.size());
    } else if (c == '[' || c == '{') {
      keys.push_back(0);
    } else if ((c == ']' || c == '}') && keys.size() > 1) {
      keys.pop_back();
    } else if (c == ':' && ++keys.back() > max_keys) {
      throw FileError(fmt::format("{}: an object has more than {} keys", file, max_keys));
    }
    if (keys.size() - 1 > max_nesting) {
      throw FileError(fmt::format("{}: the JSON is nested more than {} deep", file, max_nesting));
    }
  }
}

void write_indented(const Json& json, std::size_t indent, std::string& out) {  // NOLINT(misc-no-recursion)
  if (!json.is_structured() || json.empty() || (json.is_array() && json.front().is_primitive())) {
    const bool numbers = json.is_array() && !json.empty() && json.front().is_number();
    out += numbers ? replace_all(to_line(json), ",", ", ") : to_line(json);
    return;
  }
  out += json.is_object() ? '{' : '[';
  const char* separator = "\n";
  for (const auto& item : json.items()) {
    out.append(std::exchange(separator, ",\n")).append(indent + 2, ' ');
    if (json.is_object()) out += to_line(item.key()) + ": ";
    write_indented(item.value(), indent + 2, out);
  }
  out.append("\n").append(indent, ' ').append(json.is_object() ? "}" : "]");
}

std::string excerpt(const Json& json) {
  if (json.is_array()) return "a list";
  if (json.is_object()) return "an object";
  return fmt::format("{:.60}", to_line(json));
}

}  // namespace

Json parse_json(std::string bytes, std::string_view file) {
  const std::string text = decode_text(std::move(bytes));
  if (trimmed(text).empty()) throw FileError(fmt::format("{}: the file is empty", file));
  check_json_limits(text, file);
  try {
    reject_wrong_content(text);
  } catch (const FileError& error) {
    throw FileError(fmt::format("{}: {}", file, error.what()));
  }
  try {
    return Json::parse(text, nullptr, true, /*ignore_comments=*/true);
  } catch (const Json::exception& error) {
    std::string_view cause = error.what();
    cause.remove_prefix(cause.find("] ") + 2);  // drop the library's error number
    const bool cut = cause.find("end of input") != std::string_view::npos;
    throw FileError(
        fmt::format("{}: {}: {:.300}", file, cut ? "the JSON is cut short" : "not valid JSON", cause));
  }
}

std::string to_line(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string to_document(const Json& json) {
  std::string out;
  write_indented(json, 0, out);
  return out + "\n";
}

Fields::Fields(const Json& json, std::string file, std::string path, Warnings& warnings)
    : json_(&json), file_(std::move(file)), path_(std::move(path)), warnings_(&warnings) {
  if (!json.is_object()) fail("", "must be an object in { }, not " + excerpt(json));
}

const Json* Fields::find(std::string_view key) {
  known_.push_back(key);
  const auto found = json_->find(std::string(key));
  return found == json_->end() || found->is_null() ? nullptr : &*found;
}

void Fields::descend(const Json& json, std::string_view key,
                     const std::function<void(Fields&)>& read_fields) const {
  Fields inner(json, file_, path_to(key), *warnings_);
  read_fields(inner);
  inner.finish();
}

void Fields::object(std::string_view key, const std::function<void(Fields&)>& read_fields) {
  if (const Json* json = find(key)) descend(*json, key, read_fields);
}

void Fields::list(std::string_view key, const std::function<void(Fields&)>& read_fields) {
  const Json* json = find(key);
  if (json == nullptr) return;
  if (!json->is_array()) fail(key, "must be a list in [ ], not " + excerpt(*json));
  for (std::size_t i = 0; i < json->size(); ++i)
    descend((*json)[i], fmt::format("{}[{}]", key, i), read_fields);
}

void Fields::read(std::string_view key, bool& value) {
  const Json* json = find(key);
  if (json == nullptr) return;
  if (!json->is_boolean()) fail(key, "must be true or false, not " + excerpt(*json));
  value = json->get<bool>();
}

void Fields::read(std::string_view key, std::string& value) {
  const Json* json = find(key);
  if (json == nullptr) return;
  if (!json->is_string()) fail(key, "must be text in quotes, not " + excerpt(*json));
  value = json->get<std::string>();
}

void Fields::read(std::string_view key, std::vector<std::string>& values) {
  const Json* json = find(key);
  if (json == nullptr) return;
  if (!json->is_array() || !std::all_of(json->begin(), json->end(), std::mem_fn(&Json::is_string))) {
    fail(key, "must be a list of strings in quotes");
  }
  values = json->get<std::vector<std::string>>();
}

void Fields::read(std::string_view key, double& value, Range range) {
  if (const Json* json = find(key)) value = number(*json, key, range);
}

void Fields::read(std::string_view key, int& value, Range range) {
  if (const Json* json = find(key)) value = static_cast<int>(number(*json, key, range, true));
}

double Fields::number(const Json& json, std::string_view key, Range range, bool whole) const {
  if (!json.is_number()) fail(key, "must be a number, not " + excerpt(json));
  const auto value = json.get<double>();
  if (value < range.low || value > range.high) {
    fail(key, fmt::format("{} is outside the range from {:g} to {:g}", value, range.low, range.high));
  }
  if (whole && value != std::floor(value)) fail(key, fmt::format("must be a whole number, not {}", value));
  return value;
}

std::size_t Fields::index_among(std::string_view key, std::string_view id,
                                const std::vector<std::string_view>& ids) const {
  const auto found = std::ranges::find(ids, lower_case(trimmed(id)));
  if (found == ids.end()) fail(key, fmt::format("\"{:.60}\" is not one of {}", id, fmt::join(ids, ", ")));
  return static_cast<std::size_t>(found - ids.begin());
}

void Fields::check_version(int newest) {
  int version = 1;
  read("version", version, {1, 1e9});
  if (version > newest) {
    fail("version",
         fmt::format("the file is version {}, newer than the {} that this pickray reads; upgrade pickray",
                     version, newest));
  }
}

std::string Fields::path_to(std::string_view key) const {
  return fmt::format("{}{}{:.60}", path_, path_.empty() || key.empty() ? "" : ".", key);
}

std::string Fields::where(std::string_view key) const {
  const std::string path = path_to(key);
  return path.empty() ? file_ : file_ + ": " + path;
}

void Fields::fail(std::string_view key, std::string_view cause) const {
  throw FileError(fmt::format("{}: {}", where(key), cause));
}

void Fields::warn(std::string_view key, std::string_view cause) const {
  if (warnings_->size() < max_warnings) warnings_->push_back(fmt::format("{}: {}", where(key), cause));
}

void Fields::finish() const {
  for (const auto& item : json_->items()) {
    if (std::ranges::find(known_, item.key()) != known_.end()) continue;
    warn(item.key(),
         fmt::format("unknown key, ignored; did you mean \"{}\"?", nearest_word(item.key(), known_)));
  }
}

}  // namespace pickray
