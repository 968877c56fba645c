#include "support/fs/archive.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fcntl.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <memory>

#include "support/error.hpp"
#include "support/fs/files.hpp"
#include "support/shared_library.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

constexpr Bytes kLargestUnpacked = mebibytes(2048);
constexpr std::size_t kMostEntries = 50'000;
constexpr std::ptrdiff_t kDeepestEntry = 32;

struct LibArchive : SharedLibrary {
  LibArchive() : SharedLibrary("libarchive.so.13") {}

  SPAR_IMPORT(archive_read_new);
  SPAR_IMPORT(archive_read_free);
  SPAR_IMPORT(archive_read_support_format_zip_seekable);
  SPAR_IMPORT(archive_read_open_fd);
  SPAR_IMPORT(archive_read_next_header);
  SPAR_IMPORT(archive_read_data);
  SPAR_IMPORT(archive_error_string);
  SPAR_IMPORT(archive_entry_pathname);
  SPAR_IMPORT(archive_entry_symlink);
  SPAR_IMPORT(archive_entry_filetype);
  SPAR_IMPORT(archive_entry_size);
};

struct ZipEntry {
  fs::path name;
  bool is_folder;
  Bytes size;
  /// Empty unless it is a link.
  fs::path target;
};

class ZipReader {
 public:
  explicit ZipReader(const fs::path& path) : path_(path), file_(open_input(path)) {
    library().archive_read_support_format_zip_seekable(zip_.get());
    if (library().archive_read_open_fd(zip_.get(), file_.get(), 65536) != ARCHIVE_OK) fail();
  }

  std::optional<ZipEntry> next() {
    archive_entry* entry = nullptr;
    const int status = library().archive_read_next_header(zip_.get(), &entry);
    if (status == ARCHIVE_EOF) return std::nullopt;
    const char* name = status < ARCHIVE_WARN ? nullptr : library().archive_entry_pathname(entry);
    if (name == nullptr) fail();
    const char* target = library().archive_entry_symlink(entry);
    return ZipEntry{replace_all(name, "\\", "/"),
                    library().archive_entry_filetype(entry) == AE_IFDIR,
                    {static_cast<std::uint64_t>(library().archive_entry_size(entry))},
                    target != nullptr ? target : ""};
  }

  void copy(const ZipEntry& entry, const Fd& file) {
    std::array<char, 65536> buffer;
    for (Bytes done;;) {
      const auto count = library().archive_read_data(zip_.get(), buffer.data(), buffer.size());
      if (count < 0) fail();
      if (count == 0) return;
      const auto size = static_cast<std::size_t>(count);
      if ((done += {size}) > entry.size) refuse(entry, "is larger than it claims to be");
      write_all(file, {buffer.data(), size});
    }
  }

  [[noreturn]] void refuse(const ZipEntry& entry, const std::string& complaint) const {
    throw InputError(fmt::format("{} is refused: its entry {} {}", path_.string(),
                                 entry.name.string().substr(0, 200), complaint));
  }

 private:
  static const LibArchive& library() {
    static const LibArchive loaded;
    return loaded;
  }

  [[noreturn]] void fail() const {
    const char* reason = library().archive_error_string(zip_.get());
    throw InputError(fmt::format("cannot read {} as a zip file: {}", path_.string(),
                                 reason != nullptr ? reason : "it is damaged"));
  }

  fs::path path_;
  Fd file_;
  std::unique_ptr<archive, int (*)(archive*)> zip_{library().archive_read_new(),
                                                   library().archive_read_free};
};

void inspect(const fs::path& path) {
  ZipReader zip(path);
  Bytes total;
  for (std::size_t count = 1; const auto entry = zip.next(); ++count) {
    const fs::path& name = entry->name;
    if (name.is_absolute() || std::find(name.begin(), name.end(), "..") != name.end()) {
      zip.refuse(*entry, "leads outside it");
    }
    if (std::distance(name.begin(), name.end()) > kDeepestEntry) {
      zip.refuse(*entry, fmt::format("lies over {} folders deep", kDeepestEntry));
    }
    if (entry->size > kLargestUnpacked || (total += entry->size) > kLargestUnpacked) {
      zip.refuse(*entry, "takes it past the limit of " + to_string(kLargestUnpacked) + " unpacked");
    }
    if (count > kMostEntries) {
      zip.refuse(*entry, fmt::format("takes it past the limit of {} files", kMostEntries));
    }
  }
}

}  // namespace

void unzip(const fs::path& archive, const fs::path& folder) {
  // libarchive converts names to the thread's character set, and drops those that it cannot.
  const Utf8Locale names;
  inspect(archive);
  ZipReader zip(archive);
  std::vector<ZipEntry> links;
  while (const auto entry = zip.next()) {
    const fs::path path = folder / entry->name;
    std::error_code clash;
    fs::create_directories(entry->is_folder ? path : path.parent_path(), clash);
    if (entry->is_folder) continue;
    if (!entry->target.empty()) {
      links.push_back(*entry);
      continue;
    }
    const Fd file = try_open(path, O_WRONLY | O_CREAT | O_EXCL);
    if (!file && (errno == ENOSPC || errno == EDQUOT)) fail_to("unpack " + archive.string());
    if (!file) zip.refuse(*entry, "cannot be made: " + errno_text());
    zip.copy(*entry, file);
  }

  // Links come last, into folders that are all real, so nothing is written through one.
  std::error_code error;
  for (const ZipEntry& link : links) {
    fs::create_symlink(link.target, folder / link.name, error);
    if (error) zip.refuse(link, "cannot be made: " + error.message());
  }
  for (const ZipEntry& link : links) {
    const fs::path end = fs::canonical(folder / link.name, error);
    if (error || link.target.is_absolute() || !is_within(end, fs::canonical(folder))) {
      zip.refuse(link, "is a link that leads outside it, or nowhere");
    }
  }
}

}  // namespace spar
