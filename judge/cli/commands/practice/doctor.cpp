#include <fmt/format.h>

#include "cli/commands/command.hpp"
#include "cli/terminal/layout.hpp"
#include "cli/terminal/prose.hpp"
#include "sandbox/host.hpp"
#include "support/parallel.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

PartStatus try_confinement(Confinement confinement, const Workspace& workspace) {
  const auto obstacle = obstacle_to(confinement, workspace);
  if (!obstacle) return {to_string(confinement), true, "works"};
  const char* remedy =
      confinement == Confinement::kNamespaces
          ? "It needs unprivileged user namespaces. Ubuntu 24.04 restricts them with\n"
            "kernel.apparmor_restrict_unprivileged_userns, and Docker with its profile."
          : "It needs Linux 5.13 or later, with landlock in the lsm= boot parameter.";
  return {to_string(confinement), false, fmt::format("{}\n{}", *obstacle, remedy)};
}

Strings protections_of(Confinement confinement) {
  const bool hidden = confinement == Confinement::kNamespaces;
  return {hidden ? "files: only the toolchain and a scratch folder exist"
                 : "files: only the toolchain and a scratch folder can be opened",
          hidden ? "network: no sockets, and no interfaces" : "network: no sockets",
          "processes: none can be started, signalled or traced",
          "limits: CPU, wall clock, memory, stack, output, threads and scratch space"};
}

PartStatus try_language(App& app, const Language& language, bool can_run) {
  try {
    Strings programs;
    for (const auto& [name, path] : Toolchain::find(language, app.cache()).programs) {
      programs.push_back(path);
    }
    if (can_run) app.context().require_working(language);
    return {language.name, true,
            fmt::format("{} ({})\n{}", language.title, join(language.extensions, " "),
                        join(programs, "\n"))};
  } catch (const std::runtime_error& error) {
    return {language.name, false, error.what()};
  }
}

DoctorReport examine(App& app) {
  DoctorReport report;
  for (const Confinement confinement : {Confinement::kNamespaces, Confinement::kLandlock}) {
    report.confinements.push_back(try_confinement(confinement, app.cache().workspace()));
  }
  try {
    report.in_force = app.context().confinement;
    report.protections = protections_of(*report.in_force);
  } catch (const JudgeError&) {
    report.warnings.emplace_back("No sandbox is in force. For trusted code, pass --no-sandbox.");
  }
  if (const auto stack = host_stack_limit()) {
    report.warnings.push_back(
        fmt::format("The host keeps the stack to {}. Raise the hard limit that `ulimit -Hs` shows.",
                    to_string(*stack)));
  }

  const std::vector<Language>& languages = app.languages().all();
  report.languages.resize(languages.size());
  for_each_index(languages.size(), available_cores(), [&](std::size_t index) {
    report.languages[index] = try_language(app, languages[index], report.in_force.has_value());
  });
  return report;
}

std::string rows_of(const std::vector<PartStatus>& findings, const Console& console) {
  constexpr std::size_t kNameWidth = 11;
  std::string text;
  for (const PartStatus& finding : findings) {
    text += fmt::format(
        "{} {} {}\n",
        finding.works ? console.paint(Style::kGood, "✓") : console.paint(Style::kBad, "✗"),
        padded(printable_line(finding.name), kNameWidth),
        replace_all(wrapped(printable(finding.detail),
                            std::max<std::size_t>(console.width(), 40) - kNameWidth - 5),
                    "\n", padded("\n", kNameWidth + 4)));
  }
  return text;
}

std::string page_of(const DoctorReport& report, const Places& places, const Console& console) {
  return console.section("Sandbox", rows_of(report.confinements, console)) +
         console.section("In force: " + to_string(report.in_force.value_or(Confinement::kNone)) +
                             ", with a system-call filter",
                         join(report.protections, "\n")) +
         console.section("Languages", rows_of(report.languages, console)) +
         console.section("Places", printable(fmt::format(
                                       "cache   {}\ndata    {}\nconfig  {}", places.cache.string(),
                                       places.data.string(), places.config_file.string()))) +
         console.section("Warnings", join(report.warnings, "\n"));
}

Exit run_doctor(const SharedOptions& /*options*/, App& app) {
  const DoctorReport report = examine(app);
  app.print(json::doctor(report, app.places), page_of(report, app.places, app.console));
  return report.in_force ? Exit::kSuccess : Exit::kBroken;
}

}  // namespace

void declare_doctor(Usage& usage) { usage.runs(run_doctor); }

}  // namespace spar::cli
