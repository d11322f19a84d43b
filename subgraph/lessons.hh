#pragma once

#include "gss/proof/terms.hh"
#include "subgraph/trail.hh"

#include <algorithm>
#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

namespace gss::subgraph {

/// The nogoods that restarts have left, as the proof knows them.
class Lessons {
public:
    /// If all these pairs are chosen, some vertex has none of some values.
    struct Lesson {
        proof::ConstraintId id;
        std::vector<Pair> choices;
    };

    void add(Lesson lesson, Vertex a, std::span<const Vertex> refuted)
    {
        for (const Vertex u : refuted)
            about_[key_of({a, u})].push_back(lessons_.size());
        lessons_.push_back(std::move(lesson));
    }

    /// One that rules out the pair by what the trail held at that time, or null.
    [[nodiscard]] const Lesson* against(Pair pair, const Trail& trail, Trail::Time time) const
    {
        const auto holds = [&](Pair choice) {
            return trail.assigned(choice.a) < time && trail[trail.assigned(choice.a)].pair.u == choice.u;
        };
        if (const auto found = about_.find(key_of(pair)); found != about_.end())
            for (const std::size_t place : found->second)
                if (std::ranges::all_of(lessons_[place].choices, holds))
                    return &lessons_[place];
        return nullptr;
    }

private:
    static std::uint64_t key_of(Pair pair) { return std::uint64_t{pair.a} << 32 | pair.u; }

    std::vector<Lesson> lessons_;
    std::unordered_map<std::uint64_t, std::vector<std::size_t>> about_;
};

} // namespace gss::subgraph
