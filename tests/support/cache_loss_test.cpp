#include <gtest/gtest.h>

#include "support/error.hpp"
#include "support/fs/cache.hpp"
#include "support/fs/files.hpp"

namespace spar {
namespace {

TEST(CacheLoss, WhatIsLeftOfADraftIsNotStored) {
  const TempFolder home(fs::temp_directory_path());
  const Cache cache(home.path() / "cache", mebibytes(10));
  const auto fill = [&](bool is_deleted, const fs::path& folder) {
    write_file(folder / "1.in", "1");
    if (is_deleted) fs::remove_all(home.path() / "cache");
    write_file(folder / "2.in", "2");
  };
  EXPECT_THROW(cache.obtain("cases", std::bind_front(fill, true)), DiskError);
  EXPECT_EQ(list_folder(cache.obtain("cases", std::bind_front(fill, false)).folder).size(), 2U);
}

}  // namespace
}  // namespace spar
