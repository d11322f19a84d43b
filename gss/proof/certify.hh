#pragma once

#include "gss/limits.hh"
#include "gss/proof/files.hh"
#include "gss/run/watch.hh"

#include <functional>

namespace gss::proof {

/// What a solver does to make a certificate. Each step heeds the run's watch.
struct Steps {
    /// Writes the proof of a finished search.
    std::function<void()> prove;

    /// Writes, in place of any proof begun, that of the best solution and the root's bound.
    std::function<void()> prove_bounds;

    /// Completes the files, and gives them their names.
    std::function<void()> commit;

    /// Checks the committed files as `verify_certificate` does.
    std::function<void()> check;
};

struct Outcome {
    bool written = false;
    bool verified = false;

    /// Whether a limit ended the search or any step, so that the run may report only its bounds.
    bool aborted = false;

    /// Sets the fields that all solvers' results share. Files that are not kept go unnamed.
    template <class Result>
    void report(const Paths& paths, bool is_kept, Result& result) const
    {
        if (written && is_kept) {
            result.proof_model = paths.model;
            result.proof_log = paths.log;
        }
        result.verified = verified;
    }
};

/// Takes the steps that follow a search, and sets `watch` to the limits that hold for each.
Outcome certify(const Steps& steps, bool search_finished, bool verify, const Limits& limits,
                run::Watch& watch);

} // namespace gss::proof
