#pragma once

#include <span>

#include "diagnose/crash/sanitized.hpp"
#include "diagnose/solution_tester.hpp"

namespace spar {

/// A program that is too slow for an input of this size has more wrong with it than its growth.
constexpr Bytes kTinyInput = kibibytes(1);

/// No change is tried on a larger source: there would be time for too few of them.
constexpr Bytes kLargestChangedSource = kibibytes(64);

/// The rebuilds of a solution that several diagnoses share, or that take long. They are started
/// before the input is shrunk. Each is empty where it cannot serve.
struct Rebuilds {
  Rebuilds(const SolutionTester& tester, Verdict verdict, Duration budget);

  /// For all but the sanitizers', which takes longest.
  void wait() const;

  std::optional<Sanitized> sanitized;
  /// Counts the lines that run. In C and C++, it also has the compiler's warnings, and suits
  /// valgrind.
  std::optional<Variant> instrumented;
  /// For a program that may be stuck.
  std::optional<Variant> sampled;
};

/// Another small input that the solution has been run on.
struct OtherCase {
  OpenCase files;
  bool passes = false;
  Duration cpu{};
};

/// One failure, with what a diagnosis needs to find its cause. Any thread may call it.
class Examination {
 public:
  /// `budget` is that of the whole explanation, and `cancel` says when it is over.
  Examination(const SolutionTester& tester, const Failure& failure, Duration budget,
              std::stop_token cancel);

  const SolutionTester& tester;
  /// As it is run.
  const Source& source;
  const Failure& failure;
  const Duration budget;
  const std::stop_token cancel;

  /// These may be set before the first diagnosis.
  const Rebuilds* rebuilds = nullptr;
  /// The failure before it was shrunk. It may have an answer where the shrunk one has none.
  const Failure* first_failure = &failure;
  std::span<const Case> stored_cases{};
  /// They are used only if the validator takes them.
  Strings other_inputs{};

  Syntax syntax() const { return source.language->syntax; }
  Place place_at(std::size_t line) const { return {source.name, line}; }

  /// As many as a little time allows, with their answers.
  const std::vector<OtherCase>& other_cases() const;

  /// Judges a variant on a case. Throws OutOfTime.
  CaseRun run(const Program& program, const OpenCase& files, Duration cpu,
              const Command& request = {}) const;

  /// Ample for a variant's run on the failure, if that ended by itself.
  Duration patience() const;

  /// Tells the user what could not be done.
  void note(const std::string& sentence) const;
  Strings notes() const;

 private:
  std::vector<OtherCase> try_other_cases() const;

  mutable std::mutex cases_mutex_;
  mutable std::optional<std::vector<OtherCase>> other_cases_;
  mutable std::mutex notes_mutex_;
  mutable Strings notes_;
};

}  // namespace spar
