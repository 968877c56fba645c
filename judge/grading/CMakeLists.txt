add_library(spar_compare check/compare_output.cpp check/cursor.cpp)
target_link_libraries(spar_compare PUBLIC spar_support)
optimise(spar_compare -O2)

find_sources(sources EXCEPT "^check/(compare_output|cursor).cpp")
add_library(spar_grading ${sources})
target_link_libraries(spar_grading PUBLIC spar_compare spar_problem)
