#pragma once

#include "store/online/archives.hpp"
#include "worker/served_problems.hpp"

namespace spar::online {

/// Loads the problems that live in the database, by way of this machine's cache. Any thread may
/// call it.
class UploadedProblems {
 public:
  /// Each keeps files open, and its place in the cache.
  static constexpr std::size_t kMostLoaded = 100;

  /// `kit` is the catalog's, and `headers` is Places::headers.
  UploadedProblems(Database& database, fs::path kit, fs::path headers, const Cache& cache,
                   ContextSource context)
      : archives_(database),
        catalog_(std::move(kit)),
        headers_(std::move(headers)),
        cache_(cache),
        context_(std::move(context)) {}

  /// The version with that digest, which becomes its fingerprint. JudgeError if it cannot be had.
  std::shared_ptr<const ServedProblem> open(const std::string& name, const std::string& digest);

  /// One that is not in the database yet. InputError if it is no problem that can be served.
  Problem load(const std::string& name, const std::string& digest, const fs::path& archive) const;

 private:
  struct Slot {
    std::mutex loading;
    std::shared_ptr<const ServedProblem> served;
  };

  /// `unpack` fills an empty folder, and is not called if the cache has the files.
  Problem load_unpacked(const std::string& name, const std::string& digest,
                        const std::function<void(const fs::path&)>& unpack) const;

  Archives archives_;
  const Catalog catalog_;
  const fs::path headers_;
  const Cache& cache_;
  const ContextSource context_;
  std::mutex mutex_;
  std::map<std::string, std::shared_ptr<Slot>> slots_;
};

}  // namespace spar::online
