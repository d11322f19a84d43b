#include "mcs/method.hh"

#include "mcs/association.hh"

namespace gss::mcs {

bool suits_cliques(const Problem& problem)
{
    return !problem.connected && !problem.edges && problem.colours > 1 &&
           Association::most_pairs(problem) < 4000;
}

} // namespace gss::mcs
