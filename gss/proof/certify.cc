#include "gss/proof/certify.hh"

#include "gss/run/monitor.hh"

namespace gss::proof {

Outcome certify(const Steps& steps, bool search_finished, bool verify, const Limits& limits,
                run::Watch& watch)
{
    run::Monitor::enter(Phase::proving);
    const bool proved = search_finished && run::completes(steps.prove);

    // The limits have had their say. What is left can only be abandoned.
    watch = run::Watch::until_abandoned(limits);
    const bool written = (proved || run::completes(steps.prove_bounds)) && run::completes(steps.commit);

    // A first stop request ends the check, unless it came before and was answered with this certificate.
    if (limits.stop != nullptr && !limits.stop->stopped())
        watch = run::Watch({.stop = limits.stop});
    run::Monitor::enter(Phase::checking);
    const bool verified = written && verify && run::completes(steps.check);
    return {.written = written, .verified = verified, .aborted = !proved || !written || verified != verify};
}

} // namespace gss::proof
