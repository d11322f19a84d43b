#pragma once

#include "gss/read.hh"
#include "src/console.hh"
#include "src/drawing.hh"
#include "src/options.hh"
#include "src/pieces.hh"
#include "src/progress_line.hh"
#include "src/report.hh"

#include <chrono>
#include <string>
#include <utility>

namespace gss::cli {

inline constexpr Option timeout_option{"timeout", "SECONDS",
                                       "stop after this long, with the best so far; 0 is no limit"};
inline constexpr Option prove_option{"prove", "NAME",
                                     "write a certificate to NAME.opb, NAME.pbp and NAME.json"};
inline constexpr Option verify_option{"verify", nullptr, "prove the answer and have VeriPB check it"};
inline constexpr Option verbose_proofs_option{"verbose-proofs", nullptr, "explain the proof in comments"};
inline constexpr Option model_option{"model", "KIND",
                                     "the certificate's model: auto (the default), standard or compact"};
inline constexpr Option threads_option{
    "threads", "N", "share the search among N threads (default 1); 0 is one for each core"};
inline constexpr Option seed_option{"seed", "N", "seed the heuristics (default 0)"};

/// What every solving command does around its one library call, under the options above.
class Solving {
public:
    /// The time runs from now, Ctrl-C is caught, and the report has the keys with which the Glasgow solver
    /// begins.
    explicit Solving(const Arguments& arguments);

    /// Sets the fields that all solvers' options share, apart from the limits.
    template <class Options>
    [[nodiscard]] Options options() const
    {
        return {.seed = arguments_.count("seed").value_or(0),
                .prove = arguments_.text("prove"),
                .verify = arguments_.has("verify"),
                .verbose_proofs = arguments_.has("verbose-proofs"),
                .threads = arguments_.count("threads").value_or(arguments_.has("parallel") ? 0 : 1),
                .on_progress = progress_line()};
    }

    /// For the commands that take `model_option`.
    [[nodiscard]] ModelKind model() const;

    /// `which` is as for `read_options_of`. A certificate needs whole graphs, so a run that is to write one
    /// reads on through a stop. Any other throws ReadStopped.
    [[nodiscard]] Graph read(const std::string& path, const std::string& which = "") const;

    /// The same for the one operand, with a notice if it has loops. Nothing if the reading is stopped.
    [[nodiscard]] std::optional<Graph> read_one() const;

    /// The same for the two operands, under those names. It adds the keys that describe them.
    std::pair<Graph, Graph> read_two(const std::string& first, const std::string& second);

    /// Starts the clock of `runtime`, and returns the limits that are left.
    Limits begin_search();

    /// `call` is a function of the library with its graphs and options, and takes the PieceOptions if there
    /// are any.
    template <class Call>
    auto solve(const Call& call) -> decltype(call())
    {
        if (!piece_options_)
            return call();
        auto result = call(*piece_options_);
        pieces_ = result;
        return result;
    }

    Report& report() { return report_; }
    Drawing& drawing() { return drawing_; }

    /// Throws InputError for options that need one solution.
    void expect_count() const;

    /// The keys from `proof_model` to `status`.
    template <class Result>
    void add_outcome(const Result& result)
    {
        if (!result.proof_model.empty()) {
            report_.add_text("proof_model", result.proof_model);
            report_.add_text("proof_log", result.proof_log);
        }
        else if (!arguments_.text("prove").empty() && !pieces_.proof_kept)
            notice("notice: the certificate was abandoned, so nothing is certified");
        if (piece_options_)
            add_pieces(report_, pieces_, result.verified);
        report_.add_status(result.status);
    }

    /// Since the search began.
    [[nodiscard]] std::uint64_t microseconds() const;

    /// Adds the last keys, prints the report, and draws the picture.
    void finish(bool verified);

private:
    using Clock = std::chrono::steady_clock;

    [[nodiscard]] Limits limits_left() const;

    const Arguments& arguments_;
    Clock::time_point start_ = Clock::now();
    std::optional<Clock::time_point> search_start_;
    const Interrupts& interrupts_ = catch_interrupts();
    std::string isa_;
    double timeout_;
    Report report_;
    std::optional<PieceOptions> piece_options_ = piece_options_of(arguments_);
    PieceReport pieces_;
    Drawing drawing_;
};

} // namespace gss::cli
