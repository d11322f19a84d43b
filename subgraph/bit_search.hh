#pragma once

#include "gss/bits/buffer.hh"
#include "gss/run/team.hh"
#include "subgraph/events.hh"
#include "subgraph/hall.hh"
#include "subgraph/kernel.hh"
#include "subgraph/node.hh"

#include <algorithm>
#include <bit>
#include <functional>
#include <type_traits>
#include <utility>
#include <vector>

GSS_BEGIN_TARGET
namespace gss::subgraph::inline GSS_TARGET {

/// Forward checking on bit sets. The path is kept in frames, since it can be as long as the pattern is large.
/// `Observer` may be a reference.
template <std::size_t W, class Observer>
class BitSearch final : public ConstraintSearch {
public:
    BitSearch(const Setting& setting, Observer observer)
        : problem_(setting.problem), domains_(setting.domains), rows_(setting.rows),
          experience_(setting.experience), tally_(setting.tally), watch_(setting.watch), observer_(observer),
          images_(problem_.pattern.size()),
          words_((images_.size() + 1) * (images_.size() + 2) / 2 * (rows_.width() + 1)),
          hall_(images_.size(), rows_.width())
    {
    }

    bool run(std::uint64_t failures, ValueOrder order, const std::function<bool()>* is_interrupted) override
    {
        const run::GaugeOf gauge([this, never_restarts = failures == to_the_end](Progress& progress) {
            if (never_restarts)
                progress.done = done();
        });
        shuffles_ = order == ValueOrder::biased;
        Node<W> node = root();
        for (bool is_open = propagate(node);;) {
            if (is_open && node.count() > 0)
                branch(node);
            else {
                if (is_open) {
                    tally_.take(images_);
                    observer_.count(images_);
                }
                if (tally_.is_full() || !retreat())
                    return true;
                if (--failures == 0 ||
                    (is_interrupted != nullptr && is_time_to_look() && (*is_interrupted)())) {
                    record_nogoods();
                    observer_.restart();
                    return false;
                }
            }
            Frame& frame = frames_.back();
            const Pair pair{frame.a, static_cast<Vertex>(values_[frame.next++])};
            ++tally_.nodes;
            observer_.decide(pair);
            node = frame.node.child();
            is_open = assign(pair, frame.node, node) && propagate(node);
        }
    }

    std::optional<Experience> split() override
    {
        std::vector<Pair> others;
        for (std::size_t depth = 0; depth < frames_.size(); ++depth) {
            Frame& frame = frames_[depth];
            // The last frame is between two children, and must keep a value.
            const bool is_last = depth + 1 == frames_.size();
            const std::size_t end = is_last ? values_.size() : frames_[depth + 1].first;
            const std::size_t given = (end - frame.next + (is_last ? 0 : 1)) / 2;
            for (std::size_t i = frame.first; i < end; ++i)
                if (const auto u = static_cast<Vertex>(values_[i]);
                    given == 0 ? u != images_[frame.a] : i < frame.next || i >= frame.next + given)
                    others.push_back({frame.a, u});
            if (given == 0)
                continue;
            frame.next += given;
            Experience part = experience_;
            part.random = run::Random(experience_.random.next());
            for (const Pair pair : others)
                part.nogoods.forbid(pair);
            return part;
        }
        return {};
    }

private:
    static constexpr bool certifies = std::remove_reference_t<Observer>::certifies;

    struct Frame {
        Node<W> node;
        Vertex a;

        /// Its values stand in `values_` from `first` on, and those before `next` have been tried.
        std::size_t first;
        std::size_t next;

        /// How many vertices had an image.
        std::size_t assigned;
    };

    /// If siblings were all the same size.
    [[nodiscard]] double done() const
    {
        double done = 0;
        double share = 1;
        for (std::size_t depth = 0; depth + 1 < frames_.size(); ++depth) {
            share /= static_cast<double>(frames_[depth + 1].first - frames_[depth].first);
            done += share * (static_cast<double>(frames_[depth].next - frames_[depth].first) - 1);
        }
        return done;
    }

    bool is_time_to_look()
    {
        if (watch_.spent() >= last_look_ && watch_.spent() - last_look_ < run::work_between_looks)
            return false;
        last_look_ = watch_.spent();
        return true;
    }

    Node<W> root()
    {
        frames_.clear();
        values_.clear();
        assigned_.clear();
        std::ranges::fill(images_, no_vertex);
        const Node<W> node(words_.data(), rows_.width(), images_.size());
        for (Vertex a = 0; a < images_.size(); ++a) {
            std::copy_n(domains_.of(a), node.width(), node.values(a));
            node.describe(a, a, domains_.size(a));
        }
        for (const auto [a, u] : experience_.nogoods.at_root())
            node.drop(a, node, u);
        watch_.spend(
            static_cast<run::Work>(images_.size() * node.width() + experience_.nogoods.at_root().size()));
        return node;
    }

    /// Gives `node` the domains that the pair leaves of the source's. False if that closes it.
    bool assign(Pair pair, const Node<W> source, const Node<W> node)
    {
        images_[pair.a] = pair.u;
        assigned_.push_back(pair.a);
        ++tally_.assignments;
        const Word* const rows = rows_.of(pair.u);
        const Relations::Kind* const kinds = rows_.relations().from(pair.a);
        const bool spares_strangers = W == any_width && problem_.injective() && !problem_.induced;
        watch_.spend(static_cast<run::Work>(20 + node.count() * (2 + node.width()) / 2));
        for (std::size_t i = 0; i < node.count(); ++i) {
            const Relations::Kind kind = kinds[source.vertex(i)];
            const Vertex size = spares_strangers && kind == Relations::strangers
                                    ? node.drop(i, source, pair.u)
                                    : node.narrow(i, source, rows + kind * node.width());
            if (size == 0) {
                ++experience_.weights[pair.a];
                return fail(node.vertex(i));
            }
        }
        std::size_t visits = 0;
        const bool is_new = experience_.nogoods.propagate(
            pair, images_, visits,
            [&](Vertex b, std::span<const Vertex> refuted) { return forbid(node, b, refuted); });
        watch_.spend(4 * static_cast<run::Work>(visits));
        return is_new;
    }

    bool forbid(const Node<W>& node, Vertex b, std::span<const Vertex> refuted)
    {
        if (images_[b] != no_vertex)
            return std::ranges::find(refuted, images_[b]) == refuted.end() || fail(b);
        const std::size_t i = node.place_of(b);
        for (const Vertex u : refuted)
            node.drop(i, node, u);
        return true;
    }

    bool fail(Vertex a)
    {
        ++experience_.weights[a];
        observer_.exhaust(a);
        return false;
    }

    /// Makes forced assignments and applies Hall sets until neither is left. False if that closes the node.
    bool propagate(Node<W>& node)
    {
        for (;;) {
            std::size_t i = 0;
            while (i < node.count() && node.size(i) > 1)
                ++i;
            if (i < node.count()) {
                if (!force(node, i))
                    return false;
                continue;
            }
            if (!apply_hall_set(node))
                return keeps_occurrences(node);
        }
    }

    bool force(Node<W>& node, std::size_t i)
    {
        Pair pair{node.vertex(i), no_vertex};
        if (node.size(i) == 0)
            return fail(pair.a);
        node.for_each(node.take_out(i), [&](Vertex u) { pair.u = u; });
        observer_.force(pair);
        return assign(pair, node, node);
    }

    bool apply_hall_set(const Node<W>& node)
    {
        const bool has_reserved = problem_.injective() && hall_.apply(node);
        watch_.spend(static_cast<run::Work>(node.count() * (has_reserved ? 4 + node.width() : 4)));
        if (certifies && has_reserved)
            observer_.reserve(hall_.vertices(node), hall_.values());
        return has_reserved;
    }

    bool keeps_occurrences(const Node<W>& node)
    {
        watch_.spend(static_cast<run::Work>(problem_.occurrences.size() * images_.size() * 4));
        const auto broken = problem_.broken_occurrence(
            images_, [&](Vertex a, Vertex u) { return contains(node.values(node.place_of(a)), u); });
        if (broken)
            observer_.misorder(*broken);
        return !broken;
    }

    /// The vertex whose number of values, squared, is least for its weight.
    [[nodiscard]] std::size_t choose(const Node<W>& node) const
    {
        std::size_t best = 0;
        std::uint64_t best_size = 1;
        std::uint64_t best_weight = 0;
        for (std::size_t i = 0; i < node.count(); ++i) {
            const std::uint64_t size = std::uint64_t{node.size(i)} * node.size(i);
            const std::uint64_t weight = experience_.weights[node.vertex(i)];
            if (size * best_weight < best_size * weight) {
                best = i;
                best_size = size;
                best_weight = weight;
            }
        }
        return best;
    }

    /// Each further link doubles a value's chance to come first (Archibald and others, CPAIOR 2019).
    void branch(Node<W> node)
    {
        const std::size_t i = choose(node);
        const Vertex a = node.vertex(i);
        const std::size_t first = values_.size();
        node.for_each(node.take_out(i), [&](Vertex u) {
            const std::uint64_t noise = shuffles_ ? experience_.random.next() : 0;
            const std::uint64_t luck = 16 * static_cast<unsigned>(std::countl_zero(noise)) + noise % 16;
            values_.push_back((16 * problem_.target.degree(u) + luck) << 32 | u);
        });
        if (shuffles_)
            std::sort(values_.begin() + static_cast<std::ptrdiff_t>(first), values_.end(), std::greater{});
        frames_.push_back({node, a, first, first, assigned_.size()});
        watch_.spend(static_cast<run::Work>(2 * node.count() + 15 * (values_.size() - first)));
    }

    /// From a closed node up to one that has a value left. False if there is none.
    bool retreat()
    {
        for (; !frames_.empty(); frames_.pop_back()) {
            const Frame& frame = frames_.back();
            for (; assigned_.size() > frame.assigned; assigned_.pop_back())
                images_[assigned_.back()] = no_vertex;
            if (!observer_.backtrack()) {
                if (frame.next < values_.size())
                    return true;
                observer_.exhaust(frame.a);
            }
            values_.resize(frame.first);
        }
        return false;
    }

    void record_nogoods()
    {
        experience_.nogoods.begin();
        std::vector<Vertex> refuted;
        for (const Frame& frame : frames_) {
            refuted.clear();
            for (std::size_t i = frame.first; i < frame.next; ++i)
                if (const auto u = static_cast<Vertex>(values_[i]); u != images_[frame.a])
                    refuted.push_back(u);
            experience_.nogoods.add(frame.a, refuted, images_[frame.a]);
        }
    }

    const Problem& problem_;
    const Domains& domains_;
    Rows& rows_;
    Experience& experience_;
    Tally& tally_;
    run::Watch& watch_;
    Observer observer_;
    bool shuffles_ = false;
    run::Work last_look_ = 0;

    std::vector<Vertex> images_;
    std::vector<Vertex> assigned_;
    std::vector<Frame> frames_;

    /// Each is a value, with its merit in the upper half.
    std::vector<std::uint64_t> values_;
    bits::Buffer<Word> words_;
    HallSets<W> hall_;
};

} // namespace gss::subgraph::inline GSS_TARGET
GSS_END_TARGET
