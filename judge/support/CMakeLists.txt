# The part that the sandbox's launcher shares. It needs no other library.
add_library(spar_posix error.cpp fd.cpp parcel.cpp tree.cpp)
target_include_directories(spar_posix PUBLIC ..)

add_library(spar_support
  archive.cpp cache.cpp decode.cpp files.cpp hash.cpp parallel.cpp places.cpp settings.cpp
  shared_library.cpp text.cpp unicode.cpp units.cpp workspace.cpp yaml.cpp)
target_link_libraries(spar_support
  PUBLIC spar_posix fmt::fmt nlohmann_json::nlohmann_json Threads::Threads
  PRIVATE PkgConfig::sodium yaml-cpp ${CMAKE_DL_LIBS})
