#include <fmt/format.h>

#include "cli/commands/command.hpp"
#include "diagnose/shapes/find_shape.hpp"
#include "shape/input.hpp"
#include "support/decode.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

struct ShapeOptions : SharedOptions {
  bool save = false;
  std::optional<std::string> check;
};

/// An inferred rule with less chance than this is all but sure to be the problem's own.
constexpr double kSureRule = 1e-4;

InputShape shape_of(const Problem& problem, App& app) {
  std::optional<Generator> generator;
  if (problem.inputs.generator_takes_seed) generator.emplace(problem, app.context());
  InputShape known = find_shape(problem, app.context(), generator ? &*generator : nullptr);
  if (!known.shape) throw InputError("no shape fits the inputs: " + known.obstacle);
  return known;
}

/// An inferred shape knows only the ranges that it has seen, so to pass them is no fault.
Exit check_file(const std::string& file, const InputShape& known, App& app) {
  const shape::Reading reading = read_input(*known.shape, read_text(file, kLargestShapedInput));
  std::optional<shape::Misfit> fault = reading.misfit;
  Strings surprises;
  const auto place_of = [&](const shape::Misfit& misfit) {
    return fmt::format("{}, line {}: {}", printable_line(file), misfit.line, misfit.reason);
  };
  for (const shape::Misfit& misfit :
       fault ? std::vector<shape::Misfit>()
             : broken_rules(*known.shape, reading.input, reading.lines)) {
    if (known.is_inferred() && (misfit.is_of_range || misfit.chance > kSureRule)) {
      surprises.push_back(place_of(misfit));
    } else if (!fault) {
      fault = misfit;
    }
  }
  if (fault) {
    app.print(json::document({{"fits", false}, {"line", fault->line}, {"reason", fault->reason}}),
              place_of(*fault) + '\n');
    return Exit::kNotAccepted;
  }
  app.print(json::document({{"fits", true}, {"beyond_evidence", surprises}}),
            printable_line(file) + " fits.\n" +
                app.console.section("It goes beyond " + known.evidence, join(surprises, "\n")));
  return Exit::kSuccess;
}

std::string text_of(const InputShape& known) {
  if (!known.is_inferred()) return to_text(*known.shape);
  return fmt::format(
      "# Inferred from {}. Correct the ranges and the rules to match the statement.\n{}",
      known.evidence, to_text(*known.shape));
}

fs::path save(const InputShape& known, const Problem& problem) {
  const fs::path file = shape_file_of(problem);
  if (file.empty()) {
    throw InputError(
        fmt::format("{} is no folder of yours, so its shape cannot be saved there. Redirect this "
                    "command's output to a file, and give that "
                    "with --shape.",
                    problem.name));
  }
  if (!write_if_absent(file, fmt::format("{}\n{}", shape::kVersionLine, text_of(known)))) {
    throw InputError(fmt::format("{} exists, and was left as it is. Delete it to infer a new one.",
                                 fs::proximate(file).string()));
  }
  return fs::proximate(file);
}

Exit run_shape(const ShapeOptions& options, App& app) {
  const Problem problem = app.problem();
  const InputShape known = shape_of(problem, app);
  if (options.check) return check_file(*options.check, known, app);
  json::Json document{{"problem", problem.name},
                      {"shape", to_text(*known.shape)},
                      {"inferred", known.is_inferred()}};
  if (known.is_inferred()) document["evidence"] = known.evidence;
  if (!problem.inputs.shape.empty()) document["file"] = problem.inputs.shape.string();
  std::string text = text_of(known);
  if (options.save) {
    const std::string file = save(known, problem);
    document["file"] = file;
    text += fmt::format("\nWrote {}. Every command now takes it for the problem's rules.\n",
                        printable_line(file));
  }
  app.print(json::document(document), text);
  return Exit::kSuccess;
}

}  // namespace

void declare_shape(Usage& usage) {
  ShapeOptions& options = usage.runs(run_shape);
  usage.add_problem().required(false);
  usage.add("--gen FILE", options.generator, "Learn from this generator's inputs too");
  usage.add("--shape FILE", options.shape, "Use this shape, and infer none");
  const auto save = usage.add("--save", options.save, "Write it to input.shape, beside the cases");
  usage.add("--check FILE", options.check, "Say whether this input fits").excludes(save);
  usage.add_running();
  usage.after_parsing([&options](const Strings&) {
    if (options.problem.empty() && !options.generator && !options.shape) options.problem = ".";
  });
  usage.allow_source_as_problem();
  usage.footer(
      "PROBLEM may also be a source, which stands for its problem or the cases beside it.");
}

}  // namespace spar::cli
