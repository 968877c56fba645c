add_library(spar_http http/daemon.cpp http/message.cpp http/pool.cpp http/socket.cpp
  http/stream.cpp)
target_link_libraries(spar_http PUBLIC spar_support)

add_library(spar_server
  api/accounts.cpp api/admin.cpp api/call.cpp api/contests.cpp api/problems.cpp api/routes.cpp
  api/service.cpp api/standings.cpp api/submissions.cpp
  assets.cpp gate.cpp html.cpp live.cpp secrecy.cpp server.cpp)
target_link_libraries(spar_server PUBLIC spar_http spar_worker)
target_compile_definitions(spar_server PRIVATE SPAR_VERSION="${PROJECT_VERSION}")
optimise_lightly(spar_server)
