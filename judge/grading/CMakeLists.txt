add_library(spar_grading
  arbiter.cpp checker.cpp checker_probe.cpp compare.cpp conversation.cpp cursor.cpp grade.cpp
  labels.cpp mismatch.cpp prepare.cpp relay.cpp report.cpp schedule.cpp score.cpp time_limit.cpp
  trial.cpp verify.cpp)
target_link_libraries(spar_grading PUBLIC spar_problem)
