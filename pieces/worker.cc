#include "pieces/worker.hh"

#include "gss/proof/remarked.hh"
#include "gss/run/team.hh"
#include "pieces/store.hh"

namespace gss::pieces {

Json to_json(const Job& job)
{
    return {{"manifest", proof::to_json(job.manifest)},
            {"settings", to_json(job.settings)},
            {"checks", job.checks},
            {"keeps", job.keeps},
            {"compresses", job.compresses}};
}

Job job_in(const Json& json)
{
    return {proof::manifest_in(json.at("manifest"), "the job"), settings_in(json.at("settings")),
            json.at("checks").get<bool>(), json.at("keeps").get<bool>(), json.at("compresses").get<bool>()};
}

Json to_json(const Task& task)
{
    constexpr std::array names{"search", "cut", "prove"};
    return {{"node", task.node},
            {"task", names.at(static_cast<std::size_t>(task.kind))},
            {"piece", to_json(task.piece)},
            {"allowance", task.allowance}};
}

Task task_in(const Json& json)
{
    using enum Task::Kind;
    const Json& kind = json.at("task");
    return {json.at("node").get<std::size_t>(),
            kind == "search" ? search
            : kind == "cut"  ? cut
                             : prove,
            piece_in(json.at("piece")), json.at("allowance").get<std::uint64_t>()};
}

Json to_json(const Report& report)
{
    constexpr std::array names{"searched", "cut", "proved", "too_large"};
    Json json{{"node", report.node},
              {"event", names.at(static_cast<std::size_t>(report.kind))},
              {"work", report.work}};
    const Finding& finding = report.finding;
    if (finding.nodes > 0 || !finding.counts.empty())
        json.update({{"nodes", finding.nodes}, {"counts", finding.counts}, {"plain", finding.is_plain}});
    if (finding.best.score > 0)
        json.update({{"score", finding.best.score}, {"solution", finding.best.vertices}});
    if (report.kind == Report::Kind::cut)
        json["cut"] = proof::spelling_of(report.cut);
    if (report.kind == Report::Kind::proved)
        json["piece"] = to_json(report.piece);
    return json;
}

Report report_in(const Json& json)
{
    using enum Report::Kind;
    const Json& kind = json.at("event");
    const auto tree = proof::cut_in(json.value("cut", ""));
    if (!tree)
        malformed("a cut is no tree");
    Report report{};
    report.node = json.at("node").get<std::size_t>();
    report.kind = kind == "searched" ? searched : kind == "cut" ? cut : kind == "proved" ? proved : too_large;
    report.work = json.at("work").get<run::Work>();
    report.finding.best.score = json.value("score", Score{0});
    report.finding.best.vertices = json.value("solution", std::vector<Vertex>());
    report.finding.counts = json.value("counts", Counts());
    report.finding.nodes = json.value("nodes", std::uint64_t{0});
    report.finding.is_plain = json.value("plain", false);
    report.cut = *tree;
    if (report.kind == proved)
        report.piece = piece_in(json.at("piece"));
    return report;
}

std::filesystem::path stem_of(const std::filesystem::path& folder, std::size_t node)
{
    return folder / ("unfinished-" + std::to_string(node));
}

Worker::Worker(Job job, std::span<const Graph> graphs, run::Watch& watch)
    : job_(std::move(job)), question_(question_in(job_.manifest, graphs, "the run's manifest", watch)),
      cutter_(cutter_for(*question_, job_.settings))
{
}

Report Worker::perform(const Task& task, const std::filesystem::path& folder, const Limits& limits,
                       const std::function<void()>& before_check) const
{
    if (task.kind == Task::Kind::search)
        return search(task, limits);
    run::Watch watch(limits);
    Report report{task.node, Report::Kind::cut};
    if (task.kind == Task::Kind::cut) {
        report.cut = cutter_->cut(task.piece.cube, task.piece.bound, watch);
        return report;
    }

    report.kind = Report::Kind::proved;
    report.piece = task.piece;
    const std::filesystem::path stem = stem_of(folder, task.node);
    bool is_kept = false;
    const auto prove = [&] {
        write(report.piece, stem, task.allowance, watch);
        if (job_.checks && before_check)
            before_check();
        if (job_.checks)
            question_->check(report.piece, proof::Paths(stem), watch);
        if (job_.keeps && job_.compresses)
            compress_files(stem, watch);
        is_kept = job_.keeps;
    };
    try {
        run::finally(prove, [&] {
            if (!is_kept)
                remove_files(stem);
        });
    }
    catch (const TooLarge&) {
        report.kind = Report::Kind::too_large;
    }
    report.piece.cube.clear();
    return report;
}

void Worker::write(Piece& piece, const std::filesystem::path& stem, std::uint64_t room,
                   run::Watch& watch) const
{
    const proof::Paths paths(stem);
    const std::uint64_t whole = room;
    PieceFile model(paths.model, room, watch);
    PieceFile log(paths.log, room, watch);

    // So that no two pieces are the same text, however little they have to show.
    proof::Sha256 identity(watch);
    for (const proof::Input& input : job_.manifest.inputs)
        identity.add_text(input.sha256);
    identity.add_text(proof::spelling_of(piece.cube));
    proof::Remarked remarked(log, "piece " + identity.finish());
    piece.is_compact = cutter_->prove(piece, model, remarked, watch);
    piece.model_sha256 = model.commit();
    piece.log_sha256 = log.commit();
    piece.bytes = whole - room;
}

Report Worker::search(const Task& task, const Limits& limits) const
{
    const Piece& piece = task.piece;
    Report report{task.node, Report::Kind::searched};
    run::Watch watch(limits);
    run::Watch hurried = watch;
    hurried.allow(static_cast<run::Work>(task.allowance));
    if (!run::completes([&] { cutter_->search(piece.cube, piece.bound, report.finding, hurried); })) {
        watch.check();
        report.finding.counts.clear();
        report.cut = cutter_->cut(
            piece.cube, question_->threshold.value_or(std::max(piece.bound, report.finding.best.score)),
            watch);
        if (report.cut.empty())
            cutter_->search(piece.cube, piece.bound, report.finding, watch);
        else
            report.kind = Report::Kind::cut;
    }
    report.work = hurried.spent() + watch.spent();
    return report;
}

} // namespace gss::pieces
