find_sources(sources)
add_library(spar_grading ${sources})
target_link_libraries(spar_grading PUBLIC spar_problem)
