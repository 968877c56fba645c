#include <fmt/format.h>

#include <algorithm>

#include "diagnose/lines/diagnoses.hpp"
#include "diagnose/lines/stack.hpp"
#include "diagnose/source/declared_variables.hpp"
#include "diagnose/source/outline.hpp"
#include "support/deadline.hpp"

namespace spar {
namespace {

/// What valgrind says of the first use of memory that was never set.
struct UnsetUse {
  Place use{};
  /// The line that allocated it, or the start of the function whose variable it is.
  Place origin{};
  bool is_on_heap = false;
};

/// A report is a headline and its stack, and then the origin's, each line after "==PID==".
std::optional<UnsetUse> read_valgrind(std::string_view errors, const Source& source) {
  std::optional<UnsetUse> found;
  Place* wanted = nullptr;
  for (const std::string_view line : split(errors, '\n')) {
    if (!line.starts_with("==")) continue;
    if (contains_any(line, {"  at 0x", "  by 0x"})) {
      if (wanted != nullptr && !*wanted) *wanted = place_in(line, source);
    } else if (found && contains(line, "was created by")) {
      found->is_on_heap = contains(line, "heap");
      wanted = &found->origin;
    } else if (found && found->use && trim(line).ends_with("==")) {
      return found;
    } else {
      wanted = contains(line, " uninitialised ") && !(found && found->use) ? &found.emplace().use
                                                                           : nullptr;
    }
  }
  return found && found->use ? found : std::nullopt;
}

/// Throws if valgrind is missing, or cannot run.
std::optional<UnsetUse> run_valgrind(const Examination& examination, const Variant& variant) {
  const Limits& usual = examination.tester.limits;
  const auto tool =
      variant.through({"valgrind", "--quiet", "--vgdb=no", "--track-origins=yes",
                       "--read-inline-info=no", "--leak-check=no", "--show-mismatched-frees=no",
                       "--num-callers=30", fmt::format("--main-stacksize={}", usual.memory.count),
                       fmt::format("--max-stackframe={}", usual.memory.count), "{out}/program"},
                      "valgrind");
  // A run that never ends meets the fault at its start.
  const Duration cpu = examination.failure.verdict() == Verdict::kTimeLimit
                           ? from_seconds(1.2)
                           : examination.budget / 2;
  const Fd output = examination.tester.context.cache.workspace().new_file();
  const Outcome run =
      tool->run({.input = &examination.failure.files.input, .output = &output},
                {cpu, 2 * cpu, usual.memory + mebibytes(1024), usual.output}, examination.cancel);
  throw_if_cancelled(examination.cancel);
  if (run.errors.starts_with("valgrind:"))
    throw JudgeError("valgrind does not work here: " +
                     std::string(trim(run.errors.substr(0, 300))));
  return read_valgrind(run.errors, examination.source);
}

/// The solution, with all new memory filled with zeros or with another pattern.
class FilledMemory {
 public:
  FilledMemory(const Examination& examination, bool with_zeros)
      : examination_(examination),
        variant_(examination.source,
                 with_flags(
                     *examination.source.language,
                     {fmt::format("-ftrivial-auto-var-init={}", with_zeros ? "zero" : "pattern")}),
                 examination.tester.context, examination.budget / 2, Keeping::kNotKept),
        // malloc fills a block with the complement of this byte, unless the block is from its
        // cache.
        heap_(fmt::format("GLIBC_TUNABLES=glibc.malloc.tcache_count=0:glibc.malloc.perturb={}",
                          with_zeros ? 255 : 165)) {}

  /// It needs GCC 12 or Clang.
  bool is_built() const { return variant_.program() != nullptr; }

  CaseRun run(const OpenCase& files) const {
    const Duration cpu = std::min(examination_.patience(), examination_.tester.limits.cpu);
    return examination_.run(*variant_.program(), files, cpu, {.environment = {heap_}});
  }

 private:
  const Examination& examination_;
  Variant variant_;
  std::string heap_;
};

bool end_alike(const CaseRun& one, const CaseRun& other) {
  return one.result.verdict == other.result.verdict &&
         (one.result.verdict != Verdict::kWrongAnswer ||
          have_same_content(one.output, other.output));
}

/// Nothing if the failing run does not depend on unset memory. `untested` if that cannot be told.
std::optional<Confidence> blame_on_unset_memory(const Examination& examination,
                                                std::optional<Confidence> untested) {
  const FilledMemory zeros(examination, true);
  if (!zeros.is_built()) return untested;
  const CaseRun with_zeros = zeros.run(examination.failure.files);
  // A program that draws random numbers differs from run to run anyway.
  for (int again = 0; again < 3; ++again) {
    if (!end_alike(with_zeros, zeros.run(examination.failure.files))) return untested;
  }
  if (with_zeros.result.passed()) return Confidence::kCertain;

  const FilledMemory poison(examination, false);
  if (!poison.is_built()) return untested;
  if (end_alike(with_zeros, poison.run(examination.failure.files))) return std::nullopt;
  const bool passes_by_luck =
      std::ranges::any_of(examination.other_cases(), [&](const OtherCase& other) {
        return other.passes && !poison.run(other.files).result.passed();
      });
  return passes_by_luck ? Confidence::kFurther : Confidence::kLikely;
}

/// How likely it is that a variable is the one that the line `use` reads unset.
int suspicion_of(const Code& code, const DeclaredVariable& variable, std::string_view use) {
  const std::string_view name = code[variable.name];
  const bool is_plain =
      code[code.enclosing(variable.name)] == "{" && !variable.number_type.empty() &&
      !contains_any(code.text(variable.type, variable.name), {"vector", "string", "static"});
  if (!is_plain || !code.is(end_of_indices(code, variable.name) + 1, {",", ";"})) return 0;
  std::size_t next = variable.name + 1;
  while (next < variable.scope_end && code[next] != name) ++next;
  if (next >= variable.scope_end || code.is(next - 1, {"&", ">>"}) ||
      code.is(code.enclosing(next) - 1, {"scanf", "gets", "fgets", "memset"})) {
    return 0;
  }
  const bool is_set_first = code[end_of_indices(code, next) + 1] == "=";
  return (is_set_first ? 0 : 2) + (has_word(use, name) ? 1 : 0);
}

/// The name of the local variable that is most likely at fault. `function` is a line of the
/// function that it is in, or 0.
std::optional<std::size_t> unset_variable(const Code& code, std::size_t function,
                                          std::string_view use) {
  const std::vector<Extent> bodies = function_bodies(code);
  const auto body = std::ranges::find_if(
      bodies, [&](Extent braces) { return code.line(braces.last) >= function; });
  if (body == bodies.end()) return std::nullopt;
  const std::size_t end = function > 0 ? body->last : code.size();
  std::optional<std::size_t> best;
  int highest = 0;
  const DeclaredVariables variables(code);
  for (const DeclaredVariable& variable : variables.all()) {
    const int suspicion =
        body->first < variable.name && variable.name < end ? suspicion_of(code, variable, use) : 0;
    if (suspicion > highest) std::tie(best, highest) = std::pair(variable.name, suspicion);
  }
  return best;
}

Findings describe(const UnsetUse& unset, Confidence confidence, const Source& source) {
  Findings findings;
  const auto add = [&](const char* name, std::string detail, const Place& place) {
    findings.push_back({FindingKind::kUninitialised, name, std::move(detail), place, confidence});
  };
  const std::string& file = unset.origin ? unset.origin.file : source.name;
  const Code code(text_of(source, file), Syntax::kC);
  if (unset.is_on_heap && unset.origin) {
    add("unset-memory",
        "The memory from this line is used before it gets a value. `new int[n]()` and `calloc` "
        "fill it with zeros.",
        unset.origin);
  } else if (const auto name =
                 unset_variable(code, unset.origin.line, line_at(source, unset.use))) {
    add("unset-variable",
        fmt::format("`{}` is used before it gets a value. A local variable or array does not start "
                    "at zero.",
                    code[*name]),
        {file, code.line(*name)});
    // With no word from valgrind, the variable is only a guess.
    if (!unset.use) findings.back().confidence = std::max(confidence, Confidence::kLikely);
  }
  add("uninitialised-read",
      fmt::format("What {} does depends on memory that was never set.",
                  unset.use ? "this line" : "the program"),
      unset.use);
  return findings;
}

}  // namespace

Findings find_uninitialised(const Examination& examination) {
  constexpr Duration kLongestRun = std::chrono::milliseconds(40);
  const std::optional<Variant>& variant = examination.rebuilds->instrumented;
  if (!examination.rebuilds->sanitized || !variant || variant->program() == nullptr) return {};
  const CaseResult& result = examination.failure.run.result;
  std::optional<UnsetUse> unset;
  std::string obstacle;
  try {
    if (result.time < kLongestRun || result.verdict == Verdict::kTimeLimit) {
      unset = run_valgrind(examination, *variant);
      if (!unset) return {};
    }
  } catch (const std::runtime_error& error) {
    obstacle = error.what();
  }
  const std::optional<Confidence> blame =
      blame_on_unset_memory(examination, unset ? std::optional(Confidence::kLikely) : std::nullopt);
  if (!blame) return {};
  if (!obstacle.empty()) examination.note(obstacle);
  return describe(unset.value_or(UnsetUse()), *blame, examination.source);
}

}  // namespace spar
