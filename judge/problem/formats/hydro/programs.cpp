#include <fmt/format.h>

#include "problem/formats/hydro/parts.hpp"
#include "support/decode.hpp"
#include "support/regex.hpp"

namespace spar::hydro {
namespace {

using namespace package;

fs::path judging_program(const Setting& name, const HydroConfig& config, Problem& problem) {
  fs::path program = config.file(name);
  refuse_use_of({"HYDRO_TIME_USAGE", "HYDRO_MEMORY_USAGE", "HYDRO_TESTCASE"}, program, problem);
  Additions& additions =
      problem.builds[program] = {.units = Strings(), .entry = program.filename()};
  for (const Setting& extra : config.root.all("judge_extra_files"))
    additions.files.push_back(config.file(extra));
  return program;
}

void read_checker(const HydroConfig& config, Problem& problem) {
  using enum Convention;
  struct Kind {
    Convention convention;
    JudgeInterface interface;
  };
  static const std::map<std::string, Kind> kKinds{
      {"testlib",
       {kTestlib, {.files = {{"user_code", "source"}}, .unit = ScoreUnit::kFractionOrPercent}}},
      {"kattis", {kKattis, {}}},
      {"hustoj", {kExitStatus, {.arguments = {{"{input}", "{answer}", "{output}"}}}}},
      {"qduoj", {kExitStatus, {.arguments = Strings{"{input}", "{output}"}}}},
      {"syzoj",
       {kCms,
        {Strings(),
         {{"input", "input"}, {"user_out", "output"}, {"answer", "answer"}, {"code", "source"}},
         ScoreUnit::kPercent}}},
      {"lemon",
       {kCms,
        {.arguments = {{"{input}", "{output}", "{answer}", "{points}", "/dev/stdout",
                        "/dev/stderr"}},
         .unit = ScoreUnit::kPoints}}}};
  Checking& checking = problem.checking;
  const auto name = config.root.find("checker");
  const std::string type = config.root.text_of("checker_type", name ? "testlib" : "default");
  checking.comparison.spacing =
      type == "strict" ? Comparison::Spacing::kWholeLines : Comparison::Spacing::kLines;
  if (type == "default" || type == "strict") return;
  if (!kKinds.contains(type)) refuse_feature(problem, "the checker_type " + type);
  const Setting file =
      config.root["checker"].is_map() ? config.root["checker"]["file"] : config.root["checker"];
  if (const auto stock = Comparison::of_testlib(file.text())) {
    checking.comparison = *stock;
    return;
  }
  checking.checker = judging_program(file, config, problem);
  checking.convention = kKinds.at(type).convention;
  checking.checker_interface = kKinds.at(type).interface;
}

/// The words of each command in a script, without those that only choose which commands run.
std::vector<Strings> commands_in(const fs::path& script) {
  static const Regex kControl(
      R"(^(#|$|(if|elif|then|else|fi|case|esac|echo|exit|set)\b|;;|\S+\)$))");
  std::vector<Strings> commands;
  const std::string text = replace_all(read_text(script, Setting::kSizeLimit), "\\\n", " ");
  for (const std::string_view line : split(text, '\n')) {
    if (!kControl.is_in(trim(line))) commands.push_back(shell_words(line));
  }
  return commands;
}

/// spar builds a submission in its own way, so it takes from the script what is built with it.
void read_compile_script(const fs::path& script, Problem& problem) {
  static const Regex kCompiler(R"((^|/)((?<cpp>g\+\+|clang\+\+)|gcc|clang)(-\d+)?$)");
  for (const Strings& words : commands_in(script)) {
    const auto compiler = kCompiler.search(words.front());
    if (!compiler || contains_any(join(words, " "), {"&&", "|", ";", "`", "$(", " -c "}))
      refuse_feature(problem, fmt::format("the command `{}` in compile.sh", join(words, " ")));
    const std::string code = compiler->contains("cpp") ? "cpp" : "c";
    Additions& additions = problem.submitting.additions[code];
    if (!is_one_of(code, problem.submitting.languages))
      problem.submitting.languages.push_back(code);
    for (const std::string& word : words) {
      if (word.starts_with("-D")) additions.flags.push_back(word);
      additions.units->push_back(fs::path(word).filename());
    }
  }
}

void read_extra_files(const HydroConfig& config, Problem& problem) {
  Additions extras{.units = Strings()};
  fs::path compile_script;
  for (const Setting& name : config.root.all("user_extra_files")) {
    const fs::path file = config.file(name);
    if (file.filename() == "compile.sh") {
      compile_script = file;
    } else if (file.filename() != "execute.sh") {
      extras.files.push_back(file);
    } else if (const auto commands = commands_in(file);
               commands.size() != 1 ||
               !Regex(R"(^(exec )?(\.|/w)/foo$)").is_in(join(commands[0], " "))) {
      refuse_feature(problem, "an execute.sh that does more than run ./foo");
    }
  }
  if (extras.files.empty() && compile_script.empty()) return;
  for (const char* code : {"default", "c", "cpp"}) problem.submitting.additions[code] = extras;
  if (compile_script.empty()) return;
  problem.submitting.languages.clear();
  read_compile_script(compile_script, problem);
}

}  // namespace

void read_programs(const HydroConfig& config, Problem& problem) {
  const Setting& root = config.root;
  Checking& checking = problem.checking;
  const std::string type = root.text_of("type");
  if (type == "interactive") {
    checking.interactor = judging_program(root["interactor"], config, problem);
    checking.convention = Convention::kTestlib;
    checking.interactor_interface = {.arguments = {{"{input}", "/dev/null", "{answer}"}},
                                     .unit = ScoreUnit::kFractionOrPercent};
  } else if (type == "communication") {
    checking.interactor = judging_program(root["manager"], config, problem);
    checking.convention = Convention::kCms;
    checking.manager = {.processes = root["num_processes"].integer(1, Manager::kMostProcesses),
                        .numbers_them = true};
  } else {
    read_checker(config, problem);
  }
  for (const Setting& name : root.all("validator")) {
    if (name.is_map() || !name.text().empty())
      problem.inputs.validators = {judging_program(name, config, problem)};
  }
  read_extra_files(config, problem);
}

}  // namespace spar::hydro
