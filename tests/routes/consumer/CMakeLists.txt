# Another project's use of the library: from a git URL if one is given, or else as installed.
cmake_minimum_required(VERSION 3.16)
project(consumer CXX)

if(TWOSAT_URL)
  include(FetchContent)
  FetchContent_Declare(twosat GIT_REPOSITORY ${TWOSAT_URL} GIT_TAG ${TWOSAT_COMMIT})
  FetchContent_MakeAvailable(twosat)
else()
  find_package(twosat 1.0 REQUIRED)
endif()

add_executable(consumer main.cc)
target_link_libraries(consumer PRIVATE twosat::twosat)

# An installed twosat also has its programs as targets.
if(NOT TWOSAT_URL)
  set(input ${CMAKE_CURRENT_SOURCE_DIR}/../../../testcases/input1.txt)
  add_custom_target(score ALL COMMAND twosat::project3 ${input} COMMAND twosat::cli check ${input})
endif()
