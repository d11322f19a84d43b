#include "gss/certificate.hh"
#include "gss/proof/files.hh"
#include "gss/proof/manifest.hh"
#include "gss/read.hh"
#include "src/commands.hh"
#include "src/console.hh"
#include "src/progress_line.hh"
#include "src/reading.hh"
#include "src/report.hh"
#include "subgraph/claim.hh"

namespace gss::cli {

namespace {

/// The maker of a certificate chooses how its graphs are read, and could so leave out a part of a file.
void add_readings(Report& report, const std::vector<Graph>& graphs)
{
    std::string readings;
    for (const Graph& graph : graphs) {
        const std::string options = spelt_options(graph.source());
        readings.append(readings.empty() ? "" : "; ").append(options);
        if (options != spelt_options({.format = graph.source().format}))
            notice("notice: " + graph.source().file + ": the certificate holds for the graph as read with " +
                   options);
    }
    report.add_text("read_with", readings);
}

Report check(const Arguments& arguments)
{
    const std::string& name = arguments.operands[0];
    const proof::Manifest manifest = proof::read_manifest(proof::Paths(name).manifest);
    const std::vector<Graph> graphs = read_certified_graphs(arguments, manifest);
    const Limits limits{.stop = &catch_interrupts().first};
    const VerifyOptions options{.on_progress = progress_line(),
                                .threads = arguments.count("threads").value_or(1)};
    const Verification verification = graphs.size() == 1
                                          ? verify_certificate(name, graphs[0], limits, options)
                                          : verify_certificate(name, graphs[0], graphs[1], limits, options);
    if (!verification.verified)
        throw CertificateError(name + ": the check was interrupted before its verdict");

    Report report;
    if (const auto& claim = verification.clique) {
        report.add_text("format", graphs[0].source().format);
        report.add_status(claim->status);
        add_clique(report, graphs[0], claim->status, claim->clique, claim->upper_bound);
    }
    if (const auto& claim = verification.weighted_clique) {
        report.add_text("format", graphs[0].source().format);
        report.add_status(claim->status);
        add_weighted_clique(report, graphs[0], *claim);
    }
    if (const auto& claim = verification.clique_count) {
        const Status status = claim->solution_count > 0 ? Status::solved : Status::infeasible;
        report.add_text("format", graphs[0].source().format);
        report.add_status(status);
        add_clique_count(report, status, claim->sizes);
    }
    if (const auto& claim = verification.colouring) {
        report.add_text("format", graphs[0].source().format);
        report.add_status(claim->status);
        add_colouring(report, graphs[0], *claim);
    }
    if (const auto& claim = verification.mcs) {
        report.add_text("first_format", graphs[0].source().format);
        report.add_text("second_format", graphs[1].source().format);
        report.add_status(claim->status);
        if (claim->count && claim->status != Status::aborted)
            report.add_number("solution_count", claim->solution_count);
        add_common_subgraph(report, graphs[0], graphs[1], *claim);
    }
    if (const auto& claim = verification.subgraph) {
        report.add_text("pattern_format", graphs[0].source().format);
        report.add_text("target_format", graphs[1].source().format);
        report.add_status(claim->status);
        if (subgraph::states_count(*claim))
            report.add_number("solution_count", claim->solution_count);
        add_embedding(report, graphs[0], graphs[1], *claim);
    }
    if (manifest.pieces.contains("list"))
        report.add_number("pieces", manifest.pieces["list"].size());
    add_readings(report, graphs);
    report.add_text("statement", verification.statement);
    report.add_truth("verified", true);
    return report;
}

int run_verify(const Arguments& arguments)
{
    return print_verdict([&] { return check(arguments); }, arguments.has("json"));
}

} // namespace

Command verify_command()
{
    return {
        .name = "verify",
        .summary = "check a certificate against its graphs",
        .operands = "NAME GRAPH [SECOND]",
        .least_operands = 2,
        .most_operands = 3,
        .details =
            "Checks the certificate in NAME.json, NAME.opb and NAME.pbp: that its model is that of GRAPH,\n"
            "that its witness is a solution, and that VeriPB accepts a proof of exactly its claim.\n"
            "A certificate about two graphs needs both, in their original order.",
        .examples = {"proof instances/keller4.clq"},
        .options = with_certificate_options(
            {{"threads", "N", "check N pieces at once (default 1); 0 is one for each core"}}),
        .run = run_verify};
}

} // namespace gss::cli
