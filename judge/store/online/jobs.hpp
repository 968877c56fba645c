#pragma once

#include "store/online/submissions.hpp"

// The steps that the stores share. A transaction that changes a submission takes its
// user's row first, so that no two can wait for each other, and each sees the other's whole result.
namespace spar::online {

/// Takes the user's row, and marks their lines on scoreboards as out of date.
void lock_user(Connection& sql, Id user);

Id insert_submission(Connection& sql, const Submission& submission);
void insert_job(Connection& sql, Id submission, Lane lane, std::int64_t turn);

/// Queues a job behind the user's others. Returns false if the lane has no room for them.
bool add_job(Connection& sql, Id user, Id submission, Lane lane);

std::optional<Submission> read_submission(Connection& sql, Id id);

}  // namespace spar::online
