#include "gss/pieces.hh"
#include "gss/proof/files.hh"
#include "src/commands.hh"
#include "src/console.hh"
#include "src/reading.hh"
#include "src/report.hh"

namespace gss::cli {

namespace {

int run_remake(const Arguments& arguments)
{
    std::vector<std::uint64_t> numbers;
    for (const std::string& number : arguments.all("piece"))
        numbers.push_back(parse_count(number, "--piece"));
    const std::string& name = arguments.operands[0];
    const std::vector<Graph> graphs =
        read_certified_graphs(arguments, proof::read_manifest(proof::Paths(name).manifest));
    const StopRequest& stop = catch_interrupts().first;
    Report report;
    report.add_number("pieces_written", remake_pieces(name, graphs, numbers, {.stop = &stop}));
    report.print(arguments.has("json"));
    if (stop.stopped())
        throw CertificateError(name + ": interrupted, so pieces may still be missing");
    return 0;
}

} // namespace

Command remake_command()
{
    return {.name = "remake",
            .summary = "write a certificate's pieces again from its manifest",
            .operands = "NAME GRAPH [SECOND]",
            .least_operands = 2,
            .most_operands = 3,
            .details = "Writes the pieces of the certificate NAME that are missing or damaged, or that were "
                       "checked and\n"
                       "not kept, into NAME.pieces. It checks nothing: 'gss verify' does.",
            .examples = {"run/proof instances/keller4.clq --piece 3"},
            .options = with_certificate_options({{"piece", "K", "write only this piece; may be repeated"}}),
            .run = run_remake};
}

} // namespace gss::cli
