#include "support/fs/cache.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <algorithm>
#include <atomic>
#include <charconv>
#include <cstdio>

#include "support/error.hpp"
#include "support/fs/files.hpp"
#include "support/fs/tree.hpp"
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

std::string read_seal(const fs::path& entry) {
  const Fd seal = try_open(entry / "seal", O_RDONLY);
  return seal ? read_start(seal, kibibytes(1)) : "";
}

bool is_sealed(const fs::path& entry) {
  const std::string seal = read_seal(entry);
  return !seal.empty() && seal == seal_of(entry / "files");
}

Fd open_folder(const fs::path& path) { return try_open(path, O_RDONLY | O_DIRECTORY); }

/// Empty if the entry is in use, or gone.
Fd lock_if_unused(const fs::path& entry) {
  Fd lock = open_folder(entry);
  return lock && flock(lock.get(), LOCK_EX | LOCK_NB) == 0 ? std::move(lock) : Fd();
}

std::vector<fs::path> entries_in(const fs::path& folder) {
  std::error_code gone;
  return {fs::directory_iterator(folder, gone), fs::directory_iterator()};
}

[[noreturn]] void report_deletion() {
  throw DiskError("a part of the cache was deleted while it was in use", ENOENT);
}

struct EntryUsage {
  fs::file_time_type last_used;
  Bytes charge;
  fs::path entry;
};

EntryUsage usage_of(const fs::path& entry) {
  const std::string seal = read_seal(entry);
  Bytes size;
  std::from_chars(seal.data(), seal.data() + seal.size(), size.count);
  std::error_code ignored;
  return {fs::last_write_time(entry / "seal", ignored), std::max(size, kLeastCharge), entry};
}

}  // namespace

bool Cache::Entry::is_in_place() const {
  // A build that is not kept lies in the workspace, and has neither a lock nor a seal.
  if (!lock) return is_folder(folder);
  const fs::path entry = folder.parent_path();
  return is_same_file(lock, open_folder(entry)) && is_file(entry / "seal");
}

bool Cache::Entry::is_whole() const {
  return is_in_place() && (!lock || is_sealed(folder.parent_path()));
}

void Cache::Entry::require_whole() const {
  if (!is_whole()) report_deletion();
}

// The seal is made first, and empty. Nothing makes it again, so it shows that nothing was deleted.
Cache::Draft::Draft(const Workspace& workspace) : holder_(workspace.new_folder()) {
  open_file(holder_.path() / "seal", O_WRONLY | O_CREAT);
  make_folders(folder());
}

void Cache::Draft::require_whole() const {
  if (!is_file(holder_.path() / "seal")) report_deletion();
}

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

  if (!is_sealed(entry)) {
    remove(entry, lock);
    return std::nullopt;
  }
  utimensat(lock.get(), "seal", nullptr, 0);
  return Entry{entry / "files", std::move(lock)};
}

Cache::Entry Cache::store(const std::string& key, Draft draft, Trimming trimming) const {
  const fs::path holder = draft.folder().parent_path();
  const fs::path entry = entries_ / key;
  const std::string seal = seal_of(draft.folder());
  draft.require_whole();
  write_all(open_file(holder / "seal", O_WRONLY), seal);
  Fd lock = open_file(holder, O_RDONLY | O_DIRECTORY);
  set_lock(lock, LOCK_SH, "lock a cache entry");

  make_folders(entries_);
  for (int tries = 1; std::rename(holder.c_str(), entry.c_str()) != 0; ++tries) {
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
  Draft draft(workspace_);
  try {
    fill(draft.folder());
  } catch (const std::runtime_error&) {
    draft.require_whole();
    throw;
  }
  return store(key, std::move(draft), trimming);
}

void Cache::discard(const Entry& entry) const { remove(entry.folder.parent_path(), entry.lock); }

bool Cache::evict(const std::function<bool(const std::string&)>& is_meant) const {
  bool are_all_gone = true;
  for (const fs::path& entry : entries_in(entries_)) {
    if (is_meant(entry.filename()) && !evict_at(entry)) are_all_gone = false;
  }
  return are_all_gone;
}

void Cache::trim(Bytes room) const {
  std::vector<EntryUsage> usages;
  Bytes total;
  for (const fs::path& entry : entries_in(entries_)) {
    total += usages.emplace_back(usage_of(entry)).charge;
  }
  std::sort(usages.begin(), usages.end(),
            [](const EntryUsage& a, const EntryUsage& b) { return a.last_used < b.last_used; });
  for (const EntryUsage& oldest : usages) {
    if (total <= capacity_ && has_room(entries_, room)) return;
    if (evict_at(oldest.entry)) total.count -= oldest.charge.count;
  }
}

bool Cache::is_crowded() const {
  Bytes in_use;
  for (const fs::path& entry : entries_in(entries_)) {
    if (!lock_if_unused(entry)) in_use += usage_of(entry).charge;
  }
  return in_use + in_use > capacity_;
}

bool Cache::evict_at(const fs::path& place) const {
  const Fd lock = lock_if_unused(place);
  if (lock) remove(place, lock);
  return static_cast<bool>(lock);
}

void Cache::remove(const fs::path& place, const Fd& meant) const {
  // Moved out first, so that nobody finds half of it. A full disk has no room for a new folder.
  static std::atomic<unsigned> removals = 0;
  const fs::path bin = workspace_.restored() / ("bin-" + std::to_string(++removals));
  // Only a removal frees a place. So while they take turns, what is checked is what is moved.
  if (const Fd turn = open_folder(entries_)) {
    set_lock(turn, LOCK_EX, "lock the cache");
    if (!fs::exists(fs::symlink_status(place))) return;
    if (const Fd present = open_folder(place); present && !is_same_file(present, meant)) return;
    if (std::rename(place.c_str(), bin.c_str()) != 0) return;
  }
  remove_tree(bin);
}

}  // namespace spar
