include(CMakeFindDependencyMacro)
find_dependency(Threads)

if(NOT TARGET twosat::twosat)
  get_filename_component(_twosat_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." REALPATH)
  add_library(twosat::twosat STATIC IMPORTED)
  set_target_properties(twosat::twosat PROPERTIES
    IMPORTED_LOCATION "${_twosat_prefix}/lib/libtwosat.a"
    INTERFACE_INCLUDE_DIRECTORIES "${_twosat_prefix}/include"
    INTERFACE_COMPILE_FEATURES cxx_std_20
    INTERFACE_LINK_LIBRARIES Threads::Threads)
  unset(_twosat_prefix)
endif()
