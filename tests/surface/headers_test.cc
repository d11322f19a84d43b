// The public surface of the headers. Names may be added here, and never removed or changed: this file must
// compile against every later release. `graph_from_boost` is in tests/gss/graph/build_test.cc.

#include "gss/build.hh"
#include "gss/certificate.hh"
#include "gss/clique.hh"
#include "gss/colouring.hh"
#include "gss/error.hh"
#include "gss/graph.hh"
#include "gss/limits.hh"
#include "gss/mcs.hh"
#include "gss/pieces.hh"
#include "gss/progress.hh"
#include "gss/read.hh"
#include "gss/subgraph.hh"

#include <gtest/gtest.h>

#include <array>
#include <concepts>
#include <tuple>

namespace gss::surface {

// Designated fields must come in their declared order, so these also fix that.
static_assert(std::is_class_v<decltype(CliqueClaim{.complement = std::declval<bool>(),
                                                   .decide = std::declval<std::optional<std::size_t>>(),
                                                   .status = std::declval<Status>(),
                                                   .clique = std::declval<std::vector<Vertex>>(),
                                                   .upper_bound = std::declval<std::size_t>()})>);
static_assert(
    std::is_class_v<decltype(WeightedCliqueClaim{.complement = std::declval<bool>(),
                                                 .decide = std::declval<std::optional<std::uint64_t>>(),
                                                 .status = std::declval<Status>(),
                                                 .clique = std::declval<std::vector<Vertex>>(),
                                                 .weight = std::declval<std::int64_t>(),
                                                 .upper_bound = std::declval<std::int64_t>()})>);
static_assert(
    std::is_class_v<decltype(CliqueCountClaim{.complement = std::declval<bool>(),
                                              .kind = std::declval<CliqueKind>(),
                                              .min_size = std::declval<std::size_t>(),
                                              .solution_count = std::declval<std::uint64_t>(),
                                              .sizes = std::declval<std::vector<std::uint64_t>>()})>);
static_assert(std::is_class_v<decltype(McsClaim{.connected = std::declval<bool>(),
                                                .edges = std::declval<bool>(),
                                                .decide = std::declval<std::optional<std::size_t>>(),
                                                .count = std::declval<bool>(),
                                                .status = std::declval<Status>(),
                                                .mapping = std::declval<Mapping>(),
                                                .common_edges = std::declval<std::size_t>(),
                                                .upper_bound = std::declval<std::size_t>(),
                                                .solution_count = std::declval<std::uint64_t>()})>);
static_assert(std::is_class_v<decltype(SubgraphQuestion{
                  .induced = std::declval<bool>(),
                  .injectivity = std::declval<Injectivity>(),
                  .pins = std::declval<std::vector<std::pair<Vertex, Vertex>>>(),
                  .pattern_less_than = std::declval<std::vector<std::pair<Vertex, Vertex>>>(),
                  .target_occurs_less_than = std::declval<std::vector<std::pair<Vertex, Vertex>>>(),
                  .count = std::declval<bool>()})>);
static_assert(std::is_class_v<decltype(SubgraphClaim{.question = std::declval<SubgraphQuestion>(),
                                                     .status = std::declval<Status>(),
                                                     .mapping = std::declval<Mapping>(),
                                                     .solution_count = std::declval<std::uint64_t>()})>);
static_assert(std::is_class_v<decltype(Verification{
                  .verified = std::declval<bool>(),
                  .statement = std::declval<std::string>(),
                  .clique = std::declval<std::optional<CliqueClaim>>(),
                  .mcs = std::declval<std::optional<McsClaim>>(),
                  .subgraph = std::declval<std::optional<SubgraphClaim>>(),
                  .weighted_clique = std::declval<std::optional<WeightedCliqueClaim>>(),
                  .clique_count = std::declval<std::optional<CliqueCountClaim>>(),
                  .colouring = std::declval<std::optional<ColouringClaim>>()})>);
static_assert(std::is_class_v<decltype(ColouringClaim{
                  .decide = 1, .status = Status::solved, .colouring = Colouring{0}, .lower_bound = 1})>);
static_assert(std::is_class_v<decltype(ColouringOptions{.limits = Limits{},
                                                        .decide = 1,
                                                        .export_to = "name",
                                                        .seed = 1,
                                                        .prove = "name",
                                                        .verify = true,
                                                        .verbose_proofs = true,
                                                        .model = ModelKind::compact,
                                                        .threads = 1,
                                                        .on_progress = OnProgress{}})>);
static_assert(std::is_class_v<decltype(ColouringResult{.status = Status::solved,
                                                       .colouring = Colouring{0},
                                                       .colours = 1,
                                                       .lower_bound = 1,
                                                       .nodes = 1,
                                                       .proof_model = "name.opb",
                                                       .proof_log = "name.pbp",
                                                       .verified = true})>);
static_assert(std::same_as<Colouring, std::vector<Colour>> && std::same_as<Colour, std::uint32_t>);
static_assert(std::is_class_v<decltype(VerifyOptions{.on_progress = std::declval<OnProgress>(),
                                                     .threads = std::declval<std::uint64_t>()})>);
static_assert(std::is_class_v<decltype(CliqueOptions{
                  .limits = std::declval<Limits>(),
                  .decide = std::declval<std::optional<std::size_t>>(),
                  .complement = std::declval<bool>(),
                  .order = std::declval<CliqueOrder>(),
                  .seed = std::declval<std::uint64_t>(),
                  .prove = std::declval<std::filesystem::path>(),
                  .verify = std::declval<bool>(),
                  .verbose_proofs = std::declval<bool>(),
                  .model = std::declval<ModelKind>(),
                  .threads = std::declval<std::uint64_t>(),
                  .symmetry = std::declval<bool>(),
                  .on_progress = std::declval<OnProgress>(),
                  .on_improvement = std::declval<std::function<void(std::span<const Vertex>)>>()})>);
static_assert(std::is_class_v<decltype(CliqueResult{.status = std::declval<Status>(),
                                                    .clique = std::declval<std::vector<Vertex>>(),
                                                    .upper_bound = std::declval<std::size_t>(),
                                                    .nodes = std::declval<std::uint64_t>(),
                                                    .proof_model = std::declval<std::filesystem::path>(),
                                                    .proof_log = std::declval<std::filesystem::path>(),
                                                    .verified = std::declval<bool>()})>);
static_assert(std::is_class_v<decltype(WeightedCliqueOptions{
                  .limits = std::declval<Limits>(),
                  .decide = std::declval<std::optional<std::uint64_t>>(),
                  .complement = std::declval<bool>(),
                  .seed = std::declval<std::uint64_t>(),
                  .prove = std::declval<std::filesystem::path>(),
                  .verify = std::declval<bool>(),
                  .verbose_proofs = std::declval<bool>(),
                  .model = std::declval<ModelKind>(),
                  .threads = std::declval<std::uint64_t>(),
                  .on_progress = std::declval<OnProgress>(),
                  .on_improvement = std::declval<std::function<void(std::span<const Vertex>)>>()})>);
static_assert(
    std::is_class_v<decltype(WeightedCliqueResult{.status = std::declval<Status>(),
                                                  .clique = std::declval<std::vector<Vertex>>(),
                                                  .weight = std::declval<std::int64_t>(),
                                                  .upper_bound = std::declval<std::int64_t>(),
                                                  .nodes = std::declval<std::uint64_t>(),
                                                  .proof_model = std::declval<std::filesystem::path>(),
                                                  .proof_log = std::declval<std::filesystem::path>(),
                                                  .verified = std::declval<bool>()})>);
static_assert(std::is_class_v<decltype(CliqueCountOptions{
                  .limits = std::declval<Limits>(),
                  .kind = std::declval<CliqueKind>(),
                  .min_size = std::declval<std::size_t>(),
                  .on_solution = std::declval<std::function<void(std::span<const Vertex>)>>(),
                  .complement = std::declval<bool>(),
                  .seed = std::declval<std::uint64_t>(),
                  .prove = std::declval<std::filesystem::path>(),
                  .verify = std::declval<bool>(),
                  .verbose_proofs = std::declval<bool>(),
                  .model = std::declval<ModelKind>(),
                  .threads = std::declval<std::uint64_t>(),
                  .on_progress = std::declval<OnProgress>()})>);
static_assert(std::is_class_v<decltype(CliqueCountResult{.status = std::declval<Status>(),
                                                         .solution_count = std::declval<std::uint64_t>(),
                                                         .sizes = std::declval<std::vector<std::uint64_t>>(),
                                                         .nodes = std::declval<std::uint64_t>(),
                                                         .proof_model = std::declval<std::filesystem::path>(),
                                                         .proof_log = std::declval<std::filesystem::path>(),
                                                         .verified = std::declval<bool>()})>);
static_assert(std::is_class_v<decltype(Edge{.from = std::declval<Vertex>(), .to = std::declval<Vertex>()})>);
static_assert(std::is_class_v<decltype(Source{.file = std::declval<std::string>(),
                                              .format = std::declval<std::string>(),
                                              .header = std::declval<bool>(),
                                              .record = std::declval<std::uint64_t>(),
                                              .hydrogens = std::declval<bool>(),
                                              .title_lines = std::declval<std::uint64_t>(),
                                              .vertex_label = std::declval<std::string>(),
                                              .edge_label = std::declval<std::string>(),
                                              .weight = std::declval<std::string>(),
                                              .encoding = std::declval<std::string>(),
                                              .ignore_edge_count = std::declval<bool>()})>);
static_assert(std::is_class_v<decltype(GraphParts{.vertices = std::declval<Vertex>(),
                                                  .directed = std::declval<bool>(),
                                                  .edges = std::declval<std::vector<Edge>>(),
                                                  .edge_labels = std::declval<std::vector<std::string>>(),
                                                  .vertex_labels = std::declval<std::vector<std::string>>(),
                                                  .weights = std::declval<std::vector<std::int64_t>>(),
                                                  .names = std::declval<std::vector<std::string>>(),
                                                  .first_number = std::declval<Vertex>(),
                                                  .source = std::declval<Source>(),
                                                  .numbers = std::declval<std::vector<Vertex>>()})>);
static_assert(
    std::is_class_v<decltype(Limits{.time = std::declval<std::optional<std::chrono::duration<double>>>(),
                                    .stop = std::declval<const StopRequest*>()})>);
static_assert(std::is_class_v<decltype(McsOptions{
                  .limits = std::declval<Limits>(),
                  .decide = std::declval<std::optional<std::size_t>>(),
                  .connected = std::declval<bool>(),
                  .edges = std::declval<bool>(),
                  .count = std::declval<bool>(),
                  .on_solution = std::declval<std::function<void(const Mapping&)>>(),
                  .method = std::declval<McsMethod>(),
                  .seed = std::declval<std::uint64_t>(),
                  .prove = std::declval<std::filesystem::path>(),
                  .verify = std::declval<bool>(),
                  .verbose_proofs = std::declval<bool>(),
                  .threads = std::declval<std::uint64_t>(),
                  .on_progress = std::declval<OnProgress>(),
                  .on_improvement = std::declval<std::function<void(const Mapping&)>>()})>);
static_assert(std::is_class_v<decltype(McsResult{.status = std::declval<Status>(),
                                                 .mapping = std::declval<Mapping>(),
                                                 .edges = std::declval<std::size_t>(),
                                                 .upper_bound = std::declval<std::size_t>(),
                                                 .solution_count = std::declval<std::uint64_t>(),
                                                 .nodes = std::declval<std::uint64_t>(),
                                                 .proof_model = std::declval<std::filesystem::path>(),
                                                 .proof_log = std::declval<std::filesystem::path>(),
                                                 .verified = std::declval<bool>()})>);
static_assert(
    std::is_class_v<decltype(Progress{.phase = std::declval<Phase>(),
                                      .best = std::declval<std::optional<std::int64_t>>(),
                                      .bound = std::declval<std::optional<std::int64_t>>(),
                                      .solution_count = std::declval<std::optional<std::uint64_t>>(),
                                      .done = std::declval<std::optional<double>>(),
                                      .proof_bytes = std::declval<std::uint64_t>()})>);
static_assert(
    std::is_class_v<decltype(ReadOptions{.format = std::declval<std::string>(),
                                         .header = std::declval<std::optional<bool>>(),
                                         .limits = std::declval<Limits>(),
                                         .notice = std::declval<std::function<void(const std::string&)>>(),
                                         .record = std::declval<std::optional<std::uint64_t>>(),
                                         .hydrogens = std::declval<bool>(),
                                         .title_lines = std::declval<std::optional<std::uint64_t>>(),
                                         .vertex_label = std::declval<std::string>(),
                                         .edge_label = std::declval<std::string>(),
                                         .weight = std::declval<std::string>(),
                                         .encoding = std::declval<std::string>(),
                                         .ignore_edge_count = std::declval<bool>()})>);
static_assert(std::is_class_v<decltype(SubgraphOptions{
                  .limits = std::declval<Limits>(),
                  .question = std::declval<SubgraphQuestion>(),
                  .solution_limit = std::declval<std::optional<std::uint64_t>>(),
                  .on_solution = std::declval<std::function<void(const Mapping&)>>(),
                  .seed = std::declval<std::uint64_t>(),
                  .prove = std::declval<std::filesystem::path>(),
                  .verify = std::declval<bool>(),
                  .verbose_proofs = std::declval<bool>(),
                  .model = std::declval<ModelKind>(),
                  .threads = std::declval<std::uint64_t>(),
                  .on_progress = std::declval<OnProgress>()})>);
static_assert(std::is_class_v<decltype(SubgraphResult{.status = std::declval<Status>(),
                                                      .mapping = std::declval<Mapping>(),
                                                      .solution_count = std::declval<std::uint64_t>(),
                                                      .nodes = std::declval<std::uint64_t>(),
                                                      .propagations = std::declval<std::uint64_t>(),
                                                      .proof_model = std::declval<std::filesystem::path>(),
                                                      .proof_log = std::declval<std::filesystem::path>(),
                                                      .verified = std::declval<bool>()})>);

static_assert(
    std::is_class_v<decltype(std::array{ModelKind::automatic, ModelKind::standard, ModelKind::compact})>);
static_assert(std::is_class_v<decltype(std::array{CliqueKind::maximal, CliqueKind::maximum})>);
static_assert(
    std::is_class_v<decltype(std::array{Injectivity::injective, Injectivity::local, Injectivity::none})>);
static_assert(std::is_class_v<decltype(std::array{CliqueOrder::automatic, CliqueOrder::degeneracy,
                                                  CliqueOrder::colouring, CliqueOrder::input})>);
static_assert(std::is_class_v<decltype(std::array{Status::solved, Status::infeasible, Status::aborted})>);
static_assert(
    std::is_class_v<decltype(std::array{McsMethod::automatic, McsMethod::split, McsMethod::clique})>);
static_assert(std::is_class_v<decltype(std::array{Phase::searching, Phase::proving, Phase::checking})>);

static_assert(
    std::is_class_v<decltype(PieceOptions{.pieces = 1, .disk_limit = 1, .out = "run", .compress = true})>);
static_assert(std::is_class_v<decltype(PieceReport{.pieces = 1,
                                                   .pieces_done = 1,
                                                   .pieces_reused = 1,
                                                   .proof_bytes = 1,
                                                   .proof_manifest = "proof.json",
                                                   .proof_kept = true})>);
static_assert(std::derived_from<InPieces<McsResult>, McsResult> &&
              std::derived_from<InPieces<McsResult>, PieceReport>);

static_assert(std::same_as<Vertex, std::uint32_t> &&
              std::same_as<Mapping, std::vector<std::pair<Vertex, Vertex>>>);
static_assert(std::derived_from<Error, std::runtime_error> && std::derived_from<InputError, Error> &&
              std::derived_from<MachineError, Error> && std::derived_from<CertificateError, Error> &&
              std::derived_from<ReadStopped, Error>);

/// It is never called.
[[maybe_unused]] auto use_all_members(const Graph& graph, Vertex v, StopRequest& request,
                                      const ReadStopped& stopped)
{
    request.stop();
    request.abandon();
    return std::tuple{
        Graph(GraphParts{}),    Graph::max_vertices,   graph.vertex_count(),    graph.edge_count(),
        graph.loop_count(),     graph.directed(),      graph.neighbours(v),     graph.has_edge(v, v),
        graph.edge_label(v, v), graph.vertex_label(v), graph.has_edge_labels(), graph.has_vertex_labels(),
        graph.weight(v),        graph.named(),         graph.name(v),           graph.source(),
        request.stopped(),      request.abandoned(),   stopped.vertices()};
}

template <class Result, class... Results>
void all_give(const Results&... /*results*/)
{
    static_assert((std::same_as<Result, Results> && ...));
}

/// Nor is this.
[[maybe_unused]] void use_all_functions(const Graph& graph, const std::vector<Edge>& edges)
{
    all_give<Graph>(graph_from_edges(edges), graph_from_edges(edges, GraphParts{}), read_graph("file"),
                    read_graph("file", ReadOptions{}));
    all_give<CliqueResult>(maximum_clique(graph), maximum_clique(graph, {.seed = 1}));
    all_give<WeightedCliqueResult>(maximum_weight_clique(graph), maximum_weight_clique(graph, {.seed = 1}));
    all_give<CliqueCountResult>(count_cliques(graph), count_cliques(graph, {.seed = 1}));
    all_give<McsResult>(maximum_common_subgraph(graph, graph),
                        maximum_common_subgraph(graph, graph, {.seed = 1}));
    all_give<SubgraphResult>(find_subgraph(graph, graph), find_subgraph(graph, graph, {.seed = 1}));
    all_give<ColouringResult>(minimum_colouring(graph), minimum_colouring(graph, {.seed = 1}));
    all_give<InPieces<CliqueResult>>(maximum_clique(graph, {}, {}));
    all_give<InPieces<WeightedCliqueResult>>(maximum_weight_clique(graph, {}, {}));
    all_give<InPieces<CliqueCountResult>>(count_cliques(graph, {}, {}));
    all_give<InPieces<McsResult>>(maximum_common_subgraph(graph, graph, {}, {}));
    all_give<InPieces<SubgraphResult>>(find_subgraph(graph, graph, {}, {}));
    all_give<std::uint64_t>(remake_pieces("name", {&graph, 1}),
                            remake_pieces("name", {&graph, 1}, {}, Limits{}));
    all_give<Verification>(verify_certificate("name", graph), verify_certificate("name", graph, Limits{}),
                           verify_certificate("name", graph, Limits{}, VerifyOptions{}),
                           verify_certificate("name", graph, graph),
                           verify_certificate("name", graph, graph, Limits{}),
                           verify_certificate("name", graph, graph, Limits{}, VerifyOptions{}));
}

TEST(Surface, StatusesAndPhasesKeepTheirSpelling)
{
    EXPECT_STREQ(name_of(Status::solved), "solved");
    EXPECT_STREQ(name_of(Status::infeasible), "infeasible");
    EXPECT_STREQ(name_of(Status::aborted), "aborted");
    EXPECT_STREQ(name_of(Phase::searching), "searching");
    EXPECT_STREQ(name_of(Phase::proving), "proving");
    EXPECT_STREQ(name_of(Phase::checking), "checking");
}

} // namespace gss::surface
