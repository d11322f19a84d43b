#include "clausal/read.hh"
#include "clausal/trimmer.hh"
#include "clausal/write.hh"
#include "gss/graph/data.hh"
#include "gss/io/output_file.hh"
#include "gss/run/monitor.hh"
#include "src/commands.hh"
#include "src/console.hh"
#include "src/progress_line.hh"
#include "src/report.hh"

#include <algorithm>

namespace gss::cli {

namespace {

Report check_and_trim(const Arguments& arguments)
{
    std::map<std::string, io::OutputFile> outputs;
    for (const char* const option : {"core", "lemmas", "lrat"})
        if (const std::string path = arguments.text(option); !path.empty()) {
            if (std::ranges::any_of(arguments.operands, [&](const std::string& input) {
                    return is_file_of({.file = input}, path);
                }))
                throw InputError(path + ": the new file would overwrite an input");
            outputs.emplace(option, path);
        }
    run::Watch watch({.stop = &catch_interrupts().first});
    const OnProgress line = progress_line("checking");
    const run::Monitor monitor(line);
    Report report;
    const auto work = [&] {
        const clausal::Lists formula = clausal::read_formula(arguments.operands[0], watch);
        const clausal::Proof proof = clausal::read_proof(arguments.operands[1], watch);
        const clausal::Trimmed trimmed = clausal::trim(formula, proof, {}, watch);
        for (auto& [option, file] : outputs)
            option == "core"     ? clausal::write_formula(formula, &trimmed, file, watch)
            : option == "lemmas" ? clausal::write_drat(formula, trimmed, file, watch)
                                 : clausal::write_lrat(trimmed, file, watch);
        report.add_number("clauses", formula.size());
        report.add_number("core_clauses", static_cast<std::uint64_t>(std::count(
                                              trimmed.is_in_core.begin(), trimmed.is_in_core.end(), true)));
        report.add_number("lemmas", static_cast<std::uint64_t>(std::count(proof.is_deletion.begin(),
                                                                          proof.is_deletion.end(), false)));
        report.add_number("core_lemmas", trimmed.lemmas.size());
    };
    if (!run::completes(work))
        throw CertificateError(arguments.operands[1] + ": the check was interrupted before its verdict");
    for (auto& [option, file] : outputs)
        file.commit();
    report.add_truth("verified", true);
    return report;
}

int run_drat(const Arguments& arguments)
{
    return print_verdict([&] { return check_and_trim(arguments); }, arguments.has("json"));
}

} // namespace

Command drat_command()
{
    return {.name = "drat",
            .summary = "check and trim a SAT solver's proof",
            .operands = "FORMULA PROOF",
            .least_operands = 2,
            .most_operands = 2,
            .details =
                "Checks that the DRAT proof in PROOF, text or binary, refutes the DIMACS CNF file FORMULA.",
            .examples = {"four.cnf four.drat --core core.cnf --lrat trimmed.lrat"},
            .options = {{"core", "FILE", "write the clauses that the proof needs"},
                        {"lemmas", "FILE", "write the lemmas that it needs, as DRAT"},
                        {"lrat", "FILE", "write them with their hints, as LRAT"},
                        json_option},
            .run = run_drat};
}

} // namespace gss::cli
