#include "subgraph/refutation.hh"

#include <algorithm>
#include <string>

namespace gss::subgraph {

Refutation::Refutation(const Knowledge& knowledge, const Model& model, Citations& cite, proof::ProofLog& log,
                       run::Watch& watch)
    : knowledge_(knowledge), model_(model), log_(log),
      exclusions_(knowledge.problem, knowledge.prefers_lemmas, log),
      lemmas_(knowledge.problem, knowledge.rows != nullptr ? &knowledge.rows->relations() : nullptr, model,
              cite, log, watch),
      root_(knowledge_, exclusions_, lemmas_, log, watch), analysis_(knowledge_, exclusions_, watch)
{
}

void Refutation::decide(Pair pair)
{
    frames_.push_back({.start = trail_.now()});
    trail_.push({Trail::Step::Kind::decision, pair});
}

void Refutation::force(Pair pair)
{
    trail_.push({Trail::Step::Kind::forced, pair});
}

void Refutation::reserve(std::span<const Vertex> vertices, std::span<const Vertex> values)
{
    trail_.push({Trail::Step::Kind::reservation,
                 {},
                 {vertices.begin(), vertices.end()},
                 {values.begin(), values.end()}});
}

void Refutation::exhaust(Vertex a)
{
    const Reason support = analysis_.exhaust(a, frames_.back().refuted);
    close("a vertex has no value left", {&support, 1});
}

void Refutation::overfill(std::span<const Vertex> vertices, std::span<const Vertex> values)
{
    analysis_.overfill({vertices, values}, 0);
    close("some vertices have too few values");
}

void Refutation::misorder(Problem::Occurrence occurrence)
{
    analysis_.misorder(occurrence);
    close("a value occurs too soon");
}

/// The clause that excludes the solution names every variable, and each row settles its own.
void Refutation::count(Images images)
{
    Frame& frame = frames_.back();
    frame.has_solutions = true;
    frame.nogoods.push_back(log_.counted_solution(model_.assignment_for(images)));
    std::vector<Reason> rows;
    for (Vertex a = 0; a < images.size(); ++a) {
        frame.needed.push_back(trail_.assigned(a));
        rows.push_back({Reason::Kind::one_image, a});
    }
    close("this solution has been counted", rows);
}

bool Refutation::backtrack()
{
    const Frame child = std::move(frames_.back());
    frames_.pop_back();
    const Pair choice = trail_[child.start].pair;
    trail_.return_to(child.start);

    Frame& frame = frames_.back();
    frame.has_solutions |= child.has_solutions;
    if (assignments_.empty() || assignments_[0] != child.start) {
        for (const proof::ConstraintId unused : frame.nogoods)
            log_.retire(unused);
        frame.nogoods.assign(1, nogood_);
        frame.needed = assignments_;
        close("the last choice made no difference");
        return true;
    }
    frame.a = choice.a;
    frame.refuted.push_back(choice.u);
    frame.nogoods.push_back(nogood_);
    frame.needed.insert(frame.needed.end(), assignments_.begin() + 1, assignments_.end());
    if (frame.needed.size() > 2 * std::size_t{child.start}) {
        std::ranges::sort(frame.needed);
        frame.needed.erase(std::unique(frame.needed.begin(), frame.needed.end()), frame.needed.end());
    }
    return false;
}

void Refutation::restart()
{
    for (; !frames_.empty(); frames_.pop_back()) {
        if (!frames_.back().refuted.empty())
            learn();
        trail_.return_to(frames_.back().start);
    }
    frames_.emplace_back();
}

/// The children's nogoods may name forced assignments, but a later search is sure to repeat only the choices.
void Refutation::learn()
{
    const Frame& frame = frames_.back();
    analysis_.need(frame.needed);
    const Explanation& explanation = analysis_.finish(0);
    prepare_step(explanation);
    std::vector<proof::Literal> excluded;
    excluded.reserve(frame.refuted.size());
    for (const Vertex u : frame.refuted)
        excluded.push_back(is_false(Model::variable(frame.a, u)));
    describe("these values stay refuted after a restart");
    Lessons::Lesson lesson{log_.propagate_all(clause_, excluded, hints_), {}};
    for (const Trail::Time time : explanation.assignments)
        lesson.choices.push_back(trail_[time].pair);
    knowledge_.lessons.add(std::move(lesson), frame.a, frame.refuted);
    for (const proof::ConstraintId used : frame.nogoods)
        log_.retire(used);
}

/// Sets the clause against the explanation's assignments, and its hints, followed by the frame's nogoods.
void Refutation::prepare_step(const Explanation& explanation)
{
    root_.exclude(explanation.exclusions);
    exclusions_.cite(explanation.exclusions, hints_);
    lemmas_.add_hints(explanation, hints_);
    hints_.insert(hints_.end(), frames_.back().nogoods.begin(), frames_.back().nogoods.end());
    clause_.clear();
    for (const Trail::Time time : explanation.assignments)
        clause_.push_back(is_false(Model::variable(trail_[time].pair.a, trail_[time].pair.u)));
}

void Refutation::close(std::string_view event, std::span<const Reason> last)
{
    const Frame& frame = frames_.back();
    analysis_.need(frame.needed);
    const Explanation& explanation = analysis_.finish(frame.start);
    assignments_ = explanation.assignments;

    // A nogood that owes nothing to this node serves for it as it is.
    const bool is_root = frames_.size() == 1;
    if (last.empty() && explanation.reasons.empty() && !frame.has_solutions)
        return;

    prepare_step(explanation);
    for (const Reason reason : last)
        hints_.push_back(lemmas_.of(reason));
    describe(event);
    nogood_ = log_.propagate(clause_, hints_);
    if (is_root)
        return;

    // The clauses that exclude solutions stand in the core, and can go only if this one takes their place.
    if (frame.has_solutions)
        log_.move_to_core(nogood_);
    for (const proof::ConstraintId used : frame.nogoods)
        log_.retire(used);
    lemmas_.release(knowledge_.lemma_room);
    log_.sweep();
}

void Refutation::describe(std::string_view event)
{
    if (!log_.verbose())
        return;
    std::string line = frames_.size() == 1 ? "at the root" : "with";
    for (const Frame& frame : std::span(frames_).subspan(1))
        line += " " + std::to_string(trail_[frame.start].pair.a) + "->" +
                std::to_string(trail_[frame.start].pair.u);
    log_.comment(line.append(": ").append(event));
}

} // namespace gss::subgraph
