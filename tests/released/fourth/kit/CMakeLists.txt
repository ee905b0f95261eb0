# For an IDE such as CLion, Visual Studio or VS Code: open this folder in it, and run project3 with
# this folder as the working directory and testcases/input1.txt as the argument.
cmake_minimum_required(VERSION 3.16)
project(project3 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Debug)
endif()

# Every source file in this folder, including those that you add.
file(GLOB sources CONFIGURE_DEPENDS *.cc *.cpp)
add_executable(project3 ${sources})
target_include_directories(project3 PRIVATE .)
if(MSVC)
  target_compile_options(project3 PRIVATE /W3 /utf-8)
else()
  target_compile_options(project3 PRIVATE -Wall)
endif()
