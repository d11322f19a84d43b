// Compiled once for each instruction set: see gss/bits/target.hh.

#include "clique/dense.hh"
#include "clique/observers.hh"
#include "clique/root.hh"
#include "clique/search.hh"
#include "clique/team_search.hh"
#include "clique/workspace.hh"

#include <memory>

GSS_BEGIN_TARGET
namespace gss::clique::inline GSS_TARGET {

namespace {

static_assert(DenseProblem::max_vertices == BitSet<widest>::capacity);

// The checker spends over ten times as long on a node as the search does, so a proof is worth every effort.
constexpr Effort solving{.sort_from = 24, .patience = 4, .recolour_first = false};
constexpr Effort proving{.sort_from = 1, .patience = 100, .recolour_first = true};

class Kernel final : public DenseSolver {
public:
    Kernel(const DenseSettings& settings, Incumbent& incumbent, run::Watch& watch)
        : settings_(settings), incumbent_(incumbent), watch_(watch),
          outline_(settings.vertices, settings.seed), space_(settings.vertices),
          roots_(settings.vertices, settings_, outline_, incumbent, watch)
    {
        incumbent.reserve(settings.vertices + 1);
    }

    void load(const DenseProblem& problem, AdjacencySource& adjacency) override
    {
        size_ = static_cast<unsigned>(problem.candidates.size());
        outline_.clique.assign(problem.chosen.begin(), problem.chosen.end());
        with_width<widest>(size_, [&]<unsigned W>() { roots_.at<W>().load(problem, adjacency); });
    }

    bool solve(const Detour* detour) override
    {
        const PathGauge gauge(space_.path, settings_.threads == 1 && outline_.clique.empty());
        bool has_left = false;
        with_width<widest>(size_, [&]<unsigned W>() {
            Root<W>& root = roots_.at<W>();
            root.offer_detour(detour);
            for (bool complete = false; !complete && !root.is_settled() && !root.has_left();)
                complete = root.wants_team() ? search_together(root) : search_with(root).run(root.graph());
            has_left = root.has_left();
        });
        return !has_left;
    }

    void refute(Certifier& certifier) override
    {
        const PathGauge gauge(space_.path, outline_.clique.empty());
        with_width<widest>(size_, [&]<unsigned W>() {
            Root<W>& root = roots_.at<W>();
            root.prepare_proof();
            if (root.is_settled()) {
                Cover colouring;
                if (root.is_coloured())
                    write_colouring(colouring);
                else
                    outline_.fractional.write(outline_.vertices, colouring);
                return certifier.bound_all(colouring);
            }
            Search(space_, outline_, incumbent_, watch_, nullptr, proving,
                   Certifying(certifier, outline_.vertices))
                .run(root.graph());
        });
    }

    bool has_structure() override
    {
        bool is_settled = false;
        with_width<widest>(size_, [&]<unsigned W>() { is_settled = roots_.at<W>().is_settled(); });
        return is_settled || outline_.order == CliqueOrder::colouring;
    }

    void write_colouring(Cover& cover) const override
    {
        cover.assign(outline_.vertices, std::span(outline_.partition.class_of), outline_.partition.classes);
    }

    [[nodiscard]] std::uint64_t nodes() const override { return outline_.nodes + helpers_.nodes(); }

    /// Takes part in a shared search, as the kernel of that member.
    template <unsigned W>
    void join(run::Team<Subproblem>& team, run::SharedBest<Incumbent>& best, unsigned member)
    {
        Root<W>& root = roots_.at<W>();
        TeamMember<Incumbent> guide(
            team, best, {root, incumbent_, space_.path, outline_.vertices, outline_.clique, watch_});
        guide.work(member, search_with(guide), root.graph());
    }

private:
    Search<Unobserved> search_with(Guide& guide)
    {
        return {space_, outline_, incumbent_, watch_, &guide, solving, {}};
    }

    /// False if the search was cut short.
    template <unsigned W>
    bool search_together(Root<W>& root)
    {
        for (Kernel* const helper : helpers_.recruit(settings_, incumbent_, watch_))
            helper->roots_.at<W>().follow(root);
        return helpers_.template search_with<W>(*this, incumbent_);
    }

    DenseSettings settings_;
    Incumbent& incumbent_;
    run::Watch& watch_;
    Outline outline_;
    Workspace space_;
    EachWidth<Root> roots_;
    unsigned size_ = 0;
    Helpers<Kernel, DenseSettings, Incumbent> helpers_;
};

} // namespace

} // namespace gss::clique::inline GSS_TARGET
GSS_END_TARGET

namespace gss::clique {

template <>
std::unique_ptr<DenseSolver> make_dense_solver<bits::Isa::GSS_TARGET>(const DenseSettings& settings,
                                                                      Incumbent& incumbent, run::Watch& watch)
{
    return std::make_unique<Kernel>(settings, incumbent, watch);
}

} // namespace gss::clique
