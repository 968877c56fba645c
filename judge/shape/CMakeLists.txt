find_sources(sources)
add_library(spar_shape ${sources})
target_link_libraries(spar_shape PUBLIC spar_support)
optimise(spar_shape -O1)
