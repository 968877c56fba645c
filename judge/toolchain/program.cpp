#include "toolchain/program.hpp"

#include <elf.h>
#include <fcntl.h>
#include <sys/sysinfo.h>

#include <algorithm>
#include <csignal>
#include <utility>

#include "support/error.hpp"
#include "support/fs/file_pack.hpp"
#include "support/fs/files.hpp"
#include "toolchain/languages/command_template.hpp"

namespace spar {
namespace {

/// How each message of memory_watch.c begins.
constexpr std::string_view kMemoryWatchSays = "spar: memory was refused";

template <typename Plain>
Plain read_struct(const Fd& file, std::uint64_t offset) {
  Plain value{};
  read_at(file, offset, {reinterpret_cast<char*>(&value), sizeof value});
  return value;
}

/// Whether an executable has more global data than the host has memory and swap. The kernel then
/// refuses to load it, and reports a segmentation fault.
bool is_too_large_to_load(const fs::path& executable) {
  const Fd file = try_open(executable, O_RDONLY);
  struct sysinfo host {};
  if (!file || sysinfo(&host) != 0 || read_start(file, {SELFMAG}) != ELFMAG) return false;
  const auto header = read_struct<Elf64_Ehdr>(file, 0);
  for (std::uint64_t i = 0; i < header.e_phnum; ++i) {
    const auto segment = read_struct<Elf64_Phdr>(file, header.e_phoff + i * header.e_phentsize);
    if (segment.p_memsz > (host.totalram + host.totalswap) * host.mem_unit) return true;
  }
  return false;
}

/// As a file pack. They must leave room for the program's own, so of very many, data comes first.
Fd working_files_of(const Source& source, const Workspace& workspace) {
  Strings names = source.working_files;
  if (names.empty()) return {};
  std::stable_partition(names.begin(), names.end(), [&](const fs::path& name) {
    const std::string extension = name.extension();
    return !extension.starts_with(".h") && !is_one_of(extension, source.language->extensions);
  });
  names.resize(std::min(names.size(), allowance_of(Role::kProgram).scratch_files / 2));
  Fd file_pack = workspace.new_file();
  for (const std::string& name : names) {
    const auto file = source.local_files.find(name);
    pack(file_pack, name,
         workspace.new_file(file != source.local_files.end() ? file->second : source.text));
  }
  return file_pack;
}

/// A program that could not write its output has not been judged, however it has ended.
void require_sound_disk(const fs::path& scratch) {
  if (!is_folder(scratch)) throw DiskError("the cache was deleted while a program ran", ENOENT);
  if (!has_room(scratch, kibibytes(64))) fail_to("run a program in " + scratch.string(), ENOSPC);
}

}  // namespace

Program::Program(const Source& source, Toolchain toolchain, Layout layout,
                 std::shared_ptr<const Cache::Entry> build, Confinement confinement,
                 const Workspace& workspace)
    : name_(source.name),
      flags_(source.flags),
      named_files_(source.named_files),
      working_files_(working_files_of(source, workspace)),
      toolchain_(std::move(toolchain)),
      layout_(std::move(layout)),
      build_(std::move(build)),
      confinement_(confinement),
      workspace_(workspace) {}

std::unique_ptr<Program> Program::through(Toolchain tool, const Source& source) const {
  tool.trees.insert(tool.trees.end(), toolchain_.trees.begin(), toolchain_.trees.end());
  return std::make_unique<Program>(source, std::move(tool), layout_, build_, confinement_,
                                   workspace_);
}

Outcome Program::run(const Command& request, const Limits& limits,
                     const std::stop_token& cancel) const {
  Command command = command_for(request, limits);
  Fd given;
  if (working_files_ && request.given != nullptr) {
    given = workspace_.new_file();
    for (const Fd* file_pack : {&working_files_, request.given}) copy_content(*file_pack, given);
  }
  if (working_files_) command.given = given ? &given : &working_files_;
  return named_files_.any() ? run_with_named_files(std::move(command), limits, cancel)
                            : run_in_box(command, limits, cancel);
}

Strings Program::self_confining_command(const Command& request, const Limits& limits,
                                        Confinement confinement, const fs::path& folder) const {
  return self_confining(command_for(request, limits), limits, confinement, readable_paths(),
                        folder / "scratch", folder);
}

Outcome Program::run_with_named_files(Command command, const Limits& limits,
                                      const std::stop_token& cancel) const {
  const Fd given = workspace_.new_file();
  if (command.given != nullptr) copy_content(*command.given, given);
  command.given = &given;
  if (!named_files_.input.empty() && command.input != nullptr) {
    pack(given, named_files_.input, *command.input);
    if (!named_files_.are_optional) command.input = nullptr;
  }
  if (named_files_.output.empty() || command.output == nullptr) {
    return run_in_box(command, limits, cancel);
  }

  const Fd printed = workspace_.new_file();
  const Fd taken = workspace_.new_file();
  const Fd& output = *std::exchange(command.output, &printed);
  command.to_take = named_files_.output;
  command.taken = &taken;
  Outcome outcome = run_in_box(command, limits, cancel);
  if (const std::vector<Packed> written = contents_of(taken); !written.empty()) {
    if (written.front().size > limits.output && outcome.stop == Stop::kNone)
      outcome.stop = Stop::kOutput;
    written.front().copy(taken, output);
  } else if (named_files_.are_optional) {
    copy_content(printed, output);
  } else if (outcome.succeeded()) {
    outcome.errors += "\nspar: the program wrote no file named " + named_files_.output;
  }
  return outcome;
}

Outcome Program::run_in_box(const Command& command, const Limits& limits,
                            const std::stop_token& cancel) const {
  // A box that throws is not put back.
  std::unique_ptr<Box> box = take_box();
  Outcome outcome = box->run(command, limits, cancel);
  require_sound_disk(box->scratch());
  if (!outcome.succeeded()) build_->require_whole();
  outcome.errors = with_authors_names(outcome.errors);
  const std::lock_guard lock(mutex_);
  idle_boxes_.push_back(std::move(box));
  return outcome;
}

bool Program::was_refused_memory(const Outcome& run) const {
  if (run.stop != Stop::kNone || (run.succeeded() && !lost_a_thread(run))) return false;
  return contains_any('\n' + run.errors, language().out_of_memory) ||
         (language().syntax == Syntax::kC && contains(run.errors, kMemoryWatchSays)) ||
         (run.signal == SIGSEGV && is_too_large_to_load(command_for({}, {}).arguments[0]));
}

bool Program::lost_a_thread(const Outcome& run) const {
  // A program that catches an exception and prints it does not name the thread.
  const std::string errors = '\n' + run.errors;
  return run.succeeded() && contains_any(errors, language().uncaught) &&
         contains_any(errors,
                      {"Exception in thread ", "Exception ignored in thread ", "\nthread '"});
}

bool Program::crashed(const Outcome& run) const {
  return run.stop != Stop::kNone || run.signal != 0 ||
         (run.exit_code != 0 && contains_any('\n' + run.errors, language().uncaught));
}

Command Program::command_for(Command request, const Limits& limits) const {
  const Bytes overhead = std::min(limits.memory, language().memory_overhead);
  const Command own = fill_in(language().run, toolchain_,
                              {.source = source_file(),
                               .out = out_folder(),
                               .main_class = layout_.main_class(),
                               .more_flags = flags_,
                               .memory = {limits.memory.count - overhead.count},
                               .seed = seeds_ != nullptr ? ++*seeds_ : 0});
  // An interpreter finds its own files by its name.
  if (!own.arguments.front().starts_with(out_folder().native())) request.name.clear();
  request.arguments.insert(request.arguments.begin(), own.arguments.begin(), own.arguments.end());
  request.environment.insert(request.environment.end(), own.environment.begin(),
                             own.environment.end());
  return request;
}

std::vector<fs::path> Program::readable_paths() const {
  std::vector<fs::path> readable = toolchain_.trees;
  readable.push_back(build_->folder);
  return readable;
}

std::unique_ptr<Box> Program::take_box() const {
  if (const std::lock_guard lock(mutex_); !idle_boxes_.empty()) {
    std::unique_ptr<Box> box = std::move(idle_boxes_.back());
    idle_boxes_.pop_back();
    return box;
  }
  return std::make_unique<Box>(confinement_, language().role, readable_paths(), workspace_);
}

}  // namespace spar
