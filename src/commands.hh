#pragma once

#include "src/options.hh"

namespace gss::cli {

Command clique_command();
Command mcs_command();
Command subgraph_command();
Command colour_command();
Command trim_command();
Command drat_command();
Command verify_command();
Command remake_command();
Command draw_command();
Command info_command();
Command convert_command();
Command generate_command();

inline constexpr Option json_option{"json", nullptr, "print the result as one JSON object"};

} // namespace gss::cli
