#pragma once

#include "store/online/archives.hpp"
#include "worker/served_problems.hpp"

namespace spar::online {

/// Loads the problems that live in the database, by way of this machine's cache. Any thread may
/// call it.
class UploadedProblems {
 public:
  /// `kit` is the catalog's, and `headers` is Places::headers.
  UploadedProblems(Database& database, fs::path kit, fs::path headers, const Languages& languages,
                   const Cache& cache, ContextSource context)
      : archives_(database),
        catalog_(std::move(kit)),
        headers_(std::move(headers)),
        languages_(languages),
        cache_(cache),
        context_(std::move(context)) {}

  /// The version with that digest, which becomes its fingerprint. JudgeError if it cannot be had.
  std::shared_ptr<const ServedProblem> open(const std::string& name, const std::string& digest);

  /// One that is not in the database yet. InputError if it is no problem that can be served.
  Problem load(const std::string& name, const std::string& digest, const fs::path& archive);

  /// Takes the versions that were replaced or removed out of the cache, and lets go of the others
  /// if they crowd it. One thread should call it often.
  void tidy();

 private:
  /// Each keeps files open, and its place in the cache.
  static constexpr std::size_t kMostLoaded = 100;

  struct Slot {
    std::mutex loading;
    std::shared_ptr<const ServedProblem> served;
  };

  using Unpacked = std::shared_ptr<const Cache::Entry>;

  /// `fill` fills an empty folder, and is not called if the cache has the files.
  Unpacked unpack(const std::string& digest, const std::function<void(const fs::path&)>& fill);
  Problem load_stored(const std::string& name, const std::string& digest);
  Problem load_unpacked(const std::string& name, const Unpacked& entry) const;

  Archives archives_;
  const Catalog catalog_;
  const fs::path headers_;
  const Languages& languages_;
  const Cache& cache_;
  const ContextSource context_;
  std::mutex mutex_;
  /// By digest and name.
  std::map<std::pair<std::string, std::string>, std::shared_ptr<Slot>> slots_;
  /// The digests that `tidy` last kept, and whether it has more to do.
  std::set<std::string> kept_;
  std::atomic<bool> is_untidy_ = true;
};

}  // namespace spar::online
