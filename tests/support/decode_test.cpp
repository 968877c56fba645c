#include "support/decode.hpp"

#include "fixtures.hpp"

namespace spar {
namespace {

using namespace std::string_literals;

std::string decoded(const std::string& bytes) {
  std::string text;
  decode(file_with(bytes), [&](std::string_view piece) { text += piece; });
  return text;
}

TEST(Decode, UndoesEveryWayOfSaving) {
  for (const std::string& saved :
       {"a\nb"s, "a\r\nb"s, "a\rb"s, "\xEF\xBB\xBF"s + "a\nb", "\xFF\xFE"s + "a\0\r\0\n\0b\0"s,
        "\xFE\xFF\0a\0\n\0b"s, "a\0\n\0b\0"s, "\xFF\xFE\0\0a\0\0\0\n\0\0\0b\0\0\0"s}) {
    EXPECT_EQ(decoded(saved), "a\nb");
    EXPECT_EQ(needs_decoding(file_with(saved)), saved != "a\nb");
  }
}

TEST(Decode, JoinsWhatFallsAcrossPieces) {
  for (const char* shift : {"", "x", "xx"}) {
    std::string narrow = shift;
    std::string wide = "\xFF\xFE" + replace_all(shift, "x", "x\0"s);
    std::string lines = shift;
    std::string faces = shift;
    for (int i = 0; i < 40'000; ++i) {
      narrow += "\r\n";
      lines += '\n';
      wide += "\x3D\xD8\x00\xDE"s;
      faces += "😀";
    }
    EXPECT_TRUE(decoded(narrow) == lines);
    EXPECT_TRUE(decoded(wide) == faces);
  }
}

RC_GTEST_PROP(Decode, ChangesAFileExactlyWhenItSaysSo, ()) {
  const std::string bytes = draw_from({"a", "\r", "\n", "\0"s, "\xFF\xFE", "\xEF\xBB\xBF", "\xD8"});
  RC_ASSERT(needs_decoding(file_with(bytes)) == (decoded(bytes) != bytes));
}

}  // namespace
}  // namespace spar
