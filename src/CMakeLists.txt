find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS program_options)

add_library(gss_commands STATIC
    clique_command.cc
    colour_command.cc
    console.cc
    convert_command.cc
    drat_command.cc
    draw_command.cc
    drawing.cc
    generate_command.cc
    graph_output.cc
    info_command.cc
    mcs_command.cc
    options.cc
    pieces.cc
    program.cc
    progress_line.cc
    reading.cc
    remake_command.cc
    report.cc
    solving.cc
    stored_solution.cc
    subgraph_command.cc
    trim_command.cc
    verify_command.cc
    vertex_pairs.cc)
target_compile_definitions(gss_commands PRIVATE GSS_VERSION="${PROJECT_VERSION}")
target_link_libraries(gss_commands PUBLIC gss PRIVATE Boost::headers nlohmann_json::nlohmann_json
                      $<IF:$<BOOL:${gss_program_linking}>,boost_program_options,Boost::program_options>)
set_target_properties(gss_commands PROPERTIES UNITY_BUILD ${GSS_UNITY} UNITY_BUILD_BATCH_SIZE 0)

foreach(program gss glasgow_clique_solver glasgow_common_subgraph_solver glasgow_subgraph_solver)
    add_executable(${program}_program ${program}.cc)
    set_target_properties(${program}_program PROPERTIES OUTPUT_NAME ${program})
    target_link_libraries(${program}_program PRIVATE gss_commands)
    target_link_options(${program}_program PRIVATE ${gss_program_linking})
    if(SKBUILD)
        install(TARGETS ${program}_program DESTINATION ${SKBUILD_SCRIPTS_DIR})
    elseif(GSS_INSTALL)
        install(TARGETS ${program}_program)
    endif()
endforeach()
