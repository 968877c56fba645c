#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "support/fs/fd.hpp"

namespace spar {

/// Opens a file that the user named. InputError unless it is a readable regular file.
Fd open_input(const fs::path& path);

/// The same, with an InputError too if it is larger than `limit`.
Fd open_input(const fs::path& path, Bytes limit);

/// The content of a file of spar's own.
std::string read_file(const fs::path& path);

/// Creates or replaces a file, and the folders that lead to it.
void write_file(const fs::path& path, std::string_view content);

/// Creates or replaces a file by way of another name, so that it is never seen cut short.
/// InputError if its folder cannot be written to.
void write_whole(const fs::path& path, const std::function<void(const Fd&)>& fill);
void write_whole(const fs::path& path, std::string_view content);

/// Returns false, and writes nothing, if the name is taken. InputError as above.
bool write_if_absent(const fs::path& path, std::string_view content);

void make_folders(const fs::path& path);

/// The same for a folder that the user named, so that failure is an InputError.
void make_output_folder(const fs::path& path);

/// Whether `path` leads to a regular file, or to a folder. What cannot be inspected is neither.
bool is_file(const fs::path& path);
bool is_folder(const fs::path& path);

/// Whether nothing is there, or only an empty folder.
bool is_free(const fs::path& path);

/// A folder's entries in natural order, without hidden ones. InputError if it cannot be listed.
std::vector<fs::path> list_folder(const fs::path& folder);

/// Whether `path` is `folder` or lies under it, going by the names alone.
bool is_within(const fs::path& path, const fs::path& folder);

/// Whether it can only name a file in the current folder.
bool is_plain_file_name(const std::string& name);

/// A text that changes when the file does: its size and modification time.
std::string stamp_of(const fs::path& path);

/// Whether the disk that holds `folder` has that much free. True if it does not say.
bool has_room(const fs::path& folder, Bytes wanted);

/// The folder that holds the running executable.
fs::path executable_folder();

}  // namespace spar
