#include "pieces/ledger.hh"

#include <algorithm>
#include <utility>

namespace gss::pieces {

using State = Ledger::Node::State;

Ledger::Ledger(Journal& journal) : journal_(journal)
{
    std::uint64_t line = 1;
    try {
        journal.replay([&](const Json& event) {
            ++line;
            apply(event);
        });
    }
    catch (const Json::exception& error) {
        throw InputError(journal.path().string() + ":" + std::to_string(line) +
                         ": the run's state is damaged: " + io::cause_in(error));
    }
}

void Ledger::record(Report report, bool is_checked, const std::function<void(const Piece&)>& before)
{
    if (report.finding.best.score <= best_.score)
        report.finding.best = {};
    if (report.kind == Report::Kind::proved) {
        report.piece.number = free_numbers_.empty() ? highest_number_ + 1 : *free_numbers_.begin();
        before(report.piece);
    }
    Json event = to_json(report);
    if (report.kind == Report::Kind::proved)
        event["checked"] = is_checked;
    add(event);
}

void Ledger::merge(std::size_t parent)
{
    add({{"event", "merged"}, {"node", parent}});
}

void Ledger::note_checked(std::size_t node)
{
    add({{"event", "checked"}, {"node", node}});
}

void Ledger::note_lost(std::size_t node)
{
    add({{"event", "lost"}, {"node", node}});
}

std::vector<std::size_t> Ledger::nodes_in(State state) const
{
    std::vector<std::size_t> found;
    for (std::size_t node = 0; node < nodes_.size(); ++node)
        if (nodes_[node].state == state)
            found.push_back(node);
    return found;
}

Piece Ledger::piece_at(std::size_t node) const
{
    Piece piece = nodes_[node].piece;
    for (; node != 0; node = nodes_[node].parent)
        piece.cube.push_back(nodes_[node].literal);
    std::ranges::reverse(piece.cube);
    return piece;
}

Ledger::Totals Ledger::totals() const
{
    Totals totals;
    for (const Node& node : nodes_) {
        if (node.state == State::inner || node.state == State::gone)
            continue;
        ++totals.leaves;
        totals.fresh += node.state == State::fresh ? 1 : 0;
        totals.searched_share += node.state == State::fresh ? 0 : node.share;
        totals.work += node.work;
        add_to(totals.counts, node.piece.counts);
        if (node.state == State::proved) {
            ++totals.proved;
            totals.proved_work += node.work;
            totals.bytes += node.piece.bytes;
        }
    }
    return totals;
}

void Ledger::add(const Json& event)
{
    apply(event);
    journal_.add(event);
}

void Ledger::apply(const Json& event)
{
    const auto number = event.at("node").get<std::size_t>();
    const Json& kind = event.at("event");
    if (number >= nodes_.size() || nodes_[number].state == State::gone ||
        (nodes_[number].state == State::inner) != (kind == "merged"))
        malformed("an event is about a cube that cannot have it");
    Node& node = nodes_[number];
    if (kind == "merged") {
        node.state = State::searched;
        node.work = 0;
        node.piece = {};
        node.is_guessed = true;
        for (const std::size_t child : node.children) {
            nodes_[child].state = State::gone;
            node.work += nodes_[child].work;
            add_to(node.piece.counts, nodes_[child].piece.counts);
        }
    }
    else if (kind == "checked")
        node.is_checked = true;
    else if (kind == "lost") {
        node.state = State::searched;
        free_numbers_.insert(node.piece.number);
    }
    else
        apply(report_in(event), event.value("checked", false));
}

void Ledger::apply(const Report& report, bool is_checked)
{
    search_nodes_ += report.finding.nodes;
    if (report.finding.best.score > best_.score)
        best_ = report.finding.best;
    Node& node = nodes_[report.node];
    node.is_final = std::exchange(node.is_guessed, false) || node.is_final;
    switch (report.kind) {
    case Report::Kind::searched:
        node.state = State::searched;
        node.work = report.work;
        node.piece.counts = report.finding.counts;
        node.piece.is_plain = report.finding.is_plain;
        break;
    case Report::Kind::cut:
        node.has_no_branch = report.cut.empty();
        node.work = std::max(node.work, report.work);
        if (!report.cut.empty())
            grow(report.node, report.cut);
        break;
    case Report::Kind::proved:
        node.state = State::proved;
        node.is_checked = is_checked;
        node.piece = report.piece;
        highest_number_ = std::max(highest_number_, node.piece.number);
        free_numbers_.erase(node.piece.number);
        break;
    case Report::Kind::too_large:
        node.is_too_large = true;
        break;
    }
}

void Ledger::grow(std::size_t node, const Cut& cut)
{
    const std::size_t leaves = (cut.size() + 1) / 2;
    const Node child{.earlier_work = nodes_[node].state == State::fresh
                                         ? std::numeric_limits<run::Work>::max()
                                         : nodes_[node].work,
                     .cuts = nodes_[node].cuts + 1,
                     .share = nodes_[node].share / static_cast<double>(leaves),
                     .is_final = nodes_[node].is_final};
    const std::size_t first = nodes_.size();
    std::vector<std::size_t> open{node};
    for (const std::optional<proof::Literal>& literal : cut) {
        const std::size_t parent = open.back();
        open.pop_back();
        if (!literal)
            continue;
        nodes_[parent].state = State::inner;
        nodes_[parent].children = {nodes_.size(), nodes_.size() + 1};
        open.insert(open.end(), {nodes_.size() + 1, nodes_.size()});
        for (const bool is_false : {false, true}) {
            Node& added = nodes_.emplace_back(child);
            added.parent = parent;
            added.literal = {literal->variable, literal->negated != is_false};
        }
    }
    for (std::size_t i = nodes_.size(); i-- > first;)
        if (const auto [one, other] = nodes_[i].children; nodes_[i].state == State::inner)
            nodes_[i].share = nodes_[one].share + nodes_[other].share;
}

} // namespace gss::pieces
