#include "clique/supersets.hh"

#include <algorithm>
#include <bit>

namespace gss::clique {

Supersets::Supersets(const NonEdges& non_edges, proof::ProofLog& log)
    : non_edges_(non_edges), log_(log), lemmas_(capacity),
      credit_(std::int64_t{non_edges.vertex_count()} * non_edges.vertex_count()),
      holders_(non_edges.vertex_count()), is_marked_(non_edges.vertex_count())
{
}

const Supersets::Lemma* Supersets::around(std::span<const Vertex> set)
{
    members_.assign(set.begin(), set.end());
    if (const auto [held, slot] = find_held(); held == set.size()) {
        credit_ += (std::ssize(set) * std::ssize(set) - std::ssize(lemmas_[slot].members)) / 8;
        return &lemmas_[slot];
    }
    if (credit_ <= 0)
        return nullptr;

    make_maximal();
    auto [held, slot] = find_held();
    if (held > 2)
        push_part(line_, lemmas_[slot], std::span(members_).first(held));
    else {
        line_.push(non_edges_.id(members_[0], members_[1]));
        held = 2;
    }
    for (; held < members_.size(); ++held) {
        extend_at_most_one(non_edges_, std::span(members_).first(held + 1), members_[held], line_);
        credit_ -= static_cast<std::int64_t>(held);
        log_.spend(static_cast<run::Work>(16 * held));
    }
    return &keep(log_.derive(line_));
}

void Supersets::push_part(proof::Derivation& derivation, const Lemma& lemma, std::span<const Vertex> part)
{
    for (const Vertex v : part)
        is_marked_[v] = true;
    derivation.push(lemma.id);
    for (const Vertex v : lemma.members)
        if (!is_marked_[v])
            derivation.weaken(non_edges_.variable(v));
    for (const Vertex v : part)
        is_marked_[v] = false;
}

std::pair<std::size_t, std::size_t> Supersets::find_held()
{
    const std::size_t words = (std::min(kept_, capacity) + 63) / 64;
    Slots common;
    common.fill(~std::uint64_t{0});
    std::size_t held = 0;
    for (Vertex& v : members_) {
        std::uint64_t any = 0;
        for (std::size_t i = 0; i < words; ++i)
            any |= common[i] & holders_[v][i];
        if (any == 0)
            continue;
        for (std::size_t i = 0; i < words; ++i)
            common[i] &= holders_[v][i];
        std::swap(v, members_[held++]);
    }
    log_.spend(static_cast<run::Work>(words * members_.size()));
    const auto* const word = std::ranges::find_if(common, [](std::uint64_t bits) { return bits != 0; });
    return {held, 64 * static_cast<std::size_t>(word - common.begin()) +
                      static_cast<std::size_t>(std::countr_zero(*word))};
}

void Supersets::make_maximal()
{
    for (Vertex u = 0; u < non_edges_.vertex_count(); ++u)
        if (std::ranges::all_of(members_, [&](Vertex v) { return non_edges_.contains(v, u); }))
            members_.push_back(u);
    log_.spend(10 * run::Work{non_edges_.vertex_count()});
}

/// In place of the oldest.
const Supersets::Lemma& Supersets::keep(proof::ConstraintId id)
{
    const std::size_t slot = kept_++ % capacity;
    const auto flip = [&] {
        for (const Vertex v : lemmas_[slot].members)
            holders_[v][slot / 64] ^= std::uint64_t{1} << (slot % 64);
    };
    if (lemmas_[slot].id != proof::ConstraintId::none)
        log_.retire(lemmas_[slot].id);
    flip();
    lemmas_[slot] = {id, members_};
    flip();
    return lemmas_[slot];
}

} // namespace gss::clique
