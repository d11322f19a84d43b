#pragma once

#include "gss/run/watch.hh"
#include "subgraph/domains.hh"
#include "subgraph/rows.hh"

#include <vector>

namespace gss::subgraph {

/// Removes the value u of a unless the vertices close to a can be matched to values that stand to u as they
/// stand to a. On links alone this is LAD's filter (Solnon, 2010). It covers degrees and neighbourhood degree
/// sequences, in the graphs and in every supplemental graph at once.
class RootFilter {
public:
    RootFilter(const Problem& problem, Rows& rows, Domains& domains, run::Watch& watch);

    /// Goes on for about that much work, or until it is settled.
    void run(run::Work work);

    /// Whether it can remove nothing more, or has emptied a domain.
    [[nodiscard]] bool is_settled() const { return untested_ == 0; }

private:
    void test(Vertex u);
    void load(Vertex u);

    /// If not, `vertices_` and `values_` hold the shortage.
    bool can_match(Vertex a);
    bool augment(Vertex b);

    const Problem& problem_;
    Rows& rows_;
    Domains& domains_;
    run::Watch& watch_;

    /// The next vertex of the target, and how many may yet lose something.
    Vertex next_ = 0;
    Vertex untested_;

    // For the pair under test: its rows and relations, and the places of the words that close rows touch.
    const Word* own_rows_ = nullptr;
    const Relations::Kind* kinds_ = nullptr;
    std::vector<std::uint32_t> places_;

    std::vector<Word> taken_;
    std::vector<Word> seen_;
    std::vector<Vertex> owners_;
    std::vector<Vertex> vertices_;
    std::vector<Vertex> values_;
};

} // namespace gss::subgraph
