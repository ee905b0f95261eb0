# The programs project3, twosat and twosat-course. Sets `programs` to their targets, or to none if a
# library is missing.

set(TWOSAT_PROGRAMS AUTO CACHE STRING
  "Whether to build project3 and twosat: ON, OFF, or AUTO for if their libraries are installed")
set(programs)
if(NOT TWOSAT_PROGRAMS)
  return()
endif()

set(missing)
set(header_folders)
find_package(Boost QUIET CONFIG COMPONENTS filesystem)
if(NOT TARGET Boost::filesystem)
  list(APPEND missing Boost.Filesystem)
endif()
set(course_libraries)
# Homebrew keeps libarchive apart.
list(APPEND CMAKE_PREFIX_PATH /opt/homebrew/opt/libarchive /usr/local/opt/libarchive)
if(NOT WIN32)
  foreach(library LibArchive ZLIB Iconv)
    find_package(${library} QUIET)
    list(APPEND course_libraries ${library}::${library})
    if(NOT TARGET ${library}::${library})
      list(APPEND missing ${library})
    endif()
  endforeach()
endif()
foreach(header CLI/CLI.hpp nlohmann/json.hpp rapidjson/reader.h kainjow/mustache.hpp date/date.h
    boost/graph/adjacency_list.hpp)
  string(MAKE_C_IDENTIFIER TWOSAT_FOLDER_OF_${header} folder)
  find_path(${folder} ${header})
  if(${folder})
    list(APPEND header_folders ${${folder}})
  else()
    list(APPEND missing ${header})
  endif()
endforeach()
find_program(TWOSAT_ESBUILD esbuild)
if(NOT TWOSAT_ESBUILD)
  list(APPEND missing esbuild)
endif()
if(missing)
  list(JOIN missing ", " missing)
  set(problem "The programs need ${missing}. docs/installing.md names the packages.")
  if(NOT TWOSAT_PROGRAMS STREQUAL AUTO)
    message(FATAL_ERROR "${problem}")
  endif()
  message(WARNING "${problem} Only the library is built.")
  return()
endif()
include_directories(SYSTEM ${header_folders} ${LibArchive_INCLUDE_DIRS} ${ZLIB_INCLUDE_DIRS})

# Only some timetables need CaDiCaL.
find_path(TWOSAT_FOLDER_OF_CADICAL cadical.hpp)
find_library(TWOSAT_CADICAL cadical)
if(TWOSAT_FOLDER_OF_CADICAL AND TWOSAT_CADICAL)
  include_directories(SYSTEM ${TWOSAT_FOLDER_OF_CADICAL})
  list(APPEND course_libraries ${TWOSAT_CADICAL})
else()
  add_compile_definitions(TWOSAT_NO_CADICAL)
endif()

# As in scripts/objects.mk and scripts/windows.mk.
set(support_objects)
if(WIN32)
  set(system windows)
  add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN)
  enable_language(RC)
  list(APPEND support_objects support/windows/utf8.rc)
else()
  set(system posix)
endif()

twosat_add_unit(support_objects support support/*.cc support/${system}/*.cc)
set(tool_objects)
set(formula_tools tools/cli tools/explain tools/web)
foreach(folder check ${formula_tools})
  twosat_add_unit(tool_objects ${folder} ${folder}/*.cc ${folder}/${system}/*.cc)
endforeach()

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS support/embedded_files.txt)
file(STRINGS support/embedded_files.txt patterns)
file(GLOB embedded CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${patterns})
file(GLOB scripts CONFIGURE_DEPENDS tools/web/lesson/*.js)
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/embedded.cc
  COMMAND ${TWOSAT_ESBUILD} tools/web/lesson/main.js --bundle --format=esm --charset=utf8
    --log-level=warning --outfile=${PROJECT_BINARY_DIR}/lesson.js
  COMMAND ${CMAKE_COMMAND} "-DFILES=${embedded};lesson.js=${PROJECT_BINARY_DIR}/lesson.js"
    -DOUTPUT=${PROJECT_BINARY_DIR}/embedded.cc -P scripts/cmake/embed.cmake
  DEPENDS scripts/cmake/embed.cmake ${embedded} ${scripts}
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)
add_library(twosat_embedded OBJECT ${PROJECT_BINARY_DIR}/embedded.cc)
target_include_directories(twosat_embedded PRIVATE .)
target_compile_features(twosat_embedded PRIVATE cxx_std_20)
list(APPEND tool_objects $<TARGET_OBJECTS:twosat_embedded>)

add_executable(project3 Main.cc SatSolver.cc
  support/console.cc support/files.cc support/remove_on_signal.cc handover/huge_formula.cc
  $<$<BOOL:${WIN32}>:support/windows/utf8.rc>)
target_link_libraries(project3 PRIVATE Boost::filesystem)

# The library has the target name twosat.
add_executable(twosat_cli tools/cli/main.cc ${support_objects} ${tool_objects})
set_target_properties(twosat_cli PROPERTIES OUTPUT_NAME twosat EXPORT_NAME cli)
set(programs project3 twosat_cli)

if(NOT WIN32)
  file(GLOB course_tools CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} tools/*/*.cc)
  list(TRANSFORM course_tools REPLACE "/[^/]*$" "")
  list(REMOVE_DUPLICATES course_tools)
  list(REMOVE_ITEM course_tools ${formula_tools})
  foreach(folder support/course tools/cli/course ${course_tools})
    twosat_add_unit(tool_objects ${folder} ${folder}/*.cc)
  endforeach()
  add_executable(twosat-course ${support_objects} ${tool_objects})
  target_link_libraries(twosat-course PRIVATE ${course_libraries})
  add_dependencies(twosat_cli twosat-course)
  list(APPEND programs twosat-course)
endif()

foreach(program ${programs})
  target_include_directories(${program} PRIVATE . src)
  target_link_libraries(${program} PRIVATE twosat)
endforeach()
