#include "clique/orbital_proof.hh"

#include "clique/refutation.hh"

#include <algorithm>
#include <array>
#include <numeric>

namespace gss::clique {

using proof::ConstraintId;

// The redundance rule must map every live constraint to one that holds. So all that is not symmetric is
// deleted as soon as it has served.

ConstraintId OrbitalProof::refute(const OrbitalNode& node)
{
    const ConstraintId first = log_.next_id();
    for (const OrbitalNode::Branch& branch : node.branches)
        dropped_.push_back({branch.orbit, drop_orbit(node, branch)});
    const ConstraintId nogood = refute_rest(node);
    dropped_.resize(dropped_.size() - node.branches.size());
    log_.delete_range(first, nogood);
    return nogood;
}

ConstraintId OrbitalProof::drop_orbit(const OrbitalNode& node, const OrbitalNode::Branch& branch)
{
    const ConstraintId first = log_.next_id();
    log_.comment("by symmetry, one vertex stands for " + std::to_string(branch.orbit.size()));
    std::vector<ConstraintId> hints = prefer_first(branch.orbit, node.generators);

    chosen_.push_back(branch.orbit[0]);
    nogood_.push_back(is_false(non_edges_.variable(branch.orbit[0])));
    hints.push_back(refute(*branch.child));
    nogood_.pop_back();
    chosen_.pop_back();

    std::ranges::reverse(hints);
    std::vector<proof::Literal> left_out;
    left_out.reserve(branch.orbit.size());
    for (const Vertex v : branch.orbit)
        left_out.push_back(is_false(non_edges_.variable(v)));
    const ConstraintId dropped = log_.propagate_all(nogood_, left_out, hints);
    log_.delete_range(first, dropped);
    return dropped;
}

/// Grows a set from the first vertex to the orbit, each time by its image under an automorphism, so that it
/// about doubles. Then, from the outside in: if a vertex of such an image is chosen, so is one of the set.
std::vector<ConstraintId> OrbitalProof::prefer_first(std::span<const Vertex> orbit,
                                                     std::span<const Permutation> generators)
{
    std::vector<Vertex> reached{orbit[0]};
    std::vector<bool> is_reached(non_edges_.vertex_count());
    is_reached[orbit[0]] = true;
    std::vector<std::pair<std::size_t, Permutation>> steps;
    while (reached.size() < orbit.size()) {
        const auto& [before, step] = steps.emplace_back(reached.size(), widest_step(is_reached, generators));
        for (std::size_t i = 0; i < before; ++i)
            if (const Vertex image = step[reached[i]]; !is_reached[image]) {
                is_reached[image] = true;
                reached.push_back(image);
            }
    }

    std::vector<ConstraintId> preferences;
    for (; !steps.empty(); steps.pop_back()) {
        const auto& [before, step] = steps.back();
        const std::uint64_t gained = reached.size() - before;
        std::vector<proof::Term> terms;
        terms.reserve(nogood_.size() + reached.size());
        for (const proof::Literal literal : nogood_)
            terms.push_back({gained, literal});
        for (std::size_t i = 0; i < reached.size(); ++i)
            terms.push_back({i < before ? gained : 1, {non_edges_.variable(reached[i]), i >= before}});
        std::vector<std::pair<proof::Variable, proof::Variable>> witness;
        for (Vertex v = 0; v < step.size(); ++v)
            if (step[v] != v)
                witness.emplace_back(non_edges_.variable(v), non_edges_.variable(step[v]));
        preferences.push_back(log_.without_loss(terms, gained, witness));
        reached.resize(before);
    }
    return preferences;
}

/// Of the generators, one of which must lead out of the set, and of some products of them.
Permutation OrbitalProof::widest_step(const std::vector<bool>& is_reached,
                                      std::span<const Permutation> generators)
{
    constexpr std::size_t products = 200;
    Permutation best;
    std::size_t most = 0;
    const auto consider = [&](const Permutation& step) {
        std::size_t gained = 0;
        for (Vertex v = 0; v < step.size(); ++v)
            gained += is_reached[v] && !is_reached[step[v]] ? 1 : 0;
        if (gained > most) {
            most = gained;
            best = step;
        }
        log_.spend(static_cast<run::Work>(4 * step.size()));
    };
    std::ranges::for_each(generators, consider);
    Permutation product = generators[0];
    for (std::size_t i = 0; i < products; ++i) {
        const Permutation& factor = generators[random_.below(static_cast<std::uint32_t>(generators.size()))];
        for (Vertex& image : product)
            image = factor[image];
        consider(product);
    }
    return best;
}

ConstraintId OrbitalProof::refute_rest(const OrbitalNode& node)
{
    Refutation refutation(non_edges_, log_, demand_among(node.rest),
                          solver_.incumbent().to_beat() - static_cast<int>(chosen_.size()), nogood_);
    solver_.refute_part({.candidates = node.rest, .chosen = chosen_}, refutation);
    return log_.propagate(nogood_, std::array{refutation.finish()});
}

/// If the node's clique is chosen, then enough of these candidates are.
ConstraintId OrbitalProof::demand_among(std::span<const Vertex> rest)
{
    proof::Derivation line;
    line.push(demand_);
    std::vector<bool> is_settled(non_edges_.vertex_count());
    for (const Vertex v : chosen_) {
        line.weaken(non_edges_.variable(v));
        is_settled[v] = true;
    }
    for (const Vertex v : rest)
        is_settled[v] = true;

    proof::Sum sum(line);
    sum.add_top();
    for (const auto& [orbit, id] : dropped_) {
        sum.add(id);
        for (const Vertex v : orbit)
            is_settled[v] = true;
    }
    for (Vertex u = 0; u < is_settled.size(); ++u)
        if (!is_settled[u])
            sum.add(non_edges_.id(
                u, *std::ranges::find_if(chosen_, [&](Vertex v) { return non_edges_.contains(u, v); })));
    sum.finish();
    return log_.derive(line);
}

} // namespace gss::clique
