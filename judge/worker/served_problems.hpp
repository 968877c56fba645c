#pragma once

#include <atomic>
#include <list>

#include "problem/catalog.hpp"
#include "toolchain/judge_context.hpp"

namespace spar {

/// A problem that an online judge offers.
struct ServedProblem {
  Problem problem;
  /// Whether it stays hidden until a contest that holds it starts.
  bool is_held_back = false;
  /// Equal for two copies, wherever they lie, exactly when all that decides a verdict is.
  std::string fingerprint{};
  /// Quick to take, and changes whenever the fingerprint may have.
  std::string stamp{};
  /// No link in the problem leads out of this.
  fs::path bounds{};
  /// Loads it again, for when the cache has lost its files.
  std::function<Problem()> load{};
  /// When the stamp was taken.
  bool was_unchanged = true;

  /// Whether the files are still what they were when it was loaded.
  bool is_unchanged(const Languages& languages);
};

/// It is asked only if samples have to be made.
using ContextSource = std::function<const JudgeContext&()>;

/// Makes its samples, and keeps its other cases secret. `headers` is Places::headers. InputError if
/// it cannot be served.
void prepare_to_serve(Problem& problem, const fs::path& headers, const ContextSource& context);

/// The kit's problems, and those in further folders.
class ServedProblems {
 public:
  /// Each path is a problem, or a folder of problems.
  struct Sources {
    Strings open;
    Strings held_back;
    /// Places::headers.
    fs::path headers{};
  };

  /// InputError if two problems share a name or a folder. One that is malformed is left out.
  /// `catalog` and `cache` must outlive it.
  ServedProblems(const Catalog& catalog, const Sources& sources, const Languages& languages,
                 const Cache& cache, const ContextSource& context);

  /// A sentence for each that was left out.
  const Strings& faults() const { return faults_; }
  const std::vector<ServedProblem>& all() const { return *all_; }
  /// Null if there is none.
  const ServedProblem* find(const std::string& name) const;

  /// Loads again those whose files the cache has lost. Other threads may read meanwhile.
  void restore();

 private:
  void add(ServedProblem served, const Languages& languages);

  /// The last is the one in use. A request may still be reading an earlier one.
  std::list<std::vector<ServedProblem>> copies_{1};
  std::atomic<const std::vector<ServedProblem>*> all_ = &copies_.back();
  Strings faults_;
};

}  // namespace spar
