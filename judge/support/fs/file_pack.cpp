#include "support/fs/file_pack.hpp"

#include <fcntl.h>

#include <algorithm>
#include <array>

#include "support/error.hpp"

namespace spar {
namespace {

/// It comes before each name and content.
struct Header {
  std::uint64_t name_size;
  std::uint64_t content_size;
};

void copy_range(const Fd& from, std::uint64_t offset, Bytes size, const Fd& to) {
  std::array<char, 65536> buffer;
  for (std::uint64_t done = 0; done < size.count;) {
    const auto piece = std::span(buffer).first(std::min(buffer.size(), size.count - done));
    const std::string_view chunk = read_at(from, offset + done, piece);
    if (chunk.empty()) throw JudgeError("a file was cut short while it was copied");
    write_all(to, chunk);
    done += chunk.size();
  }
}

}  // namespace

void Packed::copy(const Fd& file_pack, const Fd& file) const {
  copy_range(file_pack, offset, size, file);
}

void pack(const Fd& file_pack, const std::string& name, const Fd& content) {
  const Header header{name.size(), content ? size_of(content).count : 0};
  write_all(file_pack, std::string(reinterpret_cast<const char*>(&header), sizeof header) + name);
  if (content) copy_range(content, 0, {header.content_size}, file_pack);
}

void pack_tree(const Fd& file_pack, const std::string& name, const fs::path& path) {
  std::error_code absent;
  if (fs::is_regular_file(path, absent)) {
    if (const Fd file = try_open(path, O_RDONLY)) pack(file_pack, name, file);
    return;
  }
  for (const fs::path& entry : fs::directory_iterator(path, absent)) {
    pack_tree(file_pack, fs::path(name) / entry.filename(), entry);
  }
}

std::vector<Packed> contents_of(const Fd& file_pack) {
  std::vector<Packed> contents;
  Header header{};
  const std::span<char> bytes(reinterpret_cast<char*>(&header), sizeof header);
  for (std::uint64_t at = 0; read_at(file_pack, at, bytes).size() == sizeof header;) {
    std::string name(header.name_size, '\0');
    read_at(file_pack, at + sizeof header, name);
    at += sizeof header + header.name_size;
    contents.push_back({std::move(name), at, {header.content_size}});
    at += header.content_size;
  }
  return contents;
}

void unpack(const Fd& file_pack, const fs::path& folder) {
  for (const Packed& packed : contents_of(file_pack)) {
    const fs::path path = folder / packed.name;
    fs::create_directories(path.parent_path());
    if (path.has_filename()) packed.copy(file_pack, open_file(path, O_WRONLY | O_CREAT | O_TRUNC));
  }
}

}  // namespace spar
