#include "course/book/chapter.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "course/book/listing.hpp"
#include "course/book/markdown.hpp"
#include "course/lesson.hpp"
#include "explain/expression.hpp"
#include "explain/notation.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

// What is wrong with a formula, or nothing. A "{name}" in it will be replaced by a number before it is shown.
std::string formula_error(std::string formula) {
  for (std::size_t open = formula.find('{'); open != std::string::npos; open = formula.find('{')) {
    const std::size_t close = formula.find('}', open);
    if (close == std::string::npos) break;
    formula.replace(open, close - open + 1, "0");
  }
  try {
    expression_of(formula);
    return "";
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
}

// Text between two "$" signs that is not a formula, as in "$5 or $6", goes back to being words.
void resolve_formulas(Spans& spans) {
  for (Span& span : spans) {
    if (span.kind != Span::Kind::formula) continue;
    const std::string formula = formula_with_ids(span.text);
    if (formula_error(formula).empty() && !formula.ends_with(' ')) {
      span.text = formula;
    } else {
      span.kind = Span::Kind::words;
      span.text = "$" + span.text + "$";
    }
  }
}

class ChapterReader {
 public:
  ChapterReader(const std::string& name, const NamedFileReader& read_named, Warnings& warnings)
      : name_(name), read_named_(read_named), warnings_(warnings) {}

  Chapter read() && {
    for (Block& block : parse_markdown(read_named_(name_))) {
      const int level = block.in_callout || block.list_depth > 0 ? 0 : block.heading_level;
      if (level == 1 && chapter_.title.empty()) {
        chapter_.title = plain_text_of(block.spans);
      } else if (level == 2) {
        start_section(plain_text_of(block.spans));
      } else {
        resolve(block);
        (chapter_.sections.empty() ? chapter_.opening : chapter_.sections.back().prose)
            .push_back(std::move(block));
      }
    }
    if (chapter_.sections.empty())
      fail(R"(it has no page. Start each page with a heading such as "## Title")");
    return std::move(chapter_);
  }

 private:
  std::string where() const {
    return chapter_.sections.empty()
               ? name_
               : fmt::format(R"({}: under "{:.60}")", name_, chapter_.sections.back().title);
  }
  [[noreturn]] void fail(std::string_view cause) const {
    throw FileError(fmt::format("{}: {}", where(), cause));
  }

  // A heading may end with the page's id, as in "Title {#id}".
  void start_section(std::string_view heading) {
    const std::size_t open = heading.ends_with('}') ? heading.rfind("{#") : std::string_view::npos;
    const std::string title(trimmed(heading.substr(0, open)));
    const std::string id = page_id_from(open == std::string_view::npos ? heading : heading.substr(open));
    const bool is_repeated = std::ranges::count(chapter_.sections, id, &Chapter::Section::id) > 0;
    chapter_.sections.push_back({id, title, {}});
    if (is_repeated)
      fail(fmt::format(
          R"(an earlier page has the id "{:.60}" too. End this heading with another, as in {{#other-id}})",
          id));
  }

  void resolve(Block& block) {
    resolve_formulas(block.spans);
    for (std::vector<Spans>& row : block.rows) std::ranges::for_each(row, resolve_formulas);
    if (trimmed(block.code_info) == "formulas") {
      block.kind = Block::Kind::slide_formulas;
      std::erase_if(block.lines, [](const std::string& line) { return trimmed(line).empty(); });
    }
    if (block.kind == Block::Kind::code) include_code(block);
    if (block.kind == Block::Kind::formulas || block.kind == Block::Kind::slide_formulas)
      check_formulas(block);
  }

  // A block with a formula that cannot be read, such as one in LaTeX, is shown as it was written.
  void check_formulas(Block& block) {
    for (const std::string& line : block.lines) {
      std::string error = formula_error(formula_with_ids(line));
      if (block.kind == Block::Kind::slide_formulas && line.find('{') != std::string::npos)
        error = "a slide's formula is shown with its value, so it takes no {name}";
      if (error.empty()) continue;
      warnings_.push_back(fmt::format(R"({}: "{:.60}" is shown as plain text: {})", where(), line, error));
      block.kind = Block::Kind::code;
      return;
    }
    for (std::string& line : block.lines) line = formula_with_ids(trimmed(line));
  }

  // The opening fence "```cpp from=FILE NAME…" stands for those definitions in that file, or for all of it.
  void include_code(Block& block) {
    constexpr std::string_view key = "from=";
    const std::size_t start = block.code_info.find(key);
    if (start == std::string::npos) return;
    std::string_view names = std::string_view(block.code_info).substr(start + key.size());
    const std::string file(take_word(names));
    const std::string source = read_named_(file);
    if (trimmed(names).empty()) {
      for (std::string_view rest = source; !rest.empty();) block.lines.emplace_back(take_line(rest));
    }
    for (names = trimmed(names); !names.empty(); names = trimmed(names)) {
      const std::string_view name = take_word(names);
      const std::vector<std::string> lines = definition_in(source, name);
      if (lines.empty()) fail(fmt::format(R"({:.60} has no definition of "{:.60}")", file, name));
      if (!block.lines.empty()) block.lines.emplace_back();
      block.lines.insert(block.lines.end(), lines.begin(), lines.end());
    }
  }

  const std::string& name_;
  const NamedFileReader& read_named_;
  Warnings& warnings_;
  Chapter chapter_;
};

}  // namespace

Chapter read_chapter(const std::string& name, const NamedFileReader& read_named, Warnings& warnings) {
  return ChapterReader(name, read_named, warnings).read();
}

}  // namespace pickray
