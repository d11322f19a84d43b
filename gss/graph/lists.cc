#include "gss/graph/lists.hh"

#include "gss/io/pages.hh"

#include <algorithm>
#include <bit>
#include <functional>
#include <numeric>
#include <span>

namespace gss {

namespace {

/// Resizes in steps, because touching gigabytes of new memory takes longer than a stop may.
template <class T>
void grow(std::vector<T>& items, std::size_t size, run::Watch& watch)
{
    constexpr std::size_t step = 1 << 18;
    io::reserve_large(items, size);
    while (items.size() < size) {
        const std::size_t more = std::min(step, size - items.size());
        items.resize(items.size() + more);
        watch.spend(static_cast<run::Work>(more));
    }
}

/// An edge is both arcs.
template <class Visit>
void for_each_arc(const GraphParts& parts, run::Watch& watch, const Visit& visit)
{
    constexpr std::size_t step = 1 << 14;
    const bool directed = parts.directed;
    for (std::span<const Edge> rest = parts.edges; !rest.empty();) {
        const std::size_t count = std::min(step, rest.size());
        for (const auto [from, to] : rest.first(count)) {
            visit(from, to);
            if (!directed && from != to)
                visit(to, from);
        }
        rest = rest.subspan(count);
        watch.spend(work_per_edge * static_cast<run::Work>(count));
    }
}

/// A counting sort of the arcs by their tails.
void place_arcs(Graph::Data& data, run::Watch& watch)
{
    // Shifted by one, `starts` serves as each list's cursor, and ends up in its final place.
    grow(data.starts, std::size_t{data.parts.vertices} + 2, watch);
    for_each_arc(data.parts, watch, [&](Vertex from, Vertex) { ++data.starts[from + 2]; });
    std::partial_sum(data.starts.begin(), data.starts.end(), data.starts.begin());
    grow(data.targets, data.starts.back(), watch);
    for_each_arc(data.parts, watch,
                 [&](Vertex from, Vertex to) { data.targets[data.starts[from + 1]++] = to; });
    data.starts.pop_back();
}

/// Sorts each list, drops its repeats and counts the loops.
void tidy_lists(Graph::Data& data, run::Watch& watch)
{
    Vertex* const targets = data.targets.data();
    Vertex* kept = targets;
    for (Vertex v = 0; v + 1 < data.starts.size(); ++v) {
        Vertex* const begin = targets + data.starts[v];
        Vertex* end = targets + data.starts[v + 1];
        watch.spend(work_per_edge * (end - begin + 1));
        if (std::adjacent_find(begin, end, std::greater_equal{}) != end) {
            if (!std::is_sorted(begin, end))
                std::sort(begin, end);
            end = std::unique(begin, end);
        }
        data.loops += std::binary_search(begin, end, v) ? 1 : 0;
        data.starts[v] = static_cast<std::size_t>(kept - targets);
        kept = kept == begin ? end : std::copy(begin, end, kept);
    }
    data.starts.back() = static_cast<std::size_t>(kept - targets);
    data.targets.resize(data.starts.back());
}

/// Sorts the arcs of a large graph, where placing each in its list would miss the cache. They are first dealt
/// into buckets by the high bits of their tails. Each bucket is then sorted within the cache: by heads, a
/// digit at a time, and last by tails.
class ArcSorter {
public:
    ArcSorter(Graph::Data& data, run::Watch& watch)
        : data_(data), parts_(data.parts), watch_(watch),
          vertex_bits_(static_cast<unsigned>(std::bit_width(parts_.vertices - 1))),
          tail_bits_(vertex_bits_ - std::min(vertex_bits_, bucket_bits))
    {
    }

    void sort()
    {
        deal();
        if (parts_.edge_labels.empty())
            parts_.edges = std::vector<Edge>();
        grow(data_.starts, std::size_t{parts_.vertices} + 2, watch_);
        io::reserve_large(data_.targets, ends_.back());
        for (std::size_t bucket = 0, begin = 0; bucket << tail_bits_ < parts_.vertices;
             begin = ends_[bucket++])
            place({arcs_.get() + begin, arcs_.get() + ends_[bucket]},
                  static_cast<Vertex>(bucket << tail_bits_));
        data_.starts.pop_back();
    }

private:
    /// More buckets fit the cache better, but dealing into them does worse.
    static constexpr unsigned bucket_bits = 9;
    static constexpr unsigned most_digit_bits = 11;

    void deal()
    {
        ends_.assign((std::size_t{1} << bucket_bits) + 1, 0);
        for_each_arc(parts_, watch_, [&](Vertex from, Vertex) { ++ends_[(from >> tail_bits_) + 1]; });
        std::partial_sum(ends_.begin(), ends_.end(), ends_.begin());
        arcs_ = std::make_unique_for_overwrite<Edge[]>(ends_.back());
        io::prefer_huge_pages(arcs_.get(), ends_.back() * sizeof(Edge));
        for_each_arc(parts_, watch_,
                     [arcs = arcs_.get(), ends = ends_.data(), shift = tail_bits_](Vertex from, Vertex to) {
                         arcs[ends[from >> shift]++] = {from, to};
                     });
    }

    std::span<Edge> sorted_by_head(std::span<Edge> arcs)
    {
        spare_.resize(std::max(spare_.size(), arcs.size()));
        std::span<Edge> other(spare_.data(), arcs.size());
        const unsigned passes = (vertex_bits_ + most_digit_bits - 1) / most_digit_bits;
        const unsigned digit_bits = (vertex_bits_ + passes - 1) / passes;
        const Vertex mask = (1U << digit_bits) - 1;
        for (unsigned shift = 0; shift < vertex_bits_; shift += digit_bits) {
            std::vector<std::size_t> places(mask + 2);
            for (const Edge arc : arcs)
                ++places[(arc.to >> shift & mask) + 1];
            std::partial_sum(places.begin(), places.end(), places.begin());
            for (const Edge arc : arcs)
                other[places[arc.to >> shift & mask]++] = arc;
            std::swap(arcs, other);
            watch_.spend(static_cast<run::Work>(2 * arcs.size()));
        }
        return arcs;
    }

    /// As `place_arcs`, for the tails from `first` on.
    void place(std::span<Edge> bucket, Vertex first)
    {
        const std::span<const Edge> arcs = sorted_by_head(bucket);
        std::size_t* const starts = data_.starts.data();
        const std::size_t end =
            std::min<std::size_t>(std::size_t{first} + (std::size_t{1} << tail_bits_), parts_.vertices);
        for (const Edge arc : arcs)
            ++starts[arc.from + 2];
        std::partial_sum(starts + first + 1, starts + end + 2, starts + first + 1);
        data_.targets.resize(data_.targets.size() + arcs.size());
        Vertex* const targets = data_.targets.data();
        for (const Edge arc : arcs)
            targets[starts[arc.from + 1]++] = arc.to;
    }

    Graph::Data& data_;
    GraphParts& parts_;
    run::Watch& watch_;
    unsigned vertex_bits_;
    unsigned tail_bits_;
    std::vector<std::size_t> ends_;
    std::unique_ptr<Edge[]> arcs_;
    std::vector<Edge> spare_;
};

} // namespace

void build_lists(Graph::Data& data, run::Watch& watch)
{
    // Below either, the ends of all lists stay in the cache.
    constexpr std::size_t many_vertices = 1 << 13;
    constexpr std::size_t many_edges = 1 << 16;
    if (data.parts.vertices > many_vertices && data.parts.edges.size() > many_edges)
        ArcSorter(data, watch).sort();
    else
        place_arcs(data, watch);
    tidy_lists(data, watch);
}

} // namespace gss
