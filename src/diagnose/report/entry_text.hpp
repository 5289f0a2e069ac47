// Finds where an entry's numbers end, and whether there are enough of them. The text is in lower case.
#pragma once

#include "diagnose/report/labels.hpp"
#include "files/printed_numbers.hpp"

namespace pickray {

// The position of the first ordinary word, or the length of the text if it has none.
std::size_t start_of_prose(std::string_view text);

// The part of the text after a label that belongs to the label's entry.
std::string_view text_of_entry(const EntryKind& kind, std::string_view after_label);

// Whether the entry needs no numbers from further lines.
bool is_complete(const EntryKind& kind, std::string_view text);

std::optional<PrintedNumbers> numbers_for(const EntryKind& kind, std::string_view text);

}  // namespace pickray
