#include "diagnose/repair/trials.hpp"

#include <algorithm>
#include <atomic>

#include "diagnose/lines/stack.hpp"
#include "diagnose/repair/batch.hpp"
#include "support/deadline.hpp"
#include "support/parallel.hpp"

namespace spar {
namespace {

/// As quick to build as it can be.
Language for_trials(const Source& source, bool has_copies) {
  Language language = *source.language;
  if (language.syntax == Syntax::kPython) language.compile.clear();
  if (!has_copies) return language;
  if (language.syntax == Syntax::kJava) return with_flags(language, {"-Xmaxerrs", "200"});
  return with_flags(unoptimised(source), {"-w", "-fmax-errors=0"});
}

class Trials {
 public:
  Trials(const Examination& examination, Duration time) : examination_(examination), time_(time) {}

  void run(Batch& batch) {
    const std::unique_ptr<Variant> variant = build(batch);
    if (!variant) return;
    const Program& program = *variant->program();
    // Undefined behaviour may make the other flags pass, with no edit at all.
    if (batch.has_copies() && passes(program, -1, examination_.failure.files, failing_time()))
      return;
    for (const std::size_t index : batch.indices()) {
      // Each run of a virtual machine takes too long to look for a second repair.
      if (clock_.elapsed() > time_ * 3 / 2 ||
          (is_mended_ && examination_.syntax() == Syntax::kJava))
        return;
      try_one(program, index);
    }
  }

  std::vector<Repair> repairs() {
    std::sort(repairs_.begin(), repairs_.end(),
              [](const Repair& one, const Repair& other) { return one.index < other.index; });
    return repairs_;
  }

  bool is_mended() const { return is_mended_; }

 private:
  bool is_over() const { return clock_.elapsed() > time_; }

  /// An edit that does not compile is left out, and the rest are built again.
  std::unique_ptr<Variant> build(Batch& batch) const {
    constexpr int kMostBuilds = 3;
    for (int builds = 0; builds < kMostBuilds && !is_over(); ++builds) {
      throw_if_cancelled(examination_.cancel);
      Source source = examination_.source;
      source.text = batch.text();
      auto variant = std::make_unique<Variant>(
          source, for_trials(examination_.source, batch.has_copies()), examination_.tester.context,
          time_ - clock_.elapsed() + examination_.budget / 10, Keeping::kNotKept);
      if (variant->program() != nullptr) return variant;
      std::set<std::size_t> lines;
      for (const std::string_view line : split(variant->build().whole_message, '\n')) {
        if (contains(line, " error: ")) lines.insert(place_in(line, source).line);
      }
      if (!batch.leave_out(lines)) break;
    }
    return nullptr;
  }

  Duration failing_time() const {
    const CaseResult& result = examination_.failure.run.result;
    return result.verdict == Verdict::kTimeLimit ? Duration() : result.time;
  }

  /// Many an edit makes a loop endless, so there is little patience.
  bool passes(const Program& program, std::int64_t choice, const OpenCase& files,
              Duration usual) const {
    const bool starts_slowly = program.language().time_factor > 1;
    const Duration cpu = std::chrono::milliseconds(starts_slowly ? 150 : 6) + 4 * usual;
    try {
      return examination_
          .run(program, files, cpu, {.environment = {"SPAR_EDIT=" + std::to_string(choice)}})
          .result.passed();
    } catch (const JudgeError&) {
      return false;  // The checker cannot take such an output.
    }
  }

  void try_one(const Program& program, std::size_t index) {
    const auto choice = static_cast<std::int64_t>(index) + 1;
    if (!passes(program, choice, examination_.failure.files, failing_time())) return;
    const auto passes_those = [&](bool that_passed) {
      return std::ranges::all_of(examination_.other_cases(), [&](const OtherCase& other) {
        return other.passes != that_passed || passes(program, choice, other.files, other.cpu);
      });
    };
    if (!passes_those(true)) return;
    const bool mends_all = passes_those(false);
    const std::lock_guard lock(mutex_);
    repairs_.push_back({index, mends_all});
    if (mends_all) is_mended_ = true;
  }

  const Examination& examination_;
  Duration time_;
  Stopwatch clock_;
  std::mutex mutex_;
  std::vector<Repair> repairs_;
  std::atomic<bool> is_mended_ = false;
};

}  // namespace

std::vector<Repair> try_edits(const Examination& examination, std::span<const Edit> edits,
                              Duration time) {
  if (edits.empty() || examination.syntax() == Syntax::kOther) return {};
  examination.tester.context.progress.working("trying small changes");
  const Code code(examination.source.text, examination.syntax());
  std::vector<Batch> batches = Batch::of(code, edits);
  Trials trials(examination, time);
  try {
    for_each_index(batches.size(), examination.tester.context.jobs, [&](std::size_t index) {
      if (!trials.is_mended()) trials.run(batches[index]);
    });
  } catch (const OutOfTime&) {
    // Those that were found still hold.
  }
  return trials.repairs();
}

}  // namespace spar
