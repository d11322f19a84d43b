#include "gss/proof/model_writer.hh"

namespace gss::proof {

void ModelWriter::declare(std::uint64_t variables, std::uint64_t constraints)
{
    text_ << "* #variable= " << variables << " #constraint= " << constraints << "\n";
}

void ModelWriter::minimise(std::span<const Literal> literals, std::span<const Term> terms)
{
    text_ << "min: ";
    write_sum(literals, terms);
    text_ << ";\n";
}

void ModelWriter::cite(std::uint64_t number)
{
    text_ << citation_mark << number << "\n";
}

ConstraintId ModelWriter::at_least(std::uint64_t count, std::span<const Literal> literals)
{
    return at_least(count, literals, {});
}

ConstraintId ModelWriter::at_least(std::uint64_t degree, std::span<const Literal> literals,
                                   std::span<const Term> terms)
{
    write_sum(literals, terms);
    text_ << ">= " << degree << " ;\n";
    if (text_.size() >= io::Sink::block_size) {
        watch_.spend(static_cast<run::Work>(text_.size()));
        finish();
    }
    return ConstraintId{++constraints_};
}

void ModelWriter::finish()
{
    sink_.write(text_.view());
    text_.clear();
}

void ModelWriter::write_sum(std::span<const Literal> literals, std::span<const Term> terms)
{
    for (const Literal literal : literals)
        text_ << "1 " << literal << " ";
    for (const Term& term : terms)
        text_ << term.coefficient << " " << term.literal << " ";
}

} // namespace gss::proof
