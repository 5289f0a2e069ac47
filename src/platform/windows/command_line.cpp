#include "platform/windows/command_line.hpp"

#include <algorithm>
#include <array>
#include <cwctype>

#include "platform/windows/wide_text.hpp"

namespace pickray {
namespace {

// On Windows, each program splits its own command line. Backslashes are special only before a quote.
std::wstring in_quotes(const std::wstring& word) {
  std::wstring quoted = L"\"";
  std::size_t backslashes = 0;
  for (const wchar_t letter : word) {
    if (letter == L'"') quoted.append(backslashes + 1, L'\\');
    backslashes = letter == L'\\' ? backslashes + 1 : 0;
    quoted += letter;
  }
  return quoted.append(backslashes, L'\\') + L'"';
}

// A word is put in quotes if it is empty, or has any of the `special` characters.
std::wstring joined(const std::vector<std::wstring>& words, const wchar_t* special) {
  std::wstring line;
  for (const std::wstring& word : words) {
    if (!line.empty()) line += L' ';
    line += word.empty() || word.find_first_of(special) != std::wstring::npos ? in_quotes(word) : word;
  }
  return line;
}

std::wstring lowered(std::wstring text) {
  for (wchar_t& letter : text) letter = static_cast<wchar_t>(std::towlower(letter));
  return text;
}

bool is_batch_file(const std::wstring& name) {
  return lowered(name).ends_with(L".cmd") || lowered(name).ends_with(L".bat");
}

// Returns the program's full path, or an empty string. The extension is added only to a name that has none.
std::wstring found_on_path(const std::wstring& name, const wchar_t* extension) {
  std::array<wchar_t, 4096> path{};
  const DWORD length = SearchPathW(nullptr, name.c_str(), extension, path.size(), path.data(), nullptr);
  return length < path.size() ? std::wstring(path.data(), length) : std::wstring();
}

// python.org's installer gives "py" and "python", but no "python3". Windows itself has a "python3" in its
// WindowsApps folder, which may do nothing but open the Store.
std::wstring installed_python() {
  for (const wchar_t* name : {L"python3", L"py", L"python"}) {
    std::wstring path = found_on_path(name, L".exe");
    if (!path.empty() && lowered(path).find(L"\\windowsapps\\") == std::wstring::npos) return path;
  }
  return L"python3";
}

// Windows looks only for an .exe by itself, but tools such as npx and gradle are batch files.
std::wstring program_named(std::wstring name) {
  std::ranges::replace(name, L'/', L'\\');
  if (name == L"python3") return installed_python();
  for (const wchar_t* extension : {L".exe", L".cmd", L".bat"}) {
    std::wstring path = found_on_path(name, extension);
    if (!path.empty()) return is_batch_file(path) ? path : name;
  }
  return name;
}

// Only cmd.exe can run a batch file. It interprets ", % and line breaks even inside quotes, so arguments that
// contain them are rejected.
CommandLine batch_command_line(const std::vector<std::wstring>& words) {
  const auto is_unsafe = [](const std::wstring& word) {
    return word.find_first_of(L"\"%\r\n") != std::wstring::npos;
  };
  if (std::ranges::any_of(words, is_unsafe))
    return {L"",
            "it is a batch file, which cannot safely be given an argument with a quote, a % or a line break"};
  std::array<wchar_t, MAX_PATH> system_folder{};
  GetSystemDirectoryW(system_folder.data(), system_folder.size());
  return {in_quotes(std::wstring(system_folder.data()) + L"\\cmd.exe") + L" /d /v:off /s /c \"" +
          joined(words, L" \t&|<>^(),;=!") + L'"'};
}

}  // namespace

CommandLine command_line_of(const std::vector<std::string>& command) {
  if (command.empty()) return {L"", "no program was named"};
  std::vector<std::wstring> words(command.size());
  std::ranges::transform(command, words.begin(), [](const std::string& word) { return wide_text(word); });
  words.front() = program_named(words.front());
  return is_batch_file(words.front()) ? batch_command_line(words) : CommandLine{joined(words, L" \t\n\"")};
}

}  // namespace pickray
