#include "support/fs/cache.hpp"

#include <atomic>

#include "fixtures.hpp"
#include "support/fs/files.hpp"
#include "support/parallel.hpp"

namespace spar {
namespace {

class CacheTest : public testing::Test {
 protected:
  Cache::Entry put(const std::string& key) {
    return cache.obtain(key, [&](const fs::path& folder) {
      write_file(folder / "key", key);
      write_file(folder / "bulk", std::string(kibibytes(400).count, 'x'));
    });
  }

  TempFolder root{fs::temp_directory_path()};
  Cache cache{root.path(), mebibytes(1)};
};

TEST_F(CacheTest, AFailedFillLeavesNothing) {
  const auto fail = [](const fs::path& folder) {
    write_file(folder / "half", "");
    throw std::runtime_error("failed");
  };
  EXPECT_THROW(cache.obtain("a", fail), std::runtime_error);
  EXPECT_FALSE(cache.find("a"));
  EXPECT_TRUE(fs::is_empty(cache.workspace().path()));
}

TEST_F(CacheTest, AnEntryInUseIsNotEvicted) {
  const Cache::Entry held = put("held");
  for (const char* key : {"a", "b", "c"}) put(key);
  EXPECT_EQ(read_file(held.folder / "key"), "held");
  EXPECT_FALSE(cache.find("a"));
  EXPECT_TRUE(cache.find("c"));
}

TEST_F(CacheTest, ALateDiscardSparesTheEntryThatCameSince) {
  const Cache::Entry stale = put("a");
  cache.discard(stale);
  EXPECT_FALSE(cache.find("a"));
  const Cache::Entry fresh = put("a");
  cache.discard(stale);
  EXPECT_EQ(read_file(fresh.folder / "key"), "a");
}

TEST_F(CacheTest, AFileInAnEntrysPlaceIsReplaced) {
  const fs::path place = put("a").folder.parent_path();
  fs::remove_all(place);
  write_file(place, "");
  EXPECT_EQ(read_file(put("a").folder / "key"), "a");
}

TEST_F(CacheTest, RacingUsersEachGetAWholeEntry) {
  std::atomic<int> right = 0;
  for_each_index(5000, 8, [&](std::size_t index) {
    const std::string key = std::to_string(index % 5);
    const Cache::Entry entry = put(key);
    right += read_file(entry.folder / "key") == key;
  });
  EXPECT_EQ(right, 5000);
}

TEST_F(CacheTest, ANewWorkspaceSweepsOnlyAbandonedOnes) {
  write_file(root.path() / "work/spar-killed/file", "");
  const Workspace second(root.path() / "work");
  EXPECT_FALSE(fs::exists(root.path() / "work/spar-killed"));
  EXPECT_TRUE(fs::exists(cache.workspace().path()));
}

}  // namespace
}  // namespace spar
