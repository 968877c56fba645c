#include "worker/room.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include "support/error.hpp"

namespace spar::online {
namespace {

void set_lock(const Fd& file, int how) {
  checked(TEMP_FAILURE_RETRY(flock(file.get(), how)), "take turns with the other workers");
}

}  // namespace

// flock lets newcomers pass one who waits for an exclusive lock, so that one holds the door too.
Seat::Seat(const fs::path& folder)
    : door_(open_file(folder / "workers-door", O_RDWR | O_CREAT)),
      room_(open_file(folder / "workers-room", O_RDWR | O_CREAT)) {
  set_lock(door_, LOCK_EX);
  set_lock(room_, LOCK_SH);
  set_lock(door_, LOCK_UN);
}

void Seat::clear_the_room() {
  set_lock(room_, LOCK_UN);
  set_lock(door_, LOCK_EX);
  set_lock(room_, LOCK_EX);
}

}  // namespace spar::online
