#include "src/program.hh"

int main(int argc, char** argv)
{
    return gss::cli::run_program(argc, argv, "glasgow_subgraph_solver", "subgraph");
}
