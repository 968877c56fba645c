add_library(spar_remote client.cpp transport.cpp)
target_link_libraries(spar_remote PUBLIC spar_support)
# Nothing here is hot, and optimising the JSON library's templates would slow the first build.
target_compile_options(spar_remote PRIVATE -O0)
