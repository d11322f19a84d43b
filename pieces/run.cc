#include "pieces/run.hh"

#include "gss/proof/checker.hh"
#include "gss/run/team.hh"
#include "pieces/cover.hh"
#include "pieces/crew.hh"
#include "pieces/planner.hh"
#include "pieces/store.hh"
#include "pieces/verify.hh"

namespace gss::pieces {

namespace {

/// As it would be read from its file, where for one thing no number is signed unless it is negative.
proof::Manifest as_stored(const proof::Manifest& manifest)
{
    return proof::manifest_in(Json::parse(proof::to_text(manifest)), "the run's manifest");
}

class Run {
public:
    explicit Run(const Request& request)
        : request_(request), watch_(request.limits), threads_(run::thread_count(request.threads)),
          keeps_(!request.kept_name().empty()), name_(checked_name()), folder_(folder_of(name_)),
          journal_(folder_)
    {
    }

    Outcome finish()
    {
        run::Monitor monitor(request_.on_progress);
        run::completes([&] {
            open();
            if (request_.on_improvement)
                monitor.follow([&] { return ledger_->best().score; },
                               [&] { request_.on_improvement(ledger_->best()); });
            take_stock();
            work();
            run::Monitor::poll();
            outcome_.is_yes = is_yes();
            if (!outcome_.is_yes)
                close();
        });
        if (ledger_) {
            const Ledger::Totals totals = ledger_->totals();
            outcome_.pieces = outcome_.is_yes ? 0 : totals.leaves;
            outcome_.pieces_done = outcome_.is_yes ? 0
                                   : proves()      ? totals.proved
                                                   : totals.leaves - totals.fresh;
            outcome_.proof_bytes = totals.bytes;
            outcome_.best = ledger_->best();
            outcome_.counts = totals.counts;
            outcome_.nodes = ledger_->search_nodes();
        }
        return outcome_;
    }

private:
    using State = Ledger::Node::State;

    [[nodiscard]] bool proves() const { return keeps_ || request_.verify; }

    std::filesystem::path checked_name()
    {
        if (request_.verify)
            proof::find_checker();
        const std::filesystem::path& out = request_.how.out;
        if (out.empty() && !keeps_)
            return temporary_.emplace().path() / "proof";
        if (std::error_code error; !out.empty() && !std::filesystem::create_directories(out, error) && error)
            io::fail_to_write(out, error.value());
        std::filesystem::path name = keeps_ ? request_.kept_name() : out / "proof";
        for (const Graph& graph : request_.graphs)
            proof::checked_paths(name, {graph.source()});
        return name;
    }

    /// An earlier run's settings stay in force, so that its pieces can all be made again.
    void open()
    {
        const std::optional<Json> header = journal_.header();
        Job job{as_stored(request_.opening(header.has_value(), watch_)), request_.settings, request_.verify,
                keeps_, request_.how.compress};
        const std::string identity = identity_of(job.manifest);
        if (!header)
            journal_.start({{"identity", identity}, {"job", to_json(job)}});
        else if (header->value("identity", "") != identity)
            throw InputError(
                folder_.string() +
                ": this folder holds a run for another graph or question. Remove it, or choose another name");
        else {
            const Job earlier = job_in(header->at("job"));
            job.manifest.claim = earlier.manifest.claim;
            job.settings = earlier.settings;
        }
        worker_.emplace(job, request_.graphs, watch_);
        ledger_.emplace(journal_);
    }

    std::string identity_of(const proof::Manifest& manifest)
    {
        proof::Sha256 hash(watch_);
        hash.add_text(manifest.problem);
        hash.add_text(io::to_text(manifest.question));
        for (const proof::Input& input : manifest.inputs)
            hash.add_text(input.sha256 + input.labels_sha256.value_or(""));
        for (Vertex v = 0; manifest.problem == "weighted-clique" && v < request_.graphs[0].vertex_count();
             ++v)
            hash.add_text(std::to_string(request_.graphs[0].weight(v)));
        return hash.finish();
    }

    /// What an earlier run has finished stands, if it is as this run wants it.
    void take_stock()
    {
        for (const auto& entry : std::filesystem::directory_iterator(folder_))
            if (entry.path().filename().string().starts_with("unfinished-"))
                std::filesystem::remove(entry);
        std::vector<std::size_t> unchecked;
        std::vector<Piece> pieces;
        for (const std::size_t node : ledger_->nodes_in(State::proved)) {
            const Piece piece = ledger_->piece_at(node);
            const bool needs_check = request_.verify && !ledger_->nodes()[node].is_checked;
            if ((keeps_ || needs_check) && !is_whole(folder_, piece, watch_)) {
                remove_files(stem_of(folder_, piece));
                ledger_->note_lost(node);
                continue;
            }
            ++outcome_.pieces_reused;
            kept_bytes_ += size_of_files(stem_of(folder_, piece));
            if (needs_check) {
                unchecked.push_back(node);
                pieces.push_back(piece);
            }
        }
        run::Monitor::enter(Phase::checking);
        check_pieces(worker_->question(), pieces, folder_, threads_, watch_);
        for (const std::size_t node : unchecked)
            ledger_->note_checked(node);
    }

    [[nodiscard]] bool is_yes() const
    {
        const Question& question = worker_->question();
        return question.threshold && !question.counts && ledger_->best().score > *question.threshold;
    }

    void work()
    {
        const auto own =
            request_.how.cluster != nullptr ? remote_crew(*request_.how.cluster) : local_crew(threads_);
        Crew& crew = *own;
        std::uint64_t edges = 0;
        for (const Graph& graph : request_.graphs)
            edges += graph.edge_count();
        Planner planner(*ledger_, worker_->question().threshold, edges);
        const run::GaugeOf gauge([&](Progress& progress) { read(progress); });
        const auto serve = [&] {
            crew.begin(*worker_, request_.graphs, folder_);
            while (!is_yes() && feed(crew, planner)) {
                watch_.check();
                if (const std::optional<Report> report = wait_for(crew)) {
                    ledger_->record(*report, request_.verify,
                                    [&](const Piece& piece) { keep(report->node, piece); });
                    planner.hear(*report);
                }
            }
        };
        run::finally(serve, [&] { crew.end(); });
    }

    /// False if there is nothing more to do.
    bool feed(Crew& crew, Planner& planner) const
    {
        constexpr std::uint64_t pieces_per_thread = 8;
        const Crew::Size size = crew.size();
        const std::uint64_t limit = request_.how.disk_limit;
        // Half of the limit is for the pieces that are under way. Compressing one needs room for both forms.
        const std::uint64_t copies = 2 * size.tasks_per_disk * (keeps_ && request_.how.compress ? 2 : 1);
        const Planner::Wishes wishes{
            request_.how.pieces > 0 ? request_.how.pieces : pieces_per_thread * size.threads,
            limit > 0 ? std::min(size.most_bytes, limit / copies) : size.most_bytes, proves()};
        while (planner.tasks_out() < size.tasks) {
            std::optional<Task> task = planner.next(wishes);
            if (!task)
                break;
            if (limit > 0 && task->kind == Task::Kind::prove &&
                kept_bytes_ + copies / 2 * wishes.most_bytes > limit)
                throw MachineError(folder_.string() +
                                   ": the pieces that are kept leave too little of the disk limit. " +
                                   "The run goes on from here with a higher one");
            crew.submit(std::move(*task));
        }
        return planner.tasks_out() > 0;
    }

    /// Ctrl-C reaches the checkers too, whose end is then no failure.
    std::optional<Report> wait_for(Crew& crew)
    try {
        return crew.wait();
    }
    catch (const MachineError&) {
        watch_.check();
        throw;
    }

    void keep(std::size_t node, const Piece& piece)
    {
        move_files(stem_of(folder_, node), stem_of(folder_, piece));
        kept_bytes_ += size_of_files(stem_of(folder_, piece));
    }

    void read(Progress& progress) const
    {
        const Ledger::Totals totals = ledger_->totals();
        const bool is_searching = totals.fresh > 0 && totals.proved == 0;
        progress.phase = is_searching ? Phase::searching : Phase::proving;
        progress.done = is_searching
                            ? totals.searched_share
                            : static_cast<double>(totals.proved_work) / static_cast<double>(totals.work + 1);
        progress.proof_bytes = totals.bytes;
        if (worker_->question().counts)
            progress.solution_count = std::reduce(totals.counts.begin(), totals.counts.end());
        if (!worker_->question().threshold)
            progress.best = ledger_->best().score;
        if (!is_searching)
            progress.bound = progress.best;
    }

    /// Writes the cover and the manifest. It reads that back as `verify` does, which tests the solution.
    void close()
    {
        watch_ = run::Watch::until_abandoned(request_.limits);
        const proof::Paths paths(name_);
        proof::Manifest manifest =
            as_stored(request_.manifest_of(ledger_->best(), ledger_->totals().counts, watch_));
        const auto question = question_in(manifest, request_.graphs, paths.manifest, watch_);
        if (proves()) {
            Listing listing{worker_->job().settings, keeps_, {}};
            for (const std::size_t node : ledger_->nodes_in(State::proved))
                listing.pieces.push_back(ledger_->piece_at(node));
            std::ranges::sort(listing.pieces, {}, &Piece::number);
            check_sum(*question, listing.pieces, paths.manifest);
            write_cover(listing.pieces, cover_in(folder_), watch_);
            if (request_.verify)
                check_cover(listing.pieces, cover_in(folder_), watch_);
            list_in(manifest, listing);
            proof::commit_manifest_alone(paths, proof::to_text(manifest));
            outcome_.proof_manifest = temporary_ ? "" : paths.manifest;
            outcome_.proof_kept = keeps_;
        }
        outcome_.shown = question->shown;
        outcome_.shown->verified = request_.verify;
    }

    const Request& request_;
    run::Watch watch_;
    unsigned threads_;
    bool keeps_;
    std::optional<io::TemporaryFolder> temporary_;
    std::filesystem::path name_;
    std::filesystem::path folder_;
    Journal journal_;
    std::optional<Worker> worker_;
    std::optional<Ledger> ledger_;
    std::uint64_t kept_bytes_ = 0;
    Outcome outcome_;
};

} // namespace

std::filesystem::path Request::kept_name() const
{
    return prove.empty() ? prove : how.out / prove;
}

Outcome run_in_pieces(const Request& request)
{
    return Run(request).finish();
}

} // namespace gss::pieces
