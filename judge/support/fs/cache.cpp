#include "support/fs/cache.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <algorithm>
#include <charconv>
#include <cstdio>

#include "support/error.hpp"
#include "support/fs/files.hpp"
#include "support/hash.hpp"

// An entry is a folder named by its key, with `files/` and `seal` in it. The seal holds the files'
// total size and a digest of their names, sizes and times. Its own time is that of the last use.

namespace spar {
namespace {

/// What even the smallest entry counts for, which bounds their number too.
constexpr Bytes kLeastCharge = kibibytes(256);

/// A try at storing is lost when another's entry comes and goes meanwhile.
constexpr int kMostTries = 100;

/// The seal for the files as they are now. Empty if they cannot be listed.
std::string seal_of(const fs::path& files) {
  Strings listing;
  std::uint64_t total = 0;
  std::error_code error;
  for (fs::recursive_directory_iterator it(files, error), end; it != end; it.increment(error)) {
    if (!it->is_regular_file(error)) continue;
    total += it->file_size(error);
    listing.push_back(it->path().string().substr(files.native().size()) + stamp_of(it->path()));
  }
  std::sort(listing.begin(), listing.end());
  return error ? "" : std::to_string(total) + ' ' + digest(listing);
}

std::string read_seal(const Fd& seal) { return seal ? read_start(seal, kibibytes(1)) : ""; }

Fd open_folder(const fs::path& path) { return try_open(path, O_RDONLY | O_DIRECTORY); }

struct EntryUsage {
  fs::file_time_type last_used;
  Bytes charge;
  fs::path entry;
};

EntryUsage usage_of(const fs::path& entry) {
  const std::string seal = read_seal(try_open(entry / "seal", O_RDONLY));
  Bytes size;
  std::from_chars(seal.data(), seal.data() + seal.size(), size.count);
  std::error_code ignored;
  return {fs::last_write_time(entry / "seal", ignored), std::max(size, kLeastCharge), entry};
}

}  // namespace

Cache::Cache(const fs::path& root, Bytes capacity)
    : workspace_(root / "work"), entries_(fs::canonical(root) / "entries-1"), capacity_(capacity) {
  make_folders(entries_);
}

std::optional<Cache::Entry> Cache::find(const std::string& key) const {
  const fs::path entry = entries_ / key;
  Fd lock = open_folder(entry);
  if (!lock) return std::nullopt;
  set_lock(lock, LOCK_SH, "lock a cache entry");
  // It was evicted while we waited for the lock.
  if (!is_same_file(lock, open_folder(entry))) return std::nullopt;

  const Fd seal = try_open(entry / "seal", O_RDONLY);
  if (const std::string text = read_seal(seal); text.empty() || text != seal_of(entry / "files")) {
    remove(entry, lock);
    return std::nullopt;
  }
  futimens(seal.get(), nullptr);
  return Entry{entry / "files", std::move(lock)};
}

Cache::Entry Cache::store(const std::string& key, const fs::path& folder, Trimming trimming) const {
  const TempFolder holder = workspace_.new_folder();
  const fs::path draft = holder.path() / "entry";
  const fs::path entry = entries_ / key;
  write_file(draft / "seal", seal_of(folder));
  fs::rename(folder, draft / "files");
  Fd lock = open_file(draft, O_RDONLY | O_DIRECTORY);
  set_lock(lock, LOCK_SH, "lock a cache entry");

  for (int tries = 1; std::rename(draft.c_str(), entry.c_str()) != 0; ++tries) {
    const int error = errno;
    if (auto theirs = find(key)) return std::move(*theirs);
    if (tries == kMostTries) fail_to("store " + entry.string(), error);
    remove(entry, Fd());
  }
  if (trimming == Trimming::kNow) trim();
  return {entry / "files", std::move(lock)};
}

Cache::Entry Cache::obtain(const std::string& key, const std::function<void(const fs::path&)>& fill,
                           Trimming trimming) const {
  if (auto entry = find(key)) return std::move(*entry);
  const TempFolder draft = workspace_.new_folder();
  fill(draft.path());
  return store(key, draft.path(), trimming);
}

void Cache::discard(const Entry& entry) const { remove(entry.folder.parent_path(), entry.lock); }

void Cache::remove(const fs::path& place, const Fd& meant) const {
  // Moved out first, so that nobody finds half of it.
  const TempFolder bin = workspace_.new_folder();
  // Only a removal frees a place. So while they take turns, what is checked is what is moved.
  const Fd turn = open_file(entries_, O_RDONLY | O_DIRECTORY);
  set_lock(turn, LOCK_EX, "lock the cache");
  if (!fs::exists(fs::symlink_status(place))) return;
  if (const Fd present = open_folder(place); present && !is_same_file(present, meant)) return;
  std::error_code ignored;
  fs::rename(place, bin.path() / "entry", ignored);
}

void Cache::trim() const {
  std::vector<EntryUsage> usages;
  Bytes total;
  for (const fs::path& entry : list_folder(entries_)) {
    total += usages.emplace_back(usage_of(entry)).charge;
  }
  std::sort(usages.begin(), usages.end(),
            [](const EntryUsage& a, const EntryUsage& b) { return a.last_used < b.last_used; });
  for (const EntryUsage& oldest : usages) {
    if (total <= capacity_) return;
    const Fd lock = open_folder(oldest.entry);
    if (!lock || flock(lock.get(), LOCK_EX | LOCK_NB) != 0) continue;
    remove(oldest.entry, lock);
    total.count -= oldest.charge.count;
  }
}

}  // namespace spar
