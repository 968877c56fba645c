#include "worker/uploaded_problems.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include "support/fs/archive.hpp"
#include "support/fs/files.hpp"
#include "worker/upload_contents.hpp"

namespace spar::online {
namespace {

/// Before an archive's digest, it makes its key in the cache.
const std::string kUploadKey = "upload-";

}  // namespace

std::shared_ptr<const ServedProblem> UploadedProblems::open(const std::string& name,
                                                            const std::string& digest) {
  std::unique_lock lock(mutex_);
  const std::pair key(digest, name);
  if (slots_.size() == kMostLoaded && !slots_.contains(key)) slots_.clear();
  const std::shared_ptr<Slot> slot = slots_.emplace(key, std::make_shared<Slot>()).first->second;
  lock.unlock();

  const std::lock_guard loading(slot->loading);
  if (slot->served && slot->served->problem.is_whole()) return slot->served;
  slot->served.reset();
  Problem problem;
  try {
    problem = load_stored(name, digest);
  } catch (const DiskError&) {
    // The cache may have been deleted at that very moment.
    problem = load_stored(name, digest);
  }
  return slot->served = std::make_shared<ServedProblem>(
             ServedProblem{.problem = std::move(problem), .fingerprint = digest});
}

Problem UploadedProblems::load_stored(const std::string& name, const std::string& digest) {
  const auto fetch = [&](const fs::path& folder) {
    const TempFolder drafts = cache_.workspace().new_folder();
    const fs::path archive = drafts.path() / "archive";
    archives_.fetch(digest, open_file(archive, O_RDWR | O_CREAT));
    unpack_archive(archive, folder);
  };
  Unpacked entry;
  try {
    entry = unpack(digest, fetch);
    return load_unpacked(name, entry);
  } catch (const InputError& error) {
    if (entry) entry->require_whole();
    throw JudgeError(fmt::format("{} cannot be loaded: {}", name, error.what()));
  }
}

Problem UploadedProblems::load(const std::string& name, const std::string& digest,
                               const fs::path& archive) {
  try {
    const auto entry =
        unpack(digest, [&](const fs::path& folder) { unpack_archive(archive, folder); });
    // A version that is stored already has to open, whatever it holds.
    require_one_problem(entry->folder);
    return load_unpacked(name, entry);
  } catch (const InputError& error) {
    const std::string message = replace_all(error.what(), archive.string(), "the archive");
    throw InputError(replace_all(message, kCasesOnlyAdvice, ""));
  }
}

void UploadedProblems::tidy() {
  std::set<std::string> current = archives_.current();
  if (!is_untidy_.exchange(false) && current == kept_) return;
  kept_ = std::move(current);
  const bool keeps_none = cache_.is_crowded();
  {
    const std::lock_guard lock(mutex_);
    std::erase_if(
        slots_, [&](const auto& slot) { return keeps_none || !kept_.contains(slot.first.first); });
  }
  const auto is_outdated = [&](const std::string& key) {
    return key.starts_with(kUploadKey) && !kept_.contains(key.substr(kUploadKey.size()));
  };
  if (!cache_.evict(is_outdated)) is_untidy_ = true;
  cache_.trim();
}

UploadedProblems::Unpacked UploadedProblems::unpack(
    const std::string& digest, const std::function<void(const fs::path&)>& fill) {
  auto entry = std::make_shared<const Cache::Entry>(cache_.obtain(kUploadKey + digest, fill));
  is_untidy_ = true;
  return entry;
}

Problem UploadedProblems::load_unpacked(const std::string& name, const Unpacked& entry) const {
  Problem problem =
      catalog_.open_unpacked(entry, name, name, [this]() -> const Cache& { return cache_; });
  find_extras(problem, languages_);
  if (problem.cases.has_planned_samples()) context_();
  try {
    prepare_to_serve(problem, headers_, context_);
  } catch (const DiskError&) {
    throw;
  } catch (const JudgeError& error) {
    // The sandbox has been found to work, so it is the problem's programs that fail.
    throw InputError(error.what());
  }
  return problem;
}

}  // namespace spar::online
