#pragma once

#include <gmock/gmock.h>
#include <rapidcheck.h>
#include <rapidcheck/gtest.h>
#include <sys/mman.h>

#include <string>

#include "support/fs/fd.hpp"
#include "support/text.hpp"

namespace spar {

using testing::ElementsAre;
using testing::HasSubstr;

inline Fd file_with(std::string_view content) {
  Fd file(memfd_create("test", MFD_CLOEXEC));
  write_all(file, content);
  return file;
}

/// Inside a property: a text made of any number of these pieces.
inline std::string draw_from(const Strings& pieces) {
  return join(*rc::gen::container<Strings>(rc::gen::elementOf(pieces)), "");
}

}  // namespace spar
