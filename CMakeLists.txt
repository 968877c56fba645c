cmake_minimum_required(VERSION 3.22)
project(spar VERSION 0.1.0 LANGUAGES CXX)

include(packaging/library.cmake)
# Another project gets the library alone, and needs none of the judge's dependencies.
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

option(SPAR_TESTS "Build the tests" OFF)
option(SPAR_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(SPAR_FUZZ "Build the libFuzzer target, which needs Clang" OFF)
option(SPAR_WERROR "Make warnings errors" OFF)
# Most of a build's time goes into the standard headers, and this reads them once for each library.
option(CMAKE_UNITY_BUILD "Compile each library's sources together" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_FLAGS_RELEASE -O2)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# spar finds spar-box beside itself, and so do the tests.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(SPAR_TESTS OR SPAR_WERROR)
  add_compile_options(
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion $<$<BOOL:${SPAR_WERROR}>:-Werror>)
endif()
if(SPAR_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

if(SPAR_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

set(SPAR_KIT_PARTS
  generators problems solutions judge/toolchain/warm/spar_warm judge/diagnose/probe/spar_probe
  judge/problem/scaffold judge/server/web)
set(SPAR_SCRIPT_LIBRARY_NAMES codemirror katex)
set(SPAR_SCRIPT_LIBRARIES /usr/share/javascript CACHE PATH "Holds codemirror/ and katex/")

add_subdirectory(judge)
include(packaging/install.cmake)
if(SPAR_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
if(SPAR_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
