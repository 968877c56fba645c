find_sources(sources EXCEPT ^scaffold/)
add_library(spar_problem ${sources})
target_link_libraries(spar_problem PUBLIC spar_shape spar_toolchain)
