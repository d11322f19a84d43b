#include "pieces/planner.hh"

#include <algorithm>
#include <cmath>

namespace gss::pieces {

namespace {

/// The whole problem gets this much first, which is enough for the heuristics to find a good bound.
constexpr run::Work first_work = 250'000'000;

/// Larger pieces repeat less of the model, and make a run end less evenly and lose more when it dies.
constexpr run::Work usual_most_work = 2'000'000'000;

/// Below this, a piece costs little more than starting the checker.
constexpr run::Work slight_work = 1'000'000;

/// A search this short cannot be blamed for the size of its piece.
constexpr run::Work least_to_blame = 20'000;

} // namespace

Planner::Planner(Ledger& ledger, std::optional<Score> threshold, std::uint64_t edges)
    : ledger_(ledger), threshold_(threshold), edges_(edges), most_work_(usual_most_work)
{
}

std::optional<Task> Planner::next(const Wishes& wishes)
{
    if (queue_.empty() && std::exchange(has_news_, false))
        plan(wishes);
    if (queue_.empty())
        return {};
    const auto [node, kind] = queue_.front();
    queue_.pop_front();
    out_.emplace(node, kind);
    const Piece known = ledger_.piece_at(node);
    return Task{node,
                kind,
                {known.cube, threshold_.value_or(ledger_.best().score), known.counts, known.is_plain},
                kind == Task::Kind::prove ? wishes.most_bytes : allowance_of(node)};
}

void Planner::hear(const Report& report)
{
    out_.erase(report.node);
    has_news_ = has_news_ || report.kind != Report::Kind::proved;
    if (report.kind != Report::Kind::too_large)
        return;
    outgrown_.insert(report.node);
    most_work_ = std::min(most_work_, std::max(ledger_.nodes()[report.node].work * 2 / 3, slight_work));
    queue_.clear();
}

void Planner::plan(const Wishes& wishes)
{
    const auto enqueue = [&](const std::vector<std::size_t>& nodes, Task::Kind kind) {
        for (const std::size_t node : nodes)
            queue_.emplace_back(node, kind);
        return !nodes.empty();
    };
    if (enqueue(idle_in(Ledger::Node::State::fresh), Task::Kind::search) ||
        std::ranges::any_of(out_, [](const auto& task) { return task.second != Task::Kind::prove; }))
        return;

    const Ledger::Totals totals = ledger_.totals();
    // Cutting all that are above the mean would give far more pieces than were asked for.
    const auto mean = static_cast<run::Work>(static_cast<std::uint64_t>(totals.work) / wishes.pieces);
    const run::Work target = std::min(most_work_, mean + mean * 3 / 4);
    if (enqueue(to_cut(wishes, totals.leaves, target), Task::Kind::cut))
        return;
    merge(wishes.pieces, totals.leaves, target);
    if (!wishes.proves)
        return;
    const std::vector<std::size_t> ready = idle_in(Ledger::Node::State::searched);
    std::vector<std::size_t> guessed = ready;
    std::erase_if(guessed, [&](std::size_t node) { return !ledger_.nodes()[node].is_guessed; });
    if (!enqueue(guessed, Task::Kind::search))
        enqueue(ready, Task::Kind::prove);
}

/// The dearest first, so that the threads end together.
std::vector<std::size_t> Planner::idle_in(Ledger::Node::State state) const
{
    std::vector<std::size_t> nodes = ledger_.nodes_in(state);
    std::erase_if(nodes, [&](std::size_t node) { return out_.contains(node); });
    std::ranges::stable_sort(nodes, std::greater{},
                             [&](std::size_t node) { return ledger_.nodes()[node].work; });
    return nodes;
}

std::vector<std::size_t> Planner::to_cut(const Wishes& wishes, std::size_t leaves, run::Work target) const
{
    // Each cut may give hundreds, so only a few are made at a time for the sake of their number.
    constexpr std::size_t likely_branches = 16;
    std::vector<std::size_t> chosen;
    for (const std::size_t number : idle_in(Ledger::Node::State::searched)) {
        const Ledger::Node& node = ledger_.nodes()[number];
        const bool has_outgrown = outgrown_.contains(number);
        if (has_outgrown && (node.has_no_branch || node.work < least_to_blame))
            throw MachineError("the disk limit is too low: it leaves a piece " +
                               std::to_string(wishes.most_bytes) +
                               " bytes, and one that cannot be made smaller needs more");
        const bool has_shrunk = node.work < node.earlier_work / 10 * 9;
        const bool is_dear = wishes.proves && node.work > std::max(target, slight_work) && has_shrunk;
        if (!node.has_no_branch &&
            (has_outgrown || is_dear || leaves + likely_branches * chosen.size() < wishes.pieces))
            chosen.push_back(number);
    }
    return chosen;
}

/// Children come after their parents.
void Planner::merge(std::uint64_t pieces, std::size_t leaves, run::Work target)
{
    const std::vector<Ledger::Node>& nodes = ledger_.nodes();
    const auto is_idle = [&](std::size_t child) {
        return nodes[child].state == Ledger::Node::State::searched && !nodes[child].is_final &&
               !out_.contains(child);
    };
    for (std::size_t parent = nodes.size(); parent-- > 0 && leaves > pieces;) {
        const Ledger::Node& node = nodes[parent];
        if (node.state == Ledger::Node::State::inner && !node.is_too_large && node.work < usual_most_work &&
            std::ranges::all_of(node.children, is_idle) &&
            nodes[node.children[0]].work + nodes[node.children[1]].work <= target) {
            ledger_.merge(parent);
            --leaves;
        }
    }
}

/// It grows with each cut, in case all the work goes into setting up.
std::uint64_t Planner::allowance_of(std::size_t node) const
{
    constexpr double work_per_edge = 200;
    constexpr double growth = 1.25;
    constexpr double most = 1e18;
    const unsigned cuts = ledger_.nodes()[node].cuts;
    const double work = static_cast<double>(cuts == 0 ? first_work : usual_most_work) +
                        work_per_edge * static_cast<double>(edges_);
    return static_cast<std::uint64_t>(std::min(most, work * std::pow(growth, std::max(cuts, 1U) - 1)));
}

} // namespace gss::pieces
