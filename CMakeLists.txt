cmake_minimum_required(VERSION 3.22)
project(gss VERSION 0.1.0 LANGUAGES CXX)

option(GSS_TESTS "Build the tests" OFF)
option(GSS_FUZZ "Build the fuzzer, with Clang" OFF)
option(GSS_LINT "Configure for clang-tidy alone" OFF)
option(GSS_UNITY "Compile several sources as one" ON)
option(GSS_STATIC "Link the programs statically, if the libraries allow it" ${PROJECT_IS_TOP_LEVEL})
option(GSS_WERROR "Treat warnings as errors" OFF)
option(GSS_SANITISE "Build with the address and undefined-behaviour sanitisers" OFF)
option(GSS_SANITISE_THREADS "Build the plain kernels alone, with the thread sanitiser" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS program_options)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(EXPAT 2.4 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(Nauty REQUIRED IMPORTED_TARGET nauty)
pkg_check_modules(Nettle REQUIRED IMPORTED_TARGET nettle)
pkg_check_modules(Zstd REQUIRED IMPORTED_TARGET libzstd)

set(gss_libraries EXPAT::EXPAT PkgConfig::Nauty PkgConfig::Nettle PkgConfig::Zstd ZLIB::ZLIB)
set(gss_options_library Boost::program_options)

# Loading shared libraries takes longer than solving a small instance. A library that is given by its name alone is
# static for the programs, and stays shared for a caller of gss::gss.
if(GSS_STATIC AND NOT GSS_SANITISE AND NOT GSS_SANITISE_THREADS)
    include(CheckSourceCompiles)
    set(CMAKE_REQUIRED_LINK_OPTIONS -static-pie)
    set(CMAKE_REQUIRED_LIBRARIES boost_program_options expat nauty nettle z zstd)
    check_source_compiles(CXX "#include <nettle/sha2.h>\n#include <zlib.h>\nint main() { return *zlibVersion(); }"
                          GSS_LINKS_STATICALLY)
    unset(CMAKE_REQUIRED_LINK_OPTIONS)
    unset(CMAKE_REQUIRED_LIBRARIES)
    if(GSS_LINKS_STATICALLY)
        set(gss_libraries expat nauty nettle z zstd)
        set(gss_options_library Boost::headers boost_program_options)
        set(gss_program_linking -static-pie)
    endif()
endif()

# -Wpsabi only notes that vectors are passed differently for each instruction set; none crosses between them.
# GCC 12's -Wrestrict misfires on joining strings.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-psabi $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
                    $<$<BOOL:${GSS_WERROR}>:-Werror>)
if(GSS_SANITISE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()

set(GSS_TARGETS PLAIN)
if(GSS_SANITISE_THREADS)
    add_compile_options(-fsanitize=thread)
    add_compile_definitions(GSS_PLAIN_ONLY)
    add_link_options(-fsanitize=thread)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
    list(APPEND GSS_TARGETS AVX2 AVX512)
endif()

# Compiles a source once for each instruction set, into `owner`. See gss/bits/target.hh.
function(gss_add_kernel owner source)
    if(GSS_LINT AND owner STREQUAL gss)
        set(GSS_TARGETS PLAIN) # all that differs between them is in gss/bits, which a test includes for each
    endif()
    foreach(target IN LISTS GSS_TARGETS)
        string(MAKE_C_IDENTIFIER "${source}_${target}" kernel)
        add_library(${kernel} OBJECT ${source})
        target_compile_definitions(${kernel} PRIVATE GSS_TARGET_${target})
        target_include_directories(${kernel} PRIVATE ${PROJECT_SOURCE_DIR})
        target_link_libraries(${kernel} PRIVATE ${ARGN})
        target_compile_options(${kernel} PRIVATE $<TARGET_PROPERTY:${owner},COMPILE_OPTIONS>)
        target_sources(${owner} PRIVATE $<TARGET_OBJECTS:${kernel}>)
    endforeach()
endfunction()

# For a kernel that has no code of its own for AVX-512, where a third copy would lengthen every build.
function(gss_add_kernel_up_to_avx2 owner source)
    list(REMOVE_ITEM GSS_TARGETS AVX512)
    gss_add_kernel(${owner} ${source})
endfunction()

add_library(gss STATIC
    gss/bits/isa.cc
    gss/formats/arg.cc
    gss/formats/assemble.cc
    gss/formats/attributes.cc
    gss/formats/decode.cc
    gss/formats/decompress.cc
    gss/formats/detect.cc
    gss/formats/detect_numbers.cc
    gss/formats/dimacs.cc
    gss/formats/dot.cc
    gss/formats/dot_tokens.cc
    gss/formats/format.cc
    gss/formats/gml.cc
    gss/formats/graph6.cc
    gss/formats/graphml.cc
    gss/formats/header_words.cc
    gss/formats/input.cc
    gss/formats/lad.cc
    gss/formats/metis.cc
    gss/formats/molecule.cc
    gss/formats/molfile.cc
    gss/formats/mtx.cc
    gss/formats/pajek.cc
    gss/formats/quickcliques.cc
    gss/formats/read.cc
    gss/formats/reading.cc
    gss/formats/rows.cc
    gss/formats/sdf.cc
    gss/formats/table.cc
    gss/formats/table_layout.cc
    gss/formats/table_names.cc
    gss/formats/table_sample.cc
    gss/formats/vertex_table.cc
    gss/formats/vf.cc
    gss/formats/xml.cc
    gss/graph/build.cc
    gss/graph/graph.cc
    gss/graph/lists.cc
    gss/io/descriptor.cc
    gss/io/output_file.cc
    gss/io/process.cc
    gss/io/text.cc
    gss/proof/certify.cc
    gss/proof/checker.cc
    gss/proof/claim_reading.cc
    gss/proof/count_check.cc
    gss/proof/files.cc
    gss/proof/manifest.cc
    gss/proof/model_check.cc
    gss/proof/model_writer.cc
    gss/proof/proof_log.cc
    gss/run/team.cc
    gss/run/watch.cc
    gss/writers/capacity.cc
    gss/writers/compress.cc
    gss/writers/named.cc
    gss/writers/numbered.cc
    gss/writers/write.cc
    clique/at_most_one.cc
    clique/automorphisms.cc
    clique/certificate_writer.cc
    clique/claim.cc
    clique/clique.cc
    clique/core_non_edges.cc
    clique/cover_proof.cc
    clique/fractional.cc
    clique/heavy_search.cc
    clique/induced_adjacency.cc
    clique/model.cc
    clique/model_file.cc
    clique/model_non_edges.cc
    clique/neighbourhood.cc
    clique/orbital_proof.cc
    clique/orbital_search.cc
    clique/orientation.cc
    clique/path.cc
    clique/path_proof.cc
    clique/peeling.cc
    clique/premises.cc
    clique/refutation.cc
    clique/solver.cc
    clique/sparse_proof.cc
    clique/sparse_search.cc
    clique/supersets.cc
    clique/verify.cc
    generate/families.cc
    maximal/claim.cc
    maximal/count_proof.cc
    maximal/counter.cc
    maximal/definition.cc
    maximal/maximal.cc
    maximal/verify.cc
    mcs/association.cc
    mcs/certificate_writer.cc
    mcs/claim.cc
    mcs/connection.cc
    mcs/cuts.cc
    mcs/definition.cc
    mcs/exclusions.cc
    mcs/improver.cc
    mcs/list_partition.cc
    mcs/mcs.cc
    mcs/method.cc
    mcs/model.cc
    mcs/model_size.cc
    mcs/partition.cc
    mcs/problem.cc
    mcs/reduction.cc
    mcs/refutation.cc
    mcs/shared_search.cc
    mcs/shortfalls.cc
    mcs/solver.cc
    mcs/table.cc
    mcs/twin_order.cc
    mcs/twins.cc
    mcs/verify.cc
    subgraph/analysis.cc
    subgraph/causes.cc
    subgraph/certificate_writer.cc
    subgraph/claim.cc
    subgraph/clique_pattern.cc
    subgraph/definition.cc
    subgraph/domains.cc
    subgraph/exclusions.cc
    subgraph/lemmas.cc
    subgraph/light_order.cc
    subgraph/model.cc
    subgraph/problem.cc
    subgraph/refutation.cc
    subgraph/relations.cc
    subgraph/root_filter.cc
    subgraph/root_proof.cc
    subgraph/rows.cc
    subgraph/shared_search.cc
    subgraph/solver.cc
    subgraph/stages.cc
    subgraph/subgraph.cc
    subgraph/verify.cc
    subgraph/walks.cc
    weighted/certificate_writer.cc
    weighted/claim.cc
    weighted/heuristics.cc
    weighted/refutation.cc
    weighted/solver.cc
    weighted/verify.cc
    weighted/weighted.cc
    verify/verify.cc)
gss_add_kernel(gss clique/kernel.cc)
gss_add_kernel(gss mcs/kernel.cc)
gss_add_kernel(gss subgraph/kernel.cc)
gss_add_kernel_up_to_avx2(gss maximal/kernel.cc)
gss_add_kernel_up_to_avx2(gss weighted/kernel.cc)
add_library(gss::gss ALIAS gss)
target_compile_definitions(gss PRIVATE ZLIB_CONST)
target_compile_features(gss PUBLIC cxx_std_20)
target_include_directories(gss PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(gss PRIVATE Boost::headers nlohmann_json::nlohmann_json Threads::Threads ${gss_libraries})
target_include_directories(gss SYSTEM PRIVATE ${Nauty_INCLUDE_DIRS})
set_source_files_properties(clique/automorphisms.cc PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_library(gss_commands STATIC
    src/clique_command.cc
    src/console.cc
    src/convert_command.cc
    src/generate_command.cc
    src/graph_output.cc
    src/info_command.cc
    src/mcs_command.cc
    src/options.cc
    src/program.cc
    src/reading.cc
    src/report.cc
    src/solving.cc
    src/subgraph_command.cc
    src/vertex_pairs.cc
    src/verify_command.cc)
target_compile_definitions(gss_commands PRIVATE GSS_VERSION="${PROJECT_VERSION}")
target_link_libraries(gss_commands PUBLIC gss PRIVATE ${gss_options_library} nlohmann_json::nlohmann_json)

# Parsing the libraries' headers once for several sources halves the time that a build takes.
set_target_properties(gss gss_commands PROPERTIES UNITY_BUILD ${GSS_UNITY} UNITY_BUILD_BATCH_SIZE 20)

foreach(program gss glasgow_clique_solver glasgow_common_subgraph_solver glasgow_subgraph_solver)
    add_executable(${program}_program src/${program}.cc)
    set_target_properties(${program}_program PROPERTIES OUTPUT_NAME ${program})
    target_link_libraries(${program}_program PRIVATE gss_commands)
    target_link_options(${program}_program PRIVATE ${gss_program_linking})
endforeach()

if(GSS_FUZZ)
    add_subdirectory(tests/fuzz)
endif()
if(GSS_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
