#include "store/online/look_alikes.hpp"

#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/uspoof.h>
#include <unicode/ustring.h>

#include <array>

#include "support/error.hpp"
#include "support/shared_library.hpp"

// ICU's headers put its version into each function's name, by a macro that must be expanded first.
#define SPAR_IMPORT_ICU(function) SPAR_IMPORT(function)

namespace spar::online {
namespace {

struct Icu : SharedLibrary {
  Icu() : SharedLibrary("libicui18n.so." U_ICU_VERSION_SHORT) {}

  SPAR_IMPORT_ICU(u_hasBinaryProperty);
  SPAR_IMPORT_ICU(u_strFoldCase);
  SPAR_IMPORT_ICU(u_strFromUTF8WithSub);
  SPAR_IMPORT_ICU(unorm2_getNFKCInstance);
  SPAR_IMPORT_ICU(unorm2_normalize);
  SPAR_IMPORT_ICU(uspoof_getSkeleton);
  SPAR_IMPORT_ICU(uspoof_open);
};

const Icu& icu() {
  static const Icu library;
  return library;
}

/// Calls one of ICU's functions, which ends with a buffer, its size and a status.
template <typename Call>
std::u16string text_from(const Call& call) {
  // A name is short, but one character can stand for eighteen.
  constexpr std::int32_t kLongest = 2048;
  std::array<UChar, kLongest> buffer{};
  UErrorCode status = U_ZERO_ERROR;
  const std::int32_t size = call(buffer.data(), kLongest, &status);
  if (U_FAILURE(status) != 0) throw InputError("that name cannot be compared with others");
  return {buffer.data(), static_cast<std::size_t>(size)};
}

std::u16string utf16_of(const std::string& name) {
  return text_from([&](UChar* out, std::int32_t room, UErrorCode* status) {
    std::int32_t size = 0;
    icu().u_strFromUTF8WithSub(out, room, &size, name.c_str(), -1, 0xFFFD, nullptr, status);
    return size;
  });
}

std::u16string folded(const std::u16string& name) {
  return text_from([&](UChar* out, std::int32_t room, UErrorCode* status) {
    return icu().u_strFoldCase(out, room, name.c_str(), -1, U_FOLD_CASE_DEFAULT, status);
  });
}

std::u16string skeleton_of(const std::u16string& name) {
  const std::u16string plain = text_from([&](UChar* out, std::int32_t room, UErrorCode* status) {
    return icu().unorm2_normalize(icu().unorm2_getNFKCInstance(status), name.c_str(), -1, out, room,
                                  status);
  });
  return text_from([&](UChar* out, std::int32_t room, UErrorCode* status) {
    static const USpoofChecker* const checker = icu().uspoof_open(status);
    return icu().uspoof_getSkeleton(checker, 0, plain.c_str(), -1, out, room, status);
  });
}

}  // namespace

bool has_blank_character(const std::string& name) {
  constexpr UChar32 kBlankBraille = 0x2800;
  const std::u16string text = utf16_of(name);
  for (std::size_t at = 0; at < text.size();) {
    UChar32 code = 0;
    U16_NEXT_UNSAFE(text, at, code);  // NOLINT
    if (code == kBlankBraille ||
        icu().u_hasBinaryProperty(code, UCHAR_DEFAULT_IGNORABLE_CODE_POINT) != 0 ||
        (code != ' ' && icu().u_hasBinaryProperty(code, UCHAR_WHITE_SPACE) != 0)) {
      return true;
    }
  }
  return false;
}

std::u16string caseless(const std::string& name) { return folded(utf16_of(name)); }

LookAlikes::LookAlikes(const Strings& names) {
  for (const std::string& name : names) add(name);
}

void LookAlikes::add(const std::string& name) {
  const std::u16string text = utf16_of(name);
  as_written_.emplace(skeleton_of(text), name);
  in_lower_case_.emplace(skeleton_of(folded(text)), name);
}

std::optional<std::string> LookAlikes::find(const std::string& name) const {
  const std::u16string text = utf16_of(name);
  if (const auto found = as_written_.find(skeleton_of(text)); found != as_written_.end())
    return found->second;
  const auto found = in_lower_case_.find(skeleton_of(folded(text)));
  return found != in_lower_case_.end() ? std::optional(found->second) : std::nullopt;
}

}  // namespace spar::online
