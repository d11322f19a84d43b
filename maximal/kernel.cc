// Compiled once for each instruction set: see gss/bits/target.hh.

#include "maximal/lister.hh"
#include "maximal/observers.hh"
#include "maximal/search.hh"

GSS_BEGIN_TARGET
namespace gss::maximal::inline GSS_TARGET {

namespace {

template <class Observer>
class Kernel final : public Lister {
public:
    Kernel(const Problem& problem, Tally& tally, run::Watch& watch, Observer observer)
        : setting_{problem, tally, watch, observer,
                   std::vector(problem.peeling.order.size(), clique::no_column)},
          searches_(clique::matrix_size(problem.graph, problem.peeling.most_neighbours), setting_)
    {
    }

    void list_from(std::size_t at) override
    {
        const Problem& problem = setting_.problem;
        const Vertex v = problem.peeling.order[at];
        const std::size_t later = problem.orientation.later(at).size();
        setting_.watch.spend(20);
        setting_.observer.branch(v);
        if (later + 1 < problem.min_size)
            setting_.observer.too_few();
        else if (later == 0)
            close_alone(v);
        else
            clique::with_width<clique::widest>(static_cast<unsigned>(later),
                                               [&]<unsigned W>() { searches_.template at<W>().run(at); });
        setting_.observer.backtrack();
    }

private:
    template <unsigned W>
    using SearchAt = Search<W, Observer>;

    void close_alone(Vertex v)
    {
        for (const Vertex u : setting_.problem.graph.neighbours(v))
            if (u != v)
                return setting_.observer.pivot(typename Observer::Name(u));
        ++setting_.tally.sizes[1];
        setting_.observer.solution();
        if (setting_.tally.on_clique)
            setting_.tally.on_clique({&v, 1});
    }

    Setting<Observer> setting_;
    clique::EachWidth<SearchAt> searches_;
};

} // namespace

} // namespace gss::maximal::inline GSS_TARGET
GSS_END_TARGET

namespace gss::maximal {

template <>
std::unique_ptr<Lister> make_lister<bits::Isa::GSS_TARGET>(const Problem& problem, Tally& tally,
                                                           CountProof* proof, run::Watch& watch)
{
#if defined(GSS_FEATURES)
    // The checker takes a thousand times longer than any of them, so one kernel serves for all proofs.
    if (proof != nullptr)
        return make_lister<bits::Isa::plain>(problem, tally, proof, watch);
#else
    if (proof != nullptr)
        return std::make_unique<Kernel<Certifying>>(problem, tally, watch, Certifying(*proof));
#endif
    return std::make_unique<Kernel<Unobserved>>(problem, tally, watch, Unobserved{});
}

} // namespace gss::maximal
