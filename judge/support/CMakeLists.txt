# The part that the sandbox's launcher shares. It needs no other library.
add_library(spar_posix error.cpp fs/fd.cpp fs/file_pack.cpp fs/tree.cpp)
target_include_directories(spar_posix PUBLIC ..)
optimise(spar_posix -O2)

find_sources(sources EXCEPT "^(error|fs/fd|fs/file_pack|fs/tree).cpp")
add_library(spar_support ${sources})
target_link_libraries(spar_support
  PUBLIC spar_posix fmt::fmt nlohmann_json::nlohmann_json Threads::Threads
  PRIVATE PkgConfig::pcre2 PkgConfig::sodium PkgConfig::toml pugixml yaml-cpp ${CMAKE_DL_LIBS})
optimise(spar_support -O2)
