find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_ROOT
                OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(_native NB_SUPPRESS_WARNINGS NB_DOMAIN gss
    native/arcs.cc
    native/call.cc
    native/cluster.cc
    native/graph.cc
    native/module.cc
    native/stream.cc)
target_compile_options(nanobind-static PRIVATE -w)
target_compile_definitions(_native PRIVATE GSS_VERSION="${PROJECT_VERSION}")
target_link_libraries(_native PRIVATE gss gss_commands Boost::headers nlohmann_json::nlohmann_json)
set_target_properties(_native PROPERTIES UNITY_BUILD ${GSS_UNITY} UNITY_BUILD_BATCH_SIZE 0
                      LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/gss)

if(SKBUILD)
    install(TARGETS _native DESTINATION gss)
else()
    # With these links, the folder `python` of the build can go on the PYTHONPATH.
    file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} gss/*.py)
    file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/gss)
    foreach(module IN LISTS modules)
        file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${module} ${CMAKE_CURRENT_BINARY_DIR}/${module} SYMBOLIC)
    endforeach()
endif()
