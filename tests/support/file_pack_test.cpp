#include "support/fs/file_pack.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "support/fs/files.hpp"
#include "support/fs/workspace.hpp"

namespace spar {
namespace {

RC_GTEST_PROP(FilePack, UnpacksToWhatWasPacked, (const std::vector<std::string>& contents)) {
  static const Workspace workspace(testing::TempDir() + "spar-parcels");
  const Fd file_pack = workspace.new_file();
  const auto name = [](std::size_t index) { return "folder/" + std::to_string(index); };
  const std::size_t count = std::min<std::size_t>(contents.size(), 4);
  for (std::size_t index = 0; index < count; ++index) {
    pack(file_pack, name(index), workspace.new_file(contents[index]));
  }
  const TempFolder folder = workspace.new_folder();
  unpack(file_pack, folder.path());
  RC_ASSERT(contents_of(file_pack).size() == count);
  for (std::size_t index = 0; index < count; ++index) {
    RC_ASSERT(read_file(folder.path() / name(index)) == contents[index]);
  }
}

}  // namespace
}  // namespace spar
