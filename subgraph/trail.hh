#pragma once

#include "subgraph/problem.hh"

#include <cstdint>
#include <span>
#include <vector>

namespace gss::subgraph {

/// What a search has done on its way to a node. A step's time is its place.
class Trail {
public:
    using Time = std::uint32_t;
    static constexpr Time never = ~Time{0};

    struct Step {
        enum class Kind { decision, forced, reservation };

        Kind kind;
        Pair pair{};

        /// Of a reservation. The values are in increasing order.
        std::vector<Vertex> vertices{};
        std::vector<Vertex> values{};
    };

    explicit Trail(const Problem& problem)
        : assigned_(problem.pattern.size(), never), taken_(problem.target.size(), never)
    {
    }

    [[nodiscard]] Time now() const { return static_cast<Time>(steps_.size()); }
    const Step& operator[](Time time) const { return steps_[time]; }

    /// When the vertex got its image, and when the value was first taken.
    [[nodiscard]] Time assigned(Vertex a) const { return assigned_[a]; }
    [[nodiscard]] Time taken(Vertex u) const { return taken_[u]; }

    void push(Step step)
    {
        if (step.kind != Step::Kind::reservation) {
            assigned_[step.pair.a] = now();
            taken_[step.pair.u] = std::min(taken_[step.pair.u], now());
        }
        steps_.push_back(std::move(step));
    }

    void return_to(Time time)
    {
        for (; now() > time; steps_.pop_back())
            if (const Step& step = steps_.back(); step.kind != Step::Kind::reservation) {
                assigned_[step.pair.a] = never;
                if (taken_[step.pair.u] == now() - 1)
                    taken_[step.pair.u] = never;
            }
    }

private:
    std::vector<Step> steps_;
    std::vector<Time> assigned_;
    std::vector<Time> taken_;
};

} // namespace gss::subgraph
