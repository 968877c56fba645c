add_library(spar_http http/daemon.cpp http/message.cpp http/pool.cpp http/socket.cpp
  http/stream.cpp)
target_link_libraries(spar_http PUBLIC spar_support)

find_sources(sources EXCEPT ^http/)
add_library(spar_server ${sources})
target_link_libraries(spar_server PUBLIC spar_http spar_worker)
target_compile_definitions(spar_server PRIVATE SPAR_VERSION="${PROJECT_VERSION}")
