#pragma once

#include "gss/run/watch.hh"
#include "subgraph/domains.hh"
#include "subgraph/events.hh"
#include "subgraph/tally.hh"

#include <algorithm>
#include <deque>
#include <limits>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace gss::subgraph {

/// A part of the light search: the mappings that give its first vertices these images, and the next one an
/// image from `least` to `most`.
struct Stretch {
    std::vector<Vertex> images;
    Vertex least;
    Vertex most;

    [[nodiscard]] bool holds(std::span<const Vertex> order, Images mapping) const
    {
        for (std::size_t i = 0; i < images.size(); ++i)
            if (mapping[order[i]] != images[i])
                return false;
        const Vertex next = mapping[order[images.size()]];
        return least <= next && next <= most;
    }
};

/// Backtracking in a fixed order, along the target's adjacency lists. It prepares nothing, and a node costs
/// a few look-ups however large the graphs are. It meets the mappings in lexicographic order.
template <class Observer>
class LightSearch {
public:
    LightSearch(const Problem& problem, std::span<const Vertex> order, Tally& tally, run::Watch& watch,
                Observer& observer)
        : problem_(problem), target_(problem.target), tally_(tally), watch_(watch), observer_(observer),
          images_(order.size(), no_vertex), uses_(target_.size()), all_(target_.size())
    {
        std::iota(all_.begin(), all_.end(), 0);
        std::vector<bool> is_placed(order.size());
        for (const Vertex a : order) {
            Frame& frame = frames_.emplace_back(Frame{.a = a});
            for (const Vertex& b : problem.pattern.of(a))
                if (is_placed[b])
                    frame.links.push_back({b, problem.pattern.arcs_to(b).reversed()});
            is_placed[a] = true;
        }
    }

    /// From now on it tries only values in these domains, which may go on shrinking.
    void heed(const Domains& domains) { domains_ = &domains; }

    /// True if the search is over, and false if it has paused after that much work.
    bool run(run::Work work = std::numeric_limits<run::Work>::max())
    {
        if (!over_ && problem_.injective() && images_.size() > all_.size()) {
            std::vector<Vertex> too_many(all_.size() + 1);
            std::iota(too_many.begin(), too_many.end(), 0);
            observer_.overfill(too_many, all_);
            over_ = true;
        }
        for (const run::Work before = watch_.spent(); !over_ && watch_.spent() - before < work;)
            if (!open())
                over_ = tally_.is_full() || !advance();
        return over_;
    }

    /// A guess, from the first vertex's image.
    [[nodiscard]] double done() const
    {
        return depth_ == 0 ? 0
                           : static_cast<double>(images_[frames_[0].a]) / static_cast<double>(all_.size());
    }

    /// Whether the search has been past this mapping.
    [[nodiscard]] bool has_passed(Images images) const
    {
        for (const Frame& frame : std::span(frames_).first(depth_))
            if (images[frame.a] != images_[frame.a])
                return images[frame.a] < images_[frame.a];
        return false;
    }

    /// Turns to that part alone.
    void resume(const Stretch& part)
    {
        while (depth_ > 0)
            --uses_[std::exchange(images_[frames_[--depth_].a], no_vertex)];
        for (const Vertex u : part.images) {
            frames_[depth_].untried = {};
            ++uses_[images_[frames_[depth_++].a] = u];
        }
        Frame& frame = frames_[depth_];
        list_candidates(frame);
        frame.untried = {std::ranges::lower_bound(frame.untried, part.least),
                         std::ranges::upper_bound(frame.untried, part.most)};
        over_ = !try_next(frame, false);
    }

    /// Gives away the later half of the first candidates that are left.
    std::optional<Stretch> split()
    {
        for (std::size_t depth = 0; depth < depth_; ++depth)
            if (std::span<const Vertex>& untried = frames_[depth].untried; !untried.empty()) {
                Stretch part = stretch_at(depth, untried[untried.size() / 2], untried.back());
                untried = untried.first(untried.size() / 2);
                return part;
            }
        return {};
    }

    /// What a search that has paused has still to do.
    [[nodiscard]] std::deque<Stretch> remainder() const
    {
        if (depth_ == 0)
            return {{{}, 0, no_vertex}};
        const Vertex last = images_[frames_[depth_ - 1].a];
        std::deque<Stretch> parts{stretch_at(depth_ - 1, last, last)};
        for (std::size_t depth = depth_; depth-- > 0;)
            if (const std::span<const Vertex> untried = frames_[depth].untried; !untried.empty())
                parts.push_back(stretch_at(depth, untried.front(), untried.back()));
        return parts;
    }

private:
    /// To an earlier vertex, with the arcs as that one sees them.
    struct Link {
        Vertex b;
        Arcs arcs;
    };

    struct Frame {
        Vertex a;
        std::vector<Link> links{};

        /// The candidates that are left: the neighbours of the first link's image, if there is a link.
        std::span<const Vertex> untried{};
        bool is_forced = false;
    };

    [[nodiscard]] Stretch stretch_at(std::size_t depth, Vertex least, Vertex most) const
    {
        Stretch part{{}, least, most};
        for (const Frame& frame : std::span(frames_).first(depth))
            part.images.push_back(images_[frame.a]);
        return part;
    }

    /// Goes one vertex deeper, or closes the node and returns false.
    bool open()
    {
        if (const auto broken = broken_occurrence()) {
            observer_.misorder(*broken);
            return false;
        }
        if (depth_ == frames_.size()) {
            tally_.take(images_);
            observer_.count(images_);
            return false;
        }
        Frame& frame = frames_[depth_];
        list_candidates(frame);
        return try_next(frame, true);
    }

    /// From a closed node to the next one. False if there is none.
    bool advance()
    {
        while (depth_ > 0) {
            Frame& frame = frames_[--depth_];
            --uses_[std::exchange(images_[frame.a], no_vertex)];
            if (!frame.is_forced && !observer_.backtrack() && try_next(frame, false))
                return true;
        }
        return false;
    }

    void list_candidates(Frame& frame)
    {
        if (frame.links.empty()) {
            const std::size_t end = std::min<std::size_t>(problem_.ranges[frame.a].end, all_.size());
            frame.untried = std::span(all_).first(end).subspan(
                std::min<std::size_t>(problem_.ranges[frame.a].first, end));
            return;
        }
        const auto degree = [&](const Link& link) { return target_.degree(images_[link.b]); };
        std::swap(frame.links[0], *std::ranges::min_element(frame.links, {}, degree));
        frame.untried = target_.of(images_[frame.links[0].b]);
    }

    bool try_next(Frame& frame, bool is_first)
    {
        if (!seek(frame)) {
            observer_.exhaust(frame.a);
            return false;
        }
        const Pair pair{frame.a, frame.untried[0]};
        frame.untried = frame.untried.subspan(1);
        frame.is_forced = Observer::certifies && is_first && !seek(frame);
        if (frame.is_forced)
            observer_.force(pair);
        else
            observer_.decide(pair);
        images_[pair.a] = pair.u;
        ++uses_[pair.u];
        ++depth_;
        ++tally_.nodes;
        ++tally_.assignments;
        return true;
    }

    /// Drops candidates until the first one fits. False if none does.
    bool seek(Frame& frame)
    {
        for (; !frame.untried.empty(); frame.untried = frame.untried.subspan(1))
            if (fits(frame, frame.untried[0]))
                return true;
        return false;
    }

    /// `u` refers to the candidate where it stands in its list.
    bool fits(const Frame& frame, const Vertex& u)
    {
        const Vertex a = frame.a;
        watch_.spend(8);
        if (!frame.links.empty() && !problem_.fits(frame.links[0].arcs, target_.arcs_to(u)))
            return false;
        for (std::size_t i = 1; i < frame.links.size(); ++i) {
            watch_.spend(10);
            if (!problem_.fits(frame.links[i].arcs, target_.between(images_[frame.links[i].b], u)))
                return false;
        }

        // Only now, since in a large target each of these reads misses the cache.
        if ((uses_[u] > 0 && !may_share(a, u)) ||
            !(domains_ != nullptr ? domains_->has(a, u) : problem_.admits(a, u)))
            return false;
        for (const Problem::Order& order : problem_.orders[a])
            if (images_[order.other] != no_vertex && !order.allows(u, images_[order.other]))
                return false;
        return !problem_.induced || linked_images(u) == frame.links.size();
    }

    bool may_share(Vertex a, Vertex u)
    {
        if (problem_.injectivity != Injectivity::local)
            return !problem_.injective();
        watch_.spend(static_cast<run::Work>(depth_));
        return std::ranges::none_of(std::span(frames_).first(depth_), [&](const Frame& earlier) {
            return images_[earlier.a] == u && problem_.group_of(a, earlier.a);
        });
    }

    /// How many vertices have an image that is linked to `u`.
    std::size_t linked_images(Vertex u)
    {
        constexpr std::size_t reads_per_search = 8;
        std::size_t count = 0;
        if (target_.degree(u) < reads_per_search * depth_)
            for (const Vertex v : target_.of(u))
                count += uses_[v];
        else
            for (const Frame& earlier : std::span(frames_).first(depth_))
                count += target_.between(u, images_[earlier.a]).any() ? 1 : 0;
        watch_.spend(static_cast<run::Work>(std::min(target_.degree(u), reads_per_search * depth_)));
        return count;
    }

    std::optional<Problem::Occurrence> broken_occurrence()
    {
        watch_.spend(static_cast<run::Work>(10 + problem_.occurrences.size() * images_.size()));
        return problem_.broken_occurrence(
            images_, [&](Vertex, Vertex u) { return !problem_.injective() || uses_[u] == 0; });
    }

    const Problem& problem_;
    const Links& target_;
    const Domains* domains_ = nullptr;
    Tally& tally_;
    run::Watch& watch_;
    Observer& observer_;

    std::vector<Frame> frames_;
    std::size_t depth_ = 0;
    bool over_ = false;
    std::vector<Vertex> images_;

    /// For each vertex of the target: how many have it as their image, and itself.
    std::vector<std::uint32_t> uses_;
    std::vector<Vertex> all_;
};

} // namespace gss::subgraph
