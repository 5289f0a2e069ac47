#include "app/cli/options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <functional>
#include <span>

#include "diagnose/grading/starters.hpp"
#include "diagnose/report/not_a_number.hpp"
#include "diagnose/report/snippets.hpp"
#include "files/text.hpp"
#include "files/typed_numbers.hpp"

namespace pickray {
namespace {

using Text = const std::string&;

CLI::Option* add(CLI::App& command, const char* name, const char* shown_as, const char* help,
                 const std::function<void(Text)>& take) {
  return command.add_option_function<std::string>(name, take, help)->type_name(shown_as);
}

CLI::Option* add_path(CLI::App& command, const char* name, const char* shown_as, const char* help,
                      Path& path) {
  return add(command, name, shown_as, help, [&path](Text text) { path = path_from(text); });
}

// `each` sees every use of an option that may be repeated.
CLI::Option* add_repeated(CLI::App& command, Text name, Text shown_as, Text help,
                          const std::function<void(std::string)>& each) {
  return command.add_option(name, CLI::callback_t(), help)->type_name(shown_as)->take_all()->each(each);
}

void add_scene_flags(CLI::App& command, unsigned which, Overrides& overrides) {
  for (const SceneFlag& flag : scene_flags()) {
    if ((flag.commands & which) == 0) continue;
    const std::string name(flag.flag);
    const std::string help(flag.help);
    const auto keep = [&flag, &overrides](Text typed) { overrides.emplace_back(&flag, typed); };
    CLI::Option* option = flag.kind == SceneFlag::Kind::on
                              ? command.add_flag_callback(
                                    name, [keep] { keep(""); }, help)
                              : add_repeated(command, name, std::string(flag.shown_as), help, keep);
    option->group(flag.key.starts_with("/view") ? "Options"
                                                : "Camera and window (these override the scene's)");
  }
}

CLI::Option* add_cursor(CLI::App& command, Options& options, const char* help) {
  return add_repeated(command, "--cursor", "X,Y", help, [&options](Text text) {
    const auto cursor = parse_vector<2>(text);
    if (!cursor || glm::length(*cursor) > 1e9)
      throw UsageError(fmt::format("--cursor: \"{}\" is not two numbers, X,Y", text));
    options.cursors.push_back(*cursor);
  });
}

void add_theme(CLI::App& command, Options& options, const char* help) {
  add(command, "--theme", "T", help, [&](Text text) {
    options.dark = text == "dark";
  })->check(CLI::IsMember({"dark", "light"}));
}

void describe_app(CLI::App& app, Options& options) {
  add_path(app, "file", "FILE", "A scene (.json), a model, a height map (.png) or a lesson", options.file);
  add(app, "--window-size", "WxH", "The size of the app's window", [&](Text text) {
    const auto size = parse_vector<2>(text);
    if (!size || *size != glm::clamp(glm::round(*size), 1.0, 8192.0)) {
      throw UsageError(
          fmt::format("--window-size: \"{}\" is not WxH, with whole numbers from 1 to 8192", text));
    }
    options.window_size = *size;
  });
  add_cursor(app, options, "Start with the ray pinned at this cursor position");
  app.add_option("--lesson", options.lesson,
                 "A built-in lesson's name or number, or a lesson file. PAGE is a page's id or number")
      ->type_name("NAME[:PAGE]");
  app.add_flag("--full-text", options.full_text, "Show each page's full text, and not only its slide");
  app.add_flag("--short-path", options.short_path, "Visit only the pages that lead to one ray and one hit");
  app.add_option("--question", options.question,
                 "Which version of the page's question to show; Ask again goes to the next")
      ->type_name("N")
      ->check(CLI::Range(1, 1000));
  add_path(app, "--screenshot", "OUT.png", "Save an image of the whole window, and exit", options.screenshot);
  add_path(app, "--log", "OUT.jsonl", "Append the trace as one line of JSON whenever it changes",
           options.log);
  add_theme(app, options, "The colour theme, for this run only");
  add(app, "--ui-scale", "S", "The size of text and controls, from 1 to 3, for this run only",
      [&](Text text) {
        const auto scale = parse_vector<1>(text);
        if (!scale || scale->x < 1 || scale->x > 3)
          throw UsageError(fmt::format("--ui-scale: \"{}\" is not from 1 to 3", text));
        options.ui_scale = scale->x;
      });
  add_path(app, "--report", "FILE", "Open Fix my ray with the report that your program printed",
           options.report);
  app.add_flag("--mine", options.mine,
               "Use your own program as a sixth method: pickray --mine -- COMMAND...");
  app.add_option("--screen", options.screen, "Open the course's contents, or Fix my ray")
      ->check(CLI::IsMember({"contents", "fix"}));
  app.add_option("--scene-data", options.scene_data,
                 "Changes to the scene, encoded as in a link from Copy link")
      ->type_name("DATA");
  app.add_flag("--present", options.present, "Start in presentation mode");
  add_scene_flags(app, SceneFlag::for_app, options.overrides);
}

CLI::App& add_command(CLI::App& app, const char* name, const char* help, Options& options,
                      Options::Command command) {
  return *app.add_subcommand(name, help)->callback([&options, command] { options.command = command; });
}

void add_seed(CLI::App& command, const char* help, Options& options) {
  add(command, "--seed", "N", help, [&](Text text) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), options.seed.emplace());
    if (error != std::errc() || *end != '\0')
      throw UsageError(fmt::format("--seed: \"{}\" is not a whole number from 0 up", trimmed(text)));
  });
}

void add_part(CLI::App& command, Options& options) {
  add(command, "--part", "PART", "Which part of the assignment; rays by default", [&](Text text) {
    options.part = text == id_of(AssignmentPart::hits) ? AssignmentPart::hits : AssignmentPart::rays;
  })->check(CLI::IsMember(std::vector<std::string>(assignment_part_ids.begin(), assignment_part_ids.end())));
}

void describe_grading(CLI::App& app, Options& options) {
  CLI::App& check = add_command(app, "check", "Grade a program's rays or hits: pickray check -- COMMAND...",
                                options, Options::Command::check);
  add(check, "--convention", "C", "The convention that the questions use; opengl by default", [&](Text text) {
    Scene scene;
    const auto flag = std::ranges::find(scene_flags(), "--convention", &SceneFlag::flag);
    apply_overrides({{&*flag, text}}, scene);
    options.convention = scene.convention;
  });
  add_part(check, options);
  add_seed(check, "Ask other questions, which this number fixes. Use one for graded work", options);
  add_path(check, "--gradescope", "OUT.json", "Also write the result as Gradescope's results.json",
           options.gradescope);
  check.add_flag("--json", options.json, "Print the result as JSON");
  add_path(check, "--junit", "OUT.xml", "Also write the result as JUnit XML, for an autograder",
           options.junit);
  add(check, "--timeout", "SECONDS",
      "The time limit for each answer; 5 by default. The first answer gets twice as long", [&](Text text) {
        options.timeout_seconds = parse_vector<1>(text).value_or(glm::dvec1(0)).x;
        if (options.timeout_seconds <= 0)
          throw UsageError(fmt::format("--timeout: \"{}\" is not a number of seconds", trimmed(text)));
      });

  const auto choose = [&](CLI::App& command, const char* name, const auto& ids) {
    command.add_option(name, options.language)
        ->required()
        ->check(CLI::IsMember(std::vector<std::string>(ids.begin(), ids.end())));
  };
  CLI::App& starter = add_command(app, "starter", "Write an assignment with functions to fill in", options,
                                  Options::Command::starter);
  choose(starter, "language", starter_languages);
  add_part(starter, options);
  add_path(starter, "--out", "FOLDER",
           "The folder to write to; picking-LANGUAGE or picking-hits-LANGUAGE by default", options.out);
  choose(add_command(app, "snippet", "Print code that makes your program print a report", options,
                     Options::Command::snippet),
         "library", ids_of(snippets));
}

void describe_handouts(CLI::App& app, Options& options) {
  CLI::App& slides = add_command(app, "slides", "Save a lesson or the course as a PDF, or as PNG images",
                                 options, Options::Command::slides);
  CLI::App& notes = add_command(app, "notes", "Save a lesson or the course as one HTML file with no script",
                                options, Options::Command::notes);
  for (CLI::App* command : {&slides, &notes}) {
    command
        ->add_option("lesson", options.lesson, "A lesson's name, number or file; the whole course by default")
        ->type_name("LESSON");
    command->add_flag("--short-path", options.short_path, "Save only the pages of the short path");
  }
  add_path(slides, "--out", "OUT", "A .pdf file, or else a folder for PNG files", options.out)->required();
  add_theme(slides, options, "The colour theme; light by default");
  add_path(notes, "--out", "FILE.html", "The file to write", options.out)->required();
}

void describe_commands(CLI::App& app, Options& options) {
  CLI::App& trace = add_command(app, "trace", "Print the derivation and the hits for a cursor", options,
                                Options::Command::trace);
  CLI::App& diagnose = add_command(app, "diagnose", "Find the mistakes that explain your own program's ray",
                                   options, Options::Command::diagnose);
  for (CLI::App* command : {&trace, &diagnose}) {
    add_path(*command, "scene", "SCENE", "A scene or a model; the built-in scene by default", options.file);
    add_cursor(*command, options, "The cursor, in window units from the top left");
    command->add_flag("--json", options.json, "Print one line of JSON for each cursor");
  }
  add_scene_flags(trace, SceneFlag::for_trace, options.overrides);
  trace.get_option("--cursor")->required();
  add(diagnose, "--direction", "X,Y,Z", "The world-space direction that your program computed",
      [&](Text text) {
        options.ray = parse_ray(text);
        if (!options.ray)
          throw UsageError(fmt::format("--direction: \"{}\": {}", trimmed(text), why_no_direction(text)));
      });
  add_path(diagnose, "--report", "FILE",
           "The report that your program printed, or - for standard input. It replaces the scene and the "
           "other flags",
           options.report);
  add_scene_flags(diagnose, SceneFlag::for_diagnose, options.overrides);
  describe_grading(app, options);

  CLI::App& worksheet =
      add_command(app, "worksheet", "Write a printable sheet of problems, and its answer key", options,
                  Options::Command::worksheet);
  add_seed(worksheet, "The same seed gives the same problems", options);
  worksheet.add_flag("--full", options.full_set,
                     "The full set: tilted cameras, V, P, depth, planes, spheres, boxes and triangles. Its "
                     "seed is random by default");
  worksheet.add_option("--count", options.count, "How many problems; 6 by default, or 8 with --full")
      ->check(CLI::Range(1, 200));
  add_path(worksheet, "--out", "FOLDER", "The folder to write to", options.out)->required();
  describe_handouts(app, options);
}

// CLI11 would read a value such as "-.5,1" as a flag, and would split a value in square brackets. A leading
// space prevents both.
std::vector<std::string> protected_arguments(std::span<const std::string> given) {
  std::vector<std::string> arguments;
  for (const std::string& argument : given) {
    const bool is_value = !arguments.empty() && arguments.back().starts_with("--") &&
                          !argument.starts_with("--") && argument != "-h";
    const bool awkward =
        (argument.starts_with('-') || argument.starts_with('[')) && argument != "-" && scan_numbers(argument);
    arguments.push_back(is_value && awkward ? " " + argument : argument);
  }
  std::ranges::reverse(arguments);  // CLI11 takes the arguments in reverse order
  return arguments;
}

// CLI11 accepts the app's own arguments before a command. They have an effect only if the command takes them
// too, so the others are reported as errors.
void refuse_unused_arguments(const CLI::App& app) {
  if (app.get_subcommands().empty()) return;
  const CLI::App& command = *app.get_subcommands().front();
  std::vector<std::string> unused;
  for (const CLI::Option* option : app.get_options()) {
    const std::string name = option->get_name();
    std::string commands_name = name;
    if (name == "file") commands_name = "scene";
    if (name == "--lesson") commands_name = "lesson";
    // After a command, these two have other meanings.
    const bool differs = name == "--window-size" || (name == "--convention" && command.get_name() == "check");
    if (option->count() > 0 && (differs || command.get_option_no_throw(commands_name) == nullptr))
      unused.push_back(name == "file" ? "a file" : name);
  }
  if (unused.empty()) return;
  throw UsageError(fmt::format(
      R"({0} would have no effect before "{1}". Arguments before a command are for the app's window. Put the flags of {1} after its name)",
      fmt::join(unused, " and "), command.get_name()));
}

void check_combination(const Options& options) {
  using enum Options::Command;
  if ((options.command == check || options.mine) && options.program.empty())
    throw UsageError(fmt::format("give the program's command after --, as in: pickray {} -- python3 ray.py",
                                 options.mine ? "--mine" : "check"));
  if (options.command == worksheet && !options.seed && !options.full_set)
    throw UsageError("--seed is required, unless you give --full");
  if (options.command != trace && options.cursors.size() > 1) throw UsageError("--cursor: give it only once");
  if (options.command != diagnose) return;
  if (options.report.empty() && (options.cursors.empty() || !options.ray))
    throw UsageError(fmt::format("{} is required, unless you give --report",
                                 options.cursors.empty() ? "--cursor" : "--direction"));
  if (!options.report.empty() &&
      (!options.cursors.empty() || options.ray || !options.file.empty() || !options.overrides.empty()))
    throw UsageError(
        "--report: a report has its own camera, window and cursors, so it can be combined only with --json");
}

}  // namespace

std::optional<Options> parse_options(const std::vector<std::string>& arguments) {
  Options options;
  CLI::App app("Shows how a mouse position becomes a ray in the world.", "pickray");
  app.set_version_flag("--version", "pickray " PICKRAY_VERSION);
  app.require_subcommand(0, 1);
  describe_app(app, options);
  describe_commands(app, options);
  // With check or --mine, everything after "--" is the command of the user's program, and is not parsed here.
  std::span<const std::string> given = std::span(arguments).subspan(arguments.empty() ? 0 : 1);
  const auto dashes = std::ranges::find(given, "--");
  const bool takes_program =
      (!given.empty() && given.front() == "check") || std::find(given.begin(), dashes, "--mine") != dashes;
  if (takes_program && dashes != given.end()) {
    options.program.assign(dashes + 1, given.end());
    given = {given.begin(), dashes};
  }
  try {
    app.parse(protected_arguments(given));
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
  if (std::error_code error; options.command == Options::Command::app && !options.file.empty() &&
                             !options.file.has_extension() && !options.file.has_parent_path() &&
                             !std::filesystem::exists(options.file, error)) {
    throw UsageError(fmt::format(
        R"("{}" is neither a file nor a command: trace, diagnose, check, starter, snippet, worksheet, slides or notes)",
        text_of(options.file)));
  }
  refuse_unused_arguments(app);
  check_combination(options);
  return options;
}

}  // namespace pickray
