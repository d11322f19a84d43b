#include "gss/colouring.hh"
#include "gss/graph/data.hh"
#include "gss/proof/checker.hh"
#include "gss/proof/files.hh"
#include "gss/writers/write.hh"
#include "src/commands.hh"
#include "src/graph_output.hh"
#include "src/reading.hh"
#include "src/solving.hh"
#include "trim/trim.hh"

#include <algorithm>

namespace gss::cli {

namespace {

/// The file that holds the best subgraph so far.
class Output {
public:
    /// Fails now, before the search, if it or its certificate could not be written.
    Output(const Arguments& arguments, const Graph& graph, std::uint32_t colours)
        : path_(arguments.text("output")), certificate_(arguments.text("prove", path_)), graph_(graph),
          colours_(colours),
          format_(&writers::format_for(formats::format_named(arguments.text("to", "auto")), path_, graph))
    {
        if (is_file_of(graph.source(), path_))
            throw InputError(path_ + ": the subgraph would overwrite the input graph");
        if (const io::OutputFile file(path_); !file.is_regular())
            throw InputError(path_ + ": the subgraph is written again and again, so it needs a plain file");
        const proof::CertificateFiles files(certificate_, {graph.source(), {.file = path_}});
        if (arguments.has("verify"))
            proof::find_checker();
    }

    void write(const trim::Pass& pass)
    {
        std::vector<Vertex> kept = pass.kept;
        std::ranges::sort(kept);
        run::Watch unlimited;
        subgraph_ = subgraph_on(graph_, kept, unlimited);
        const std::string comment =
            "a subgraph of " + std::filesystem::path(graph_.source().file).filename().string() +
            " that cannot be coloured with " + std::to_string(colours_) + " colours; it is " +
            (pass.stage == trim::Pass::Stage::critical ? "" : "not known to be ") + "vertex-critical";
        losses_.clear();
        writers::write_graph(
            subgraph_, {format_, comment, [&](const std::string& line) { losses_.push_back(line); }, true},
            path_, unlimited);
    }

    /// With the names of the whole graph.
    [[nodiscard]] const Graph& subgraph() const { return subgraph_; }

    /// About the file as it is read back, so that `gss verify` needs nothing else. Only a second Ctrl-C stops
    /// it.
    [[nodiscard]] ColouringResult certify(ColouringOptions options) const
    {
        for (const std::string& line : losses_)
            notice("notice: " + path_ + ": " + line);
        options.limits = {.stop = &catch_interrupts().second};
        options.decide = colours_;
        options.prove = certificate_;
        ColouringResult result =
            minimum_colouring(read_graph(path_, {.format = std::string(format_->name)}), options);
        if (result.status == Status::solved)
            throw InputError(path_ +
                             ": this format has lost a part of the subgraph, and the rest can be coloured");
        return result;
    }

private:
    std::string path_;
    std::string certificate_;
    Graph graph_;
    std::uint32_t colours_;
    const formats::Format* format_;
    Graph subgraph_;
    std::vector<std::string> losses_;
};

trim::Settings settings_of(const Arguments& arguments)
{
    if (!arguments.has("colours") || arguments.text("output", "-") == "-")
        throw InputError(
            "give the number of colours with --colours K, and the subgraph's file with --output FILE");
    using enum trim::Method;
    return {
        static_cast<std::uint32_t>(std::min<std::uint64_t>(*arguments.count("colours"), Graph::max_vertices)),
        parse_choice<trim::Method>(arguments.text("method", "plain"), "--method",
                                   {{"interact", interact}, {"plain", plain}, {"deletion", deletion}})};
}

int run_trim(const Arguments& arguments)
{
    const trim::Settings settings = settings_of(arguments);
    Solving solving(arguments);
    const auto certifying = solving.options<ColouringOptions>();
    Report& report = solving.report();
    report.add_text("file", arguments.operands[0]);
    const std::optional<Graph> graph = solving.read_one();
    std::optional<Output> output;
    trim::Result found{{0}};
    if (graph) {
        output.emplace(arguments, *graph, settings.colours);
        solving.drawing().place(*graph);
        found = trim::find_small_subgraph(
            *graph, {settings, solving.begin_search(), certifying.seed, certifying.threads, arguments.cluster,
                     certifying.on_progress, [&](const trim::Pass& pass) { output->write(pass); }});
    }

    const trim::Pass::Stage stage = found.best.stage;
    if (stage == trim::Pass::Stage::fresh || stage == trim::Pass::Stage::colourable) {
        notice(stage == trim::Pass::Stage::fresh
                   ? "notice: stopped before a first refutation, so nothing is written"
                   : "notice: " + graph->source().file + " can be coloured with " +
                         std::to_string(settings.colours) +
                         " colours, and so can each of its subgraphs. Nothing is written");
        report.add_status(stage == trim::Pass::Stage::fresh ? Status::aborted : Status::infeasible);
        solving.drawing().cancel();
        solving.finish(false);
        return 0;
    }
    ColouringResult certified = output->certify(certifying);
    certified.status = certified.status == Status::infeasible ? Status::solved : Status::aborted;
    solving.add_outcome(certified);
    report.add_text("output", arguments.text("output"));
    report.add_number("vertices", output->subgraph().vertex_count());
    report.add_number("edges", output->subgraph().edge_count());
    report.add_truth("critical", stage == trim::Pass::Stage::critical);
    report.add_number("passes", found.passes);
    std::ranges::sort(found.best.kept);
    solving.drawing().show(*graph, found.best.kept,
                           std::to_string(found.best.kept.size()) + " vertices that need more than " +
                               std::to_string(settings.colours) + " colours");
    solving.finish(certified.verified);
    return 0;
}

} // namespace

Command trim_command()
{
    return {.name = "trim",
            .summary = "find a small subgraph that K colours cannot colour",
            .operands = "GRAPH",
            .least_operands = 1,
            .most_operands = 1,
            .details = "Shrinks GRAPH to a vertex-critical subgraph that cannot be coloured with K colours, "
                       "and certifies that.\n"
                       "The output file holds the best so far at any time.",
            .examples = {"instances/keller4.clq --colours 5 --output small.clq --verify"},
            .options = with_reading_options(
                {{"colours", "K", "the number of colours that must not suffice"},
                 {"output", "FILE", "the subgraph's file, whose extension gives the format"},
                 to_option,
                 {"method", "METHOD", "how proofs are trimmed: plain (the default), interact or deletion"},
                 {"timeout", "SECONDS", "make new passes, with other seeds, until then; without it, one"},
                 {"threads", "N", "make N passes at once (default 1); 0 is one for each core"},
                 {"prove", "NAME", "the certificate's name; by default that of the output"},
                 {"verify", nullptr, "have VeriPB check it"},
                 draw_option,
                 coordinates_option,
                 json_option,
                 seed_option}),
            .run = run_trim};
}

} // namespace gss::cli
