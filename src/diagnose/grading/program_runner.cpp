#include "diagnose/grading/program_runner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "files/text.hpp"

namespace pickray {
namespace {

constexpr std::size_t longest_answer = 4000;  // six doubles fit, even with every digit printed
constexpr std::size_t most_bytes_per_question = std::size_t{4} << 20U;  // enough for any debugging output
constexpr std::size_t standard_error_bytes_kept = 600;                  // about one stack trace
constexpr std::size_t quoted_answer_bytes = 60;

std::string quote_standard_error(const std::string& bytes) {
  // A newline is put first, so that decode_text() cannot mistake the first bytes for a byte-order mark.
  const std::string text = decode_text("\n" + bytes);
  std::string lines;
  for (std::string_view rest = trimmed(text); !rest.empty();)
    lines += "\n  " + printable(std::string(take_line(rest)));
  return lines.empty() ? "" : " Its last output on standard error was:" + lines;
}

}  // namespace

void ProgramRunner::ask(const std::string& line) {
  is_waiting_ = true;
  asked_at_ = std::chrono::steady_clock::now();
  bytes_since_question_ = 0;
  if (channel_) channel_->send(line);
}

double ProgramRunner::seconds_waited() const {
  return is_waiting_ ? std::chrono::duration<double>(std::chrono::steady_clock::now() - asked_at_).count()
                     : 0;
}

void ProgramRunner::wait(double seconds) const {
  if (channel_) channel_->wait(seconds);
}

void ProgramRunner::stop() {
  channel_.reset();
  is_waiting_ = false;
}

void ProgramRunner::stop_with_error(const std::string& reason) {
  if (channel_) error_ = fmt::format("The program {}{}", reason, quote_standard_error(standard_error_));
  stop();
}

std::optional<PrintedNumbers> ProgramRunner::poll() {
  if (!channel_) return std::nullopt;
  const Channel::Output printed = channel_->read_output();
  bytes_since_question_ += printed.output.size() + printed.errors.size();
  standard_output_ += printed.output;
  if (printed.ending) standard_output_ += '\n';  // its last line may have no line end
  standard_output_.erase(0, standard_output_.find_first_not_of(" \t\r\n"));
  standard_error_ += printed.errors;
  standard_error_.erase(0,
                        standard_error_.size() - std::min(standard_error_.size(), standard_error_bytes_kept));

  if (standard_output_.find('\n') != std::string::npos) return take_answer();
  if (standard_output_.size() > longest_answer || bytes_since_question_ > most_bytes_per_question)
    stop_with_error("printed too much output without answering, and was stopped.");
  if (printed.ending)
    stop_with_error(*printed.ending + (printed.never_started ? "." : " before it answered."));
  return std::nullopt;
}

std::optional<PrintedNumbers> ProgramRunner::take_answer() {
  std::string_view rest = standard_output_;
  const std::string line(take_line(rest));
  standard_output_ = std::string(trimmed(rest));
  auto answer = line.size() > longest_answer ? std::nullopt : scan_numbers(line, {numbers_in_answer_});
  if (!answer || answer->size() != numbers_in_answer_) {
    const std::string start =
        printable(decode_text(std::string(trimmed(line.substr(0, quoted_answer_bytes)))));
    stop_with_error(
        fmt::format("printed \"{}\", which is not {} numbers. Print all other output to standard error.",
                    start, numbers_in_answer_ == 2 ? "two" : "six"));
    return std::nullopt;
  }
  if (!is_waiting_ || !standard_output_.empty()) {
    stop_with_error(
        "printed more lines than it was asked for. Print one line for each question, and all other output to "
        "standard error.");
    return std::nullopt;
  }
  is_waiting_ = false;
  return answer;
}

}  // namespace pickray
