// Compiled once for each instruction set: see gss/bits/target.hh.

#include "clique/team_search.hh"
#include "weighted/dense.hh"
#include "weighted/heuristics.hh"
#include "weighted/matrix.hh"
#include "weighted/observers.hh"
#include "weighted/search.hh"

#include <memory>

GSS_BEGIN_TARGET
namespace gss::weighted::inline GSS_TARGET {

namespace {

using clique::widest;
using clique::with_width;

class Kernel final : public DenseSolver {
public:
    Kernel(const DenseSettings& settings, Incumbent& incumbent, run::Watch& watch)
        : settings_(settings), incumbent_(incumbent), watch_(watch), space_(settings.vertices),
          matrices_(settings.vertices), heuristics_(settings_, incumbent, watch)
    {
    }

    void load(const clique::DenseProblem& problem, clique::AdjacencySource& adjacency) override
    {
        size_ = static_cast<unsigned>(problem.candidates.size());
        space_.clique.assign(problem.chosen.begin(), problem.chosen.end());
        with_width<widest>(size_, [&]<unsigned W>() {
            matrices_.at<W>().load(problem.candidates, adjacency, settings_, space_, watch_);
            start_heuristics<W>();
        });
    }

    void solve() override
    {
        const clique::PathGauge gauge(space_.path, settings_.threads == 1 && space_.clique.empty());
        with_width<widest>(size_, [&]<unsigned W>() {
            for (bool complete = false; !complete && !incumbent_.suffices();)
                complete = heuristics_.wants_team() ? search_together<W>()
                                                    : search_with(heuristics_).run(graph<W>());
        });
    }

    void refute(Refutation& refutation) override
    {
        const clique::PathGauge gauge(space_.path, space_.clique.empty());
        with_width<widest>(size_, [&]<unsigned W>() {
            Search(space_, settings_.weights, incumbent_, watch_, nullptr,
                   Certifying(refutation, space_.vertices))
                .run(graph<W>());
        });
    }

    Weight cover_all(Supply* supply) override
    {
        Weight weight = std::numeric_limits<Weight>::max();
        with_width<widest>(size_, [&]<unsigned W>() {
            Bound<W>& bound = space_.storeys.at<W>().bound;
            Node<W> root{BitSet<W>::below(size_), {}};
            bound.colour(graph<W>(), space_.weights.data(), root, weight, watch_);
            weight -= bound.spare;
            if (supply != nullptr)
                describe(graph<W>(), bound, space_.vertices, *supply);
        });
        return weight;
    }

    [[nodiscard]] std::uint64_t nodes() const override { return space_.nodes + helpers_.nodes(); }

    /// Takes part in a shared search, as the kernel of that member.
    template <unsigned W>
    void join(run::Team<clique::Subproblem>& team, run::SharedBest<Incumbent>& best, unsigned member)
    {
        clique::TeamMember<Incumbent> guide(
            team, best, {heuristics_, incumbent_, space_.path, space_.vertices, space_.clique, watch_});
        guide.work(member, search_with(guide), graph<W>());
    }

private:
    template <unsigned W>
    Subgraph<W> graph()
    {
        return leader_->matrices_.at<W>().graph();
    }

    template <unsigned W>
    void start_heuristics()
    {
        heuristics_.start({reinterpret_cast<const bits::Word*>(graph<W>().non_neighbours), W, size_},
                          space_.vertices, space_.weights, leader_->space_.clique);
    }

    Search<Unobserved> search_with(clique::Guide& guide)
    {
        return {space_, settings_.weights, incumbent_, watch_, &guide, {}};
    }

    /// False if the search was cut short.
    template <unsigned W>
    bool search_together()
    {
        for (Kernel* const helper : helpers_.recruit(settings_, incumbent_, watch_)) {
            helper->leader_ = this;
            helper->size_ = size_;
            helper->space_.vertices = space_.vertices;
            helper->space_.weights = space_.weights;
            helper->start_heuristics<W>();
        }
        return helpers_.template search_with<W>(*this, incumbent_);
    }

    DenseSettings settings_;
    Incumbent& incumbent_;
    run::Watch& watch_;
    Workspace space_;
    clique::EachWidth<Matrix> matrices_;
    Heuristics heuristics_;
    unsigned size_ = 0;

    /// The kernel that holds the matrix.
    Kernel* leader_ = this;
    clique::Helpers<Kernel, DenseSettings, Incumbent> helpers_;
};

} // namespace

} // namespace gss::weighted::inline GSS_TARGET
GSS_END_TARGET

namespace gss::weighted {

template <>
std::unique_ptr<DenseSolver> make_dense_solver<bits::Isa::GSS_TARGET>(const DenseSettings& settings,
                                                                      Incumbent& incumbent, run::Watch& watch)
{
    return std::make_unique<Kernel>(settings, incumbent, watch);
}

} // namespace gss::weighted
