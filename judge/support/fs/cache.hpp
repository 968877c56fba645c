#pragma once

#include <functional>
#include <optional>
#include <string>

#include "support/fs/fd.hpp"
#include "support/fs/workspace.hpp"

namespace spar {

/// Folders of files kept by key, shared safely between threads and processes. An entry appears
/// whole or not at all, a damaged one counts as absent, and those used least recently go when the
/// total passes the capacity. Its folder may be deleted at any time.
class Cache {
 public:
  /// A folder in the cache. It is not evicted while this is alive.
  struct Entry {
    fs::path folder;
    Fd lock;

    /// Whether nobody has deleted or changed its files. That takes a look at each of them.
    bool is_whole() const;
    /// A quick test that it has not been deleted as a whole.
    bool is_in_place() const;
    /// DiskError unless it is whole. Call it before blaming a program that has used it.
    void require_whole() const;
  };

  /// An entry in the making. It goes with its owner, unless it has been stored.
  class Draft {
   public:
    explicit Draft(const Workspace& workspace);

    /// Empty at first.
    fs::path folder() const { return holder_.path() / "files"; }
    /// DiskError if it has been deleted, even if later writes have made its folder again.
    void require_whole() const;

   private:
    TempFolder holder_;
  };

  /// Making room looks at every entry, so one who stores very many leaves it to the last.
  enum class Trimming { kNow, kLater };

  Cache(const fs::path& root, Bytes capacity);

  std::optional<Entry> find(const std::string& key) const;

  /// Moves a draft into the cache. If another process stored the key first, returns its entry
  /// instead.
  Entry store(const std::string& key, Draft draft, Trimming trimming = Trimming::kNow) const;

  /// The entry for `key`. If there is none, `fill` makes its files in an empty folder.
  Entry obtain(const std::string& key, const std::function<void(const fs::path&)>& fill,
               Trimming trimming = Trimming::kNow) const;

  /// Leaves alone a newer entry that has taken its key.
  void discard(const Entry& entry) const;

  /// Removes the entries whose keys `is_meant` takes. Returns false if some stay, being in use.
  bool evict(const std::function<bool(const std::string&)>& is_meant) const;

  /// Evicts until it is within its capacity, and the disk has `room` free, as far as that can be.
  void trim(Bytes room = {}) const;

  /// Whether the entries in use, by any process, take over half of its capacity.
  bool is_crowded() const;

  /// It lies beside the entries, so that storing one is a rename.
  const Workspace& workspace() const { return workspace_; }

 private:
  /// Removes what is at `place` if it is the folder `meant`, or is no folder that can be opened.
  void remove(const fs::path& place, const Fd& meant) const;
  /// Returns false if it is in use.
  bool evict_at(const fs::path& place) const;

  Workspace workspace_;
  fs::path entries_;
  Bytes capacity_;
};

}  // namespace spar
