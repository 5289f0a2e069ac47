// A lesson's Markdown file: its title, its opening, and one section for each page.
#pragma once

#include <functional>

#include "course/book/prose.hpp"
#include "files/file_error.hpp"

namespace pickray {

struct Chapter {
  struct Section {
    std::string id, title;
    Prose prose;
  };

  std::string title;
  Prose opening;  // everything before the first section
  std::vector<Section> sections;
};

// Gives the text of a file that a lesson names. Throws FileError.
using NamedFileReader = std::function<std::string(const std::string& name)>;

// Reads the file, puts in the code that it names, and checks its formulas. Throws FileError.
Chapter read_chapter(const std::string& name, const NamedFileReader& read_named, Warnings& warnings);

}  // namespace pickray
