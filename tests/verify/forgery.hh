#pragma once

// Edits of a certificate. Most keep its parts consistent, because any other is refused at first sight.

#include "gss/graph.hh"
#include "gss/proof/manifest.hh"
#include "gss/run/random.hh"
#include "tests/support/files.hh"

#include <string>
#include <vector>

namespace gss::test {

struct Certificate {
    proof::Json manifest;
    std::string model;
    std::string proof;

    /// The one called `c` in the folder.
    static Certificate load(const Folder& folder);
    void store(const Folder& folder) const;
};

/// With an edge added or removed, or a label changed.
GraphParts edited(GraphParts parts, run::Random& random);

/// `honest` is for the graphs that will be checked, and `other` for edited graphs or another question.
Certificate forged(const Certificate& honest, const Certificate& other, run::Random& random);

} // namespace gss::test
