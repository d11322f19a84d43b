#include "python/native/call.hh"

#include "colouring/claim.hh"
#include "draw/captions.hh"
#include "gss/clique.hh"
#include "gss/colouring.hh"
#include "gss/mcs.hh"
#include "gss/pieces.hh"
#include "gss/subgraph.hh"
#include "python/native/cluster.hh"

namespace gss::python {

namespace {

using io::Json;

template <class Value>
Value choice_of(const nb::dict& given, const char* key,
                std::initializer_list<std::pair<std::string_view, Value>> choices)
{
    const auto word = value_of<std::string>(given, key, std::string(choices.begin()->first));
    std::string words;
    for (const auto& [name, value] : choices) {
        if (name == word)
            return value;
        words.append(words.empty() ? "'" : ", '").append(name).append("'");
    }
    throw InputError(std::string(key) + " must be one of " + words + ", not '" + io::excerpt(word) + "'");
}

template <class Options>
Options options_of(const nb::dict& given)
{
    Options options;
    const auto seconds = value_of<double>(given, "timeout");
    if (!(seconds >= 0))
        throw InputError("timeout must be a number from 0 up");
    if (seconds > 0)
        options.limits.time = std::chrono::duration<double>(seconds);
    take(given, "seed", options.seed);
    take(given, "prove", options.prove);
    take(given, "verify", options.verify);
    take(given, "verbose_proofs", options.verbose_proofs);
    take(given, "threads", options.threads);
    if constexpr (requires { options.decide; })
        take(given, "decide", options.decide);
    if constexpr (requires { options.complement; })
        take(given, "complement", options.complement);
    if constexpr (requires { options.model; })
        options.model = choice_of<ModelKind>(given, "model",
                                             {{"auto", ModelKind::automatic},
                                              {"standard", ModelKind::standard},
                                              {"compact", ModelKind::compact}});
    return options;
}

void attach(const OnSolution& listener, OnSolution& field)
{
    field = listener;
}

void attach(const OnSolution& listener, std::function<void(const Mapping&)>& field)
{
    if (listener)
        field = [&listener, ends = std::vector<Vertex>()](const Mapping& mapping) mutable {
            ends.clear();
            for (const auto& [a, u] : mapping)
                ends.insert(ends.end(), {a, u});
            listener(ends);
        };
}

template <class Bound>
void add_bounds(Json& json, Status status, Bound lower, Bound upper)
{
    json["status"] = name_of(status);
    if (status == Status::aborted)
        json.update({{"lower_bound", lower}, {"upper_bound", upper}});
}

Json keys_of(const CliqueClaim& answer)
{
    Json json{{"caption", draw::caption_of(answer)}};
    add_bounds(json, answer.status, answer.clique.size(), answer.upper_bound);
    if (answer.status != Status::infeasible)
        json.update({{"omega", answer.clique.size()}, {"clique", answer.clique}});
    return json;
}

Json keys_of(const WeightedCliqueClaim& answer)
{
    Json json{{"caption", draw::caption_of(answer)}};
    add_bounds(json, answer.status, answer.weight, answer.upper_bound);
    if (answer.status != Status::infeasible)
        json.update({{"omega", answer.clique.size()}, {"weight", answer.weight}, {"clique", answer.clique}});
    return json;
}

Json keys_of(Status status, std::uint64_t count, const std::vector<std::uint64_t>& sizes)
{
    Json json{{"status", name_of(status)}, {"solution_count", count}, {"sizes", sizes}};
    if (status == Status::solved)
        json["omega"] = sizes.size() - 1;
    return json;
}

Json keys_of(const ColouringClaim& answer)
{
    const std::size_t colours = colouring::colours_in(answer.colouring);
    Json json{{"caption", draw::caption_of(answer)}};
    add_bounds(json, answer.status, answer.lower_bound, colours);
    if (answer.status != Status::infeasible)
        json["colouring"] = answer.colouring;
    if (answer.status == Status::solved && !answer.decide)
        json["chromatic_number"] = colours;
    return json;
}

Json keys_of(const McsClaim& answer)
{
    Json json;
    add_bounds(json, answer.status, answer.edges ? answer.common_edges : answer.mapping.size(),
               answer.upper_bound);
    if (answer.count) {
        json["solution_count"] = answer.solution_count;
        return json;
    }
    json["caption"] = draw::caption_of(answer);
    if (answer.status != Status::infeasible)
        json.update({{"size", answer.mapping.size()}, {"mapping", answer.mapping}});
    if (answer.status != Status::infeasible && answer.edges)
        json["edges"] = answer.common_edges;
    return json;
}

Json keys_of(const SubgraphClaim& answer)
{
    Json json{{"status", name_of(answer.status)}};
    if (answer.question.count)
        json["solution_count"] = answer.solution_count;
    else
        json["caption"] = draw::caption_of(answer);
    if (!answer.question.count && (answer.status == Status::solved || !answer.mapping.empty()))
        json["mapping"] = answer.mapping;
    return json;
}

template <class Result>
void add_outcome(Json& json, const Result& result)
{
    json["nodes"] = result.nodes;
    json["verified"] = result.verified;
    if (!result.proof_model.empty())
        json.update({{"proof_model", result.proof_model.string()}, {"proof_log", result.proof_log.string()}});
    if constexpr (std::derived_from<Result, PieceReport>) {
        json.update({{"pieces", result.pieces},
                     {"pieces_done", result.pieces_done},
                     {"pieces_reused", result.pieces_reused},
                     {"proof_bytes", result.proof_bytes},
                     {"proof_kept", result.proof_kept}});
        if (!result.proof_manifest.empty())
            json["proof_manifest"] = result.proof_manifest.string();
    }
}

/// Nothing unless a keyword asks for pieces.
std::optional<PieceOptions> pieces_of(const nb::dict& given, run::Cluster* cluster)
{
    const PieceOptions how{
        value_of<std::uint64_t>(given, "pieces"), value_of<std::uint64_t>(given, "disk_limit"),
        value_of<std::filesystem::path>(given, "out"), value_of<bool>(given, "compress"), cluster};
    const bool is_asked = given.contains("pieces") || how.disk_limit > 0 || !how.out.empty() ||
                          how.compress || cluster != nullptr;
    return is_asked ? std::optional(how) : std::nullopt;
}

/// `solve` calls the library, and `describe` gives the keys of its answer.
template <class Options, class Solve, class Describe>
Call call_of(const nb::dict& given, const Options& asked, Solve solve, Describe describe)
{
    const auto cluster = given.contains("cluster") ? cluster_of(given["cluster"]) : nullptr;
    return [=, kept_cluster = cluster, how = pieces_of(given, cluster.get())](const Hooks& hooks) {
        Options options = asked;
        options.limits.stop = hooks.stop;
        options.on_progress = hooks.on_progress;
        if constexpr (requires { options.on_solution; })
            attach(hooks.on_solution, options.on_solution);
        if constexpr (requires { options.on_improvement; })
            attach(hooks.on_improvement, options.on_improvement);
        const auto keys = [&, start = std::chrono::steady_clock::now()](const auto& result) {
            Json json = describe(result);
            json["runtime"] = (std::chrono::steady_clock::now() - start) / std::chrono::milliseconds(1);
            add_outcome(json, result);
            return json;
        };
        if constexpr (std::invocable<Solve, Options, PieceOptions>)
            if (how)
                return keys(solve(options, *how));
        return keys(solve(options));
    };
}

Call largest_clique(const Graph& graph, const nb::dict& given)
{
    using enum CliqueOrder;
    auto asked = options_of<CliqueOptions>(given);
    asked.symmetry = !value_of<bool>(given, "no_symmetry");
    asked.order = choice_of<CliqueOrder>(
        given, "order",
        {{"auto", automatic}, {"degeneracy", degeneracy}, {"colouring", colouring}, {"input", input}});
    return call_of(
        given, asked, [=](const auto&... options) { return maximum_clique(graph, options...); },
        [=](const CliqueResult& found) {
            return keys_of(
                CliqueClaim{asked.complement, asked.decide, found.status, found.clique, found.upper_bound});
        });
}

Call heaviest_clique(const Graph& graph, const nb::dict& given)
{
    const auto asked = options_of<WeightedCliqueOptions>(given);
    return call_of(
        given, asked, [=](const auto&... options) { return maximum_weight_clique(graph, options...); },
        [=](const WeightedCliqueResult& found) {
            return keys_of(WeightedCliqueClaim{asked.complement, asked.decide, found.status, found.clique,
                                               found.weight, found.upper_bound});
        });
}

Call clique_count(const Graph& graph, const nb::dict& given)
{
    auto asked = options_of<CliqueCountOptions>(given);
    asked.kind = value_of<bool>(given, "all_maximum") ? CliqueKind::maximum : CliqueKind::maximal;
    take(given, "min_size", asked.min_size);
    return call_of(
        given, asked, [=](const auto&... options) { return count_cliques(graph, options...); },
        [](const CliqueCountResult& found) {
            return keys_of(found.status, found.solution_count, found.sizes);
        });
}

Call fewest_colours(const Graph& graph, const nb::dict& given)
{
    auto asked = options_of<ColouringOptions>(given);
    take(given, "export", asked.export_to);
    return call_of(
        given, asked, [=](const ColouringOptions& options) { return minimum_colouring(graph, options); },
        [=](const ColouringResult& found) {
            return keys_of(ColouringClaim{asked.decide, found.status, found.colouring, found.lower_bound});
        });
}

Call common_subgraph(const Graph& first, const Graph& second, const nb::dict& given)
{
    auto asked = options_of<McsOptions>(given);
    take(given, "connected", asked.connected);
    take(given, "edges", asked.edges);
    take(given, "count_solutions", asked.count);
    asked.method = choice_of<McsMethod>(
        given, "method",
        {{"auto", McsMethod::automatic}, {"split", McsMethod::split}, {"clique", McsMethod::clique}});
    return call_of(
        given, asked,
        [=](const auto&... options) { return maximum_common_subgraph(first, second, options...); },
        [=](const McsResult& found) {
            return keys_of(McsClaim{asked.connected, asked.edges, asked.decide, asked.count, found.status,
                                    found.mapping, found.edges, found.upper_bound, found.solution_count});
        });
}

Call embedding(const Graph& pattern, const Graph& target, const nb::dict& given)
{
    auto asked = options_of<SubgraphOptions>(given);
    SubgraphQuestion& question = asked.question;
    take(given, "induced", question.induced);
    take(given, "pin", question.pins);
    take(given, "pattern_less_than", question.pattern_less_than);
    take(given, "target_occurs_less_than", question.target_occurs_less_than);
    take(given, "solution_limit", asked.solution_limit);
    question.count = value_of<bool>(given, "count_solutions") || asked.solution_limit;
    const bool is_local = value_of<bool>(given, "locally_injective");
    const bool is_free = value_of<bool>(given, "noninjective");
    if (is_local && is_free)
        throw InputError("noninjective contradicts locally_injective");
    question.injectivity = is_local  ? Injectivity::local
                           : is_free ? Injectivity::none
                                     : Injectivity::injective;
    return call_of(
        given, asked, [=](const auto&... options) { return find_subgraph(pattern, target, options...); },
        [=](const SubgraphResult& found) {
            Json json =
                keys_of(SubgraphClaim{asked.question, found.status, found.mapping, found.solution_count});
            json["propagations"] = found.propagations;
            return json;
        });
}

Json keys_of(const Verification& shown)
{
    const auto& count = shown.clique_count;
    Json json = shown.clique            ? keys_of(*shown.clique)
                : shown.weighted_clique ? keys_of(*shown.weighted_clique)
                : shown.colouring       ? keys_of(*shown.colouring)
                : shown.mcs             ? keys_of(*shown.mcs)
                : shown.subgraph
                    ? keys_of(*shown.subgraph)
                    : keys_of(count.value().solution_count > 0 ? Status::solved : Status::infeasible,
                              count->solution_count, count->sizes);
    if (json["status"] == name_of(Status::aborted))
        json.erase("solution_count"); // no certificate shows that of a stopped run
    json.update({{"verified", shown.verified}, {"statement", shown.statement}});
    return json;
}

Call verification(const std::vector<Graph>& graphs, const nb::dict& given)
{
    const auto name = value_of<std::filesystem::path>(given, "name");
    const auto threads = value_of<std::uint64_t>(given, "threads", 1);
    return [=](const Hooks& hooks) {
        const VerifyOptions options{hooks.on_progress, threads};
        return keys_of(graphs.size() == 1
                           ? verify_certificate(name, graphs.at(0), {}, options)
                           : verify_certificate(name, graphs.at(0), graphs.at(1), {}, options));
    };
}

} // namespace

Call call_for(const std::string& problem, const std::vector<Graph>& graphs, const nb::dict& options)
{
    return problem == "clique"            ? largest_clique(graphs.at(0), options)
           : problem == "weighted-clique" ? heaviest_clique(graphs.at(0), options)
           : problem == "clique-count"    ? clique_count(graphs.at(0), options)
           : problem == "colouring"       ? fewest_colours(graphs.at(0), options)
           : problem == "mcs"             ? common_subgraph(graphs.at(0), graphs.at(1), options)
           : problem == "subgraph"        ? embedding(graphs.at(0), graphs.at(1), options)
                                          : verification(graphs, options);
}

} // namespace gss::python
