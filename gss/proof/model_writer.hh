#pragma once

#include "gss/io/sink.hh"
#include "gss/io/text.hh"
#include "gss/proof/terms.hh"
#include "gss/run/watch.hh"

#include <cstdint>
#include <initializer_list>
#include <span>

namespace gss::proof {

/// What the line of a citation starts with.
inline constexpr std::string_view citation_mark = "* ";

/// Writes a model in the OPB format. Stored certificates are compared with this text, so it must never
/// change.
class ModelWriter {
public:
    ModelWriter(io::Sink& sink, run::Watch& watch) : sink_(sink), watch_(watch) {}

    void declare(std::uint64_t variables, std::uint64_t constraints);

    /// The objective: the least sum of these. It comes before the constraints.
    void minimise(std::span<const Literal> literals, std::span<const Term> terms = {});

    /// A comment that gives the next constraint's number in the whole model, of which this is a part.
    void cite(std::uint64_t number);

    ConstraintId at_least(std::uint64_t count, std::span<const Literal> literals);
    ConstraintId at_least(std::uint64_t degree, std::span<const Literal> literals,
                          std::span<const Term> terms);
    ConstraintId at_least_one(std::initializer_list<Literal> literals) { return at_least(1, literals); }

    [[nodiscard]] std::uint64_t constraint_count() const { return constraints_; }

    void finish();

private:
    void write_sum(std::span<const Literal> literals, std::span<const Term> terms);

    io::Sink& sink_;
    run::Watch& watch_;
    io::Text text_;
    std::uint64_t constraints_ = 0;
};

} // namespace gss::proof
