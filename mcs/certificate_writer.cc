#include "mcs/certificate_writer.hh"

#include "gss/proof/checker.hh"
#include "mcs/claim.hh"
#include "mcs/model_size.hh"
#include "mcs/refutation.hh"
#include "mcs/verify.hh"

#include <array>
#include <set>

namespace gss::mcs {

using proof::ConstraintId;

CertificateWriter::CertificateWriter(const Instance& instance, const McsOptions& options, run::Watch& watch)
    : instance_(instance), options_(options), watch_(watch),
      files_(options.prove, {instance.first.source(), instance.second.source()})
{
    check_model_size(instance);
    if (options.verify)
        proof::find_checker();
}

void CertificateWriter::prove(const McsClaim& claim, Solver& solver)
{
    proof::ProofLog log = begin(claim);
    log.comment("to show: " + statement_of(claim));
    if (claim.decide && !claim.count && claim.status == Status::solved) {
        log.solution(model_->assignment_for(claim.mapping));
        return log.conclude(conclusion_for(*model_, claim));
    }

    const ConstraintId demand = claim.decide ? ConstraintId{constraints_}
                                             : log.improving_solution(model_->assignment_for(claim.mapping));
    Refutation refutation(*model_, solver.problem(), solver.goal(), log, demand);
    solver.refute(refutation);
    log.conclude(conclusion_for(*model_, claim), refutation.contradiction());
}

/// Rows with the same labels have the same columns. Where they outnumber them, the rest are null.
void CertificateWriter::prove_bounds(McsClaim& claim)
{
    proof::ProofLog log = begin(claim);
    const Table& table = model_->items();
    proof::Derivation line;
    proof::Sum sum(line);
    claim.upper_bound = 0;
    for (std::uint32_t a = 0; a < table.rows.size(); ++a) {
        std::set<std::uint32_t> rows{a};
        std::set<std::uint32_t> columns;
        if (const auto& own = table.rows[a].choices; !own.empty()) {
            const Table::Line& first_column = table.columns[table.choices[own[0]].column];
            if (table.choices[first_column.choices[0]].row != a)
                continue;
            for (const std::uint32_t place : first_column.choices)
                rows.insert(table.choices[place].row);
            for (const std::uint32_t place : own)
                columns.insert(table.choices[place].column);
        }
        claim.upper_bound += std::min(rows.size(), columns.size());
        if (rows.size() <= columns.size())
            continue;
        for (const std::uint32_t row : rows)
            sum.add(table.rows[row].at_least_one);
        for (const std::uint32_t column : columns)
            sum.add(table.columns[column].at_most_one);
    }

    log.comment("to show: " + statement_of(claim));
    const ConstraintId better = log.improving_solution(model_->assignment_for(claim.mapping));
    log.conclude(conclusion_for(*model_, claim), sum.finish() ? log.derive(line) : better);
}

void CertificateWriter::commit(const McsClaim& claim)
{
    const std::string manifest = proof::to_text(manifest_for(instance_, claim, watch_));
    watch_.check();
    files_.commit(manifest);
}

void CertificateWriter::check() const
{
    verify(paths(), proof::read_manifest(paths().manifest), std::array{instance_.first, instance_.second},
           watch_);
}

proof::ProofLog CertificateWriter::begin(const McsClaim& claim)
{
    const bool is_again = model_.has_value();
    if (!is_again)
        model_.emplace(instance_, watch_);
    else
        files_.log().restart();
    if (const Model::Demand demand = demand_for(claim); written_ != demand) {
        written_.reset();
        if (is_again)
            files_.model().restart();
        proof::ModelWriter writer(files_.model(), watch_);
        model_->write(demand, writer);
        writer.finish();
        constraints_ = writer.constraint_count();
        written_ = demand;
    }
    return {files_.log(), constraints_, options_.verbose_proofs, watch_};
}

} // namespace gss::mcs
