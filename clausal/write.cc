#include "clausal/write.hh"

#include "gss/io/text.hh"

#include <algorithm>
#include <cstdlib>

namespace gss::clausal {

namespace {

class Lines {
public:
    Lines(io::Sink& sink, run::Watch& watch) : sink_(sink), watch_(watch) {}

    io::Text& start() { return text_; }

    /// Each followed by a space, and then a 0.
    Lines& list(std::span<const std::int32_t> numbers)
    {
        for (const std::int32_t number : numbers)
            text_ << (number < 0 ? "-" : "") << static_cast<std::uint64_t>(std::abs(number)) << " ";
        text_ << "0";
        return *this;
    }

    void end()
    {
        text_ << "\n";
        if (text_.size() >= io::Sink::block_size)
            finish();
    }

    void finish()
    {
        sink_.write(text_.view());
        text_.clear();
        watch_.check();
    }

private:
    io::Sink& sink_;
    run::Watch& watch_;
    io::Text text_;
};

/// A lemma that is only RAT holds just against the clauses that are left, so the others must go first.
std::vector<ClauseId> outside_core(const Trimmed& trimmed)
{
    std::vector<ClauseId> ids;
    for (std::size_t i = 0; i < trimmed.is_in_core.size(); ++i)
        if (!trimmed.is_in_core[i])
            ids.push_back(static_cast<ClauseId>(i + 1));
    return ids;
}

} // namespace

void write_formula(const Lists& formula, const Trimmed* trimmed, io::Sink& sink, run::Watch& watch)
{
    std::uint64_t variables = 0;
    for (const Literal literal : formula.items())
        variables = std::max(variables, static_cast<std::uint64_t>(std::abs(literal)));
    Lines lines(sink, watch);
    lines.start() << "p cnf " << variables << " "
                  << formula.size() - (trimmed == nullptr ? 0 : outside_core(*trimmed).size());
    lines.end();
    for (std::size_t i = 0; i < formula.size(); ++i)
        if (trimmed == nullptr || trimmed->is_in_core[i])
            lines.list(formula[i]).end();
    lines.finish();
}

void write_drat(const Lists& formula, const Trimmed& trimmed, io::Sink& sink, run::Watch& watch)
{
    Lines lines(sink, watch);
    const auto remove = [&](std::span<const ClauseId> ids) {
        for (const ClauseId id : ids) {
            const auto i = static_cast<std::size_t>(id - 1);
            const auto clause = i < formula.size() ? formula[i] : trimmed.lemmas[i - formula.size()];
            if (clause.size() < 2) // checkers differ on what deleting a unit means
                continue;
            lines.start() << "d ";
            lines.list(clause).end();
        }
    };
    if (trimmed.has_rat)
        remove(outside_core(trimmed));
    const Lists uses = trimmed.last_uses();
    for (std::size_t lemma = 0; lemma < trimmed.lemmas.size(); ++lemma) {
        lines.list(trimmed.lemmas[lemma]).end();
        if (lemma + 1 < trimmed.lemmas.size())
            remove(uses[lemma]);
    }
    lines.finish();
}

void write_lrat(const Trimmed& trimmed, io::Sink& sink, run::Watch& watch)
{
    Lines lines(sink, watch);
    const auto remove = [&](ClauseId last, std::span<const ClauseId> ids) {
        if (ids.empty())
            return;
        lines.start() << static_cast<std::uint64_t>(last) << " d ";
        lines.list(ids).end();
    };
    remove(trimmed.id_of(0) - 1, outside_core(trimmed));
    const Lists uses = trimmed.last_uses();
    for (std::size_t lemma = 0; lemma < trimmed.lemmas.size(); ++lemma) {
        lines.start() << static_cast<std::uint64_t>(trimmed.id_of(lemma)) << " ";
        lines.list(trimmed.lemmas[lemma]).start() << " ";
        lines.list(trimmed.hints[lemma]).end();
        if (lemma + 1 < trimmed.lemmas.size())
            remove(trimmed.id_of(lemma), uses[lemma]);
    }
    lines.finish();
}

} // namespace gss::clausal
