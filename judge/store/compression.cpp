#include "store/compression.hpp"

#include <zstd.h>

#include "support/error.hpp"
#include "support/shared_library.hpp"
#include "support/units.hpp"

namespace spar {
namespace {

/// No text in SQLite is longer than this, so a frame that claims more is damaged.
constexpr Bytes kLongestText = mebibytes(1024);

struct Zstandard : SharedLibrary {
  Zstandard() : SharedLibrary("libzstd.so.1") {}

  SPAR_IMPORT(ZSTD_compress);
  SPAR_IMPORT(ZSTD_decompress);
  SPAR_IMPORT(ZSTD_getFrameContentSize);
};

const Zstandard& zstandard() {
  static const Zstandard loaded;
  return loaded;
}

}  // namespace

std::string compress(std::string_view text) {
  std::string frame(ZSTD_COMPRESSBOUND(text.size()), '\0');
  const std::size_t size = zstandard().ZSTD_compress(frame.data(), frame.size(), text.data(),
                                                     text.size(), ZSTD_CLEVEL_DEFAULT);
  // Zstandard's errors, here and below, are huge sizes.
  if (size > frame.size()) throw JudgeError("there is no memory to compress a text");
  frame.resize(size);
  return frame;
}

std::optional<std::string> decompress(std::string_view frame) {
  const auto size = zstandard().ZSTD_getFrameContentSize(frame.data(), frame.size());
  if (size > kLongestText.count) return std::nullopt;
  std::string text(size, '\0');
  if (zstandard().ZSTD_decompress(text.data(), size, frame.data(), frame.size()) != size) {
    return std::nullopt;
  }
  return text;
}

}  // namespace spar
