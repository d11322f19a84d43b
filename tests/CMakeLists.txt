find_package(GTest REQUIRED)
include(GoogleTest)

add_library(gss_test_support STATIC support/colourings.cc support/common_subgraphs.cc support/embeddings.cc
            support/files.cc support/patchy.cc support/reference.cc)
target_link_libraries(gss_test_support PUBLIC gss Boost::headers GTest::gtest GTest::gmock GTest::gtest_main
                      nlohmann_json::nlohmann_json ZLIB::ZLIB)

add_executable(gss_thread_tests threads/pieces_test.cc threads/progress_test.cc threads/solvers_test.cc
               threads/team_test.cc threads/trim_test.cc)
set_target_properties(gss_test_support gss_thread_tests PROPERTIES UNITY_BUILD ${GSS_UNITY})
if(GSS_SANITISE_THREADS)
    target_link_libraries(gss_thread_tests PRIVATE gss_test_support)
    return()
endif()

add_executable(gss_tests
    clausal/trimmer_test.cc
    clique/cases_test.cc
    clique/limits_test.cc
    clique/refutation_test.cc
    clique/structure_test.cc
    clique/sweep_test.cc
    colouring/sweep_test.cc
    fuzz/corpus_test.cc
    fuzz/targets.cc
    generate/families_test.cc
    gss/formats/arg_test.cc
    gss/formats/csv_test.cc
    gss/formats/dimacs_test.cc
    gss/formats/lad_test.cc
    gss/formats/sdf_test.cc
    gss/graph/graph_test.cc
    gss/graph/build_test.cc
    gss/proof/files_test.cc
    gss/proof/manifest_test.cc
    maximal/sweep_test.cc
    mcs/cases_test.cc
    mcs/limits_test.cc
    mcs/sweep_test.cc
    pieces/sweep_test.cc
    subgraph/cases_test.cc
    subgraph/sweep_test.cc
    surface/headers_test.cc
    verify/forgery.cc
    verify/forgery_test.cc
    weighted/sweep_test.cc)
target_compile_definitions(gss_tests PRIVATE GSS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
gss_add_kernel(gss_tests gss/bits/kernels_test.cc gss_test_support)

# It replaces the allocator, so it is a program of its own.
add_executable(gss_allocation_test clique/allocation_test.cc)

foreach(program gss_tests gss_allocation_test gss_thread_tests)
    target_link_libraries(${program} PRIVATE gss_test_support)
    set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} UNITY_BUILD ${GSS_UNITY})
    gtest_discover_tests(${program} DISCOVERY_TIMEOUT 60)
endforeach()

# The tests' own code is seldom hot, and compiles far sooner this way.
if(CMAKE_BUILD_TYPE STREQUAL Release)
    target_compile_options(gss_tests PRIVATE -O1)
    target_compile_options(gss_thread_tests PRIVATE -O1)
elseif(GSS_SANITISE)
    target_compile_options(gss_tests PRIVATE -Og)
    target_compile_options(gss_thread_tests PRIVATE -Og)
endif()
