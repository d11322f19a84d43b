#include "clique/at_most_one.hh"

#include "gss/run/random.hh"

#include <algorithm>
#include <bit>
#include <utility>

namespace gss::clique {

using proof::ConstraintId;
using proof::Derivation;

namespace {

/// More lemmas save derivations, but the checker holds them all, and slows down as they outgrow its cache.
std::size_t table_size(std::size_t vertices)
{
    constexpr std::size_t most = 1 << 17;
    return std::bit_ceil(std::min<std::size_t>(vertices * vertices * 4 + 1, most));
}

} // namespace

AtMostOne::AtMostOne(const NonEdges& non_edges, proof::ProofLog& log)
    : non_edges_(non_edges), log_(log), keys_(non_edges.vertex_count()), lemmas_(table_size(keys_.size())),
      met_once_(lemmas_.size())
{
    std::ranges::generate(keys_, [random = run::Random(0)]() mutable { return random.next(); });
}

void AtMostOne::push(Derivation& derivation, std::span<const Vertex> set)
{
    if (set.size() == 1) {
        derivation.push(is_false(non_edges_.variable(set[0])));
        return;
    }
    if (set.size() == 2) {
        derivation.push(non_edges_.id(set[0], set[1]));
        return;
    }
    const Hash hash = hash_of(set);
    if (const ConstraintId lemma = find(hash); lemma != ConstraintId::none)
        derivation.push(lemma);
    else if (const Supersets::Lemma* const larger = superset_of(set)) {
        const Derivation::Mark start = derivation.mark();
        supersets_->push_part(derivation, *larger, set);
        note(derivation, start, hash);
    }
    else if (!push_from_subsets(derivation, set, hash))
        push_from_prefix(derivation, set, hash);
}

void AtMostOne::push_superset(Derivation& derivation, std::span<const Vertex> set)
{
    if (const Supersets::Lemma* const larger = is_lemma(set) ? nullptr : superset_of(set))
        derivation.push(larger->id);
    else
        push(derivation, set);
}

const Supersets::Lemma* AtMostOne::superset_of(std::span<const Vertex> set)
{
    // Smaller sets are soon derived, and their maximal sets are many.
    constexpr std::size_t least_size = 8;
    return supersets_ && set.size() >= least_size ? supersets_->around(set) : nullptr;
}

bool AtMostOne::is_lemma(std::span<const Vertex> set) const
{
    return set.size() == 2 || find(hash_of(set)) != ConstraintId::none;
}

AtMostOne::Hash AtMostOne::hash_of(std::span<const Vertex> set) const
{
    Hash hash = 0;
    for (const Vertex v : set)
        hash += keys_[v];
    return hash;
}

ConstraintId AtMostOne::find(Hash hash) const
{
    const Entry& entry = lemmas_[hash & (lemmas_.size() - 1)];
    return entry.hash == hash ? entry.lemma : ConstraintId::none;
}

/// From lemmas that lack just one member. False if there is none.
bool AtMostOne::push_from_subsets(Derivation& derivation, std::span<const Vertex> set, Hash hash)
{
    const Derivation::Mark start = derivation.mark();
    Vertex lacking[2] = {};
    std::size_t found = 0;
    for (std::size_t i = set.size(); i-- > 0 && found < 2 && set.size() > 3;)
        if (const ConstraintId lemma = find(hash - keys_[set[i]]); lemma != ConstraintId::none) {
            derivation.push(lemma);
            lacking[found++] = set[i];
        }
    if (found == 0)
        return false;
    if (found == 1)
        extend(derivation, set, lacking[0]);
    else // the two lemmas and this non-edge count every member twice
        derivation.add().add(non_edges_.id(lacking[0], lacking[1])).divide(2);
    note(derivation, start, hash);
    return true;
}

/// Member by member, from the longest prefix that is a lemma. Classes are filled by first fit, so they share
/// prefixes.
void AtMostOne::push_from_prefix(Derivation& derivation, std::span<const Vertex> set, Hash hash)
{
    std::size_t size = set.size();
    for (; size > 2 && find(hash) == ConstraintId::none; --size)
        hash -= keys_[set[size - 1]];
    const Derivation::Mark start = derivation.mark();
    derivation.push(size > 2 ? find(hash) : non_edges_.id(set[0], set[1]));
    for (; size < set.size(); ++size) {
        extend(derivation, set.first(size + 1), set[size]);
        hash += keys_[set[size]];
        note(derivation, start, hash);
    }
}

void AtMostOne::extend(Derivation& derivation, std::span<const Vertex> set, Vertex newcomer)
{
    log_.spend(static_cast<run::Work>(16 * set.size()));
    extend_at_most_one(non_edges_, set, newcomer, derivation);
}

void AtMostOne::note(Derivation& derivation, Derivation::Mark start, Hash hash)
{
    if (std::exchange(met_once_[hash & (met_once_.size() - 1)], hash) != hash)
        return;
    Entry& entry = lemmas_[hash & (lemmas_.size() - 1)];
    if (entry.lemma != ConstraintId::none)
        log_.retire(entry.lemma);
    entry = {hash, log_.extract_lemma(derivation, start)};
}

} // namespace gss::clique
