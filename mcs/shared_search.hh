#pragma once

#include "gss/run/watch.hh"
#include "mcs/search.hh"

#include <functional>
#include <memory>
#include <vector>

namespace gss::mcs {

/// The threads that help a search. They are kept from one goal to the next.
class Helpers {
public:
    /// `with_cliques`, each has an association graph of its own.
    Helpers(const Problem& problem, unsigned threads, bool with_cliques, std::uint64_t seed,
            const run::Watch& watch);
    Helpers(const Helpers&) = delete;
    Helpers& operator=(const Helpers&) = delete;
    ~Helpers();

    struct Leader {
        /// It has been started on the goal.
        Search<Unobserved>& search;
        Incumbent& incumbent;

        /// Runs its search for a short while. True if that is over.
        std::function<bool()> take_turn;
    };

    /// Shares what is left of the leader's search, until that is done or a mapping has `enough` pairs. The
    /// helpers tell their solutions to `listen`, if it is set, and count them.
    void finish(const Leader& leader, const Goal& goal, std::size_t enough,
                const std::function<void(std::span<const Pair>, run::Watch&)>& listen);

    [[nodiscard]] std::uint64_t solution_count() const;
    [[nodiscard]] std::uint64_t nodes() const;

private:
    struct Helper;
    std::vector<std::unique_ptr<Helper>> helpers_;
};

} // namespace gss::mcs
