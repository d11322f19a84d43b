#include "clausal/sat.hh"

#include "clausal/read.hh"

#include <cadical.hpp>

#include <cstdio>
#include <exception>
#include <memory>

namespace gss::clausal {

namespace {

/// What CaDiCaL calls. Nothing may be thrown through it, so an exception ends the search and is kept.
class Hooks final : public CaDiCaL::Terminator, public CaDiCaL::Learner {
public:
    Hooks(const SatOptions& options, SatResult& result, run::Watch& watch)
        : options_(options), result_(result), watch_(watch), reader_(result.proof)
    {
    }

    bool terminate() override
    {
        guard([&] { watch_.spend(work_per_call); });
        return is_over_;
    }

    bool learning(int /*size*/) override
    {
        ++result_.conflicts;
        guard([&] {
            watch_.spend(work_per_call);
            is_over_ = is_over_ || (options_.gives_up && options_.gives_up());
        });
        return false;
    }

    void learn(int /*literal*/) override {}

    static ssize_t write_proof(void* cookie, const char* bytes, std::size_t count)
    {
        Hooks& hooks = *static_cast<Hooks*>(cookie);
        hooks.guard([&] { hooks.reader_.read({bytes, count}); });
        return static_cast<ssize_t>(count);
    }

    void rethrow() const
    {
        if (failure_)
            std::rethrow_exception(failure_);
    }

private:
    static constexpr run::Work work_per_call = 15'000;

    template <class Task>
    void guard(const Task& task)
    try {
        if (!failure_)
            task();
    }
    catch (...) {
        failure_ = std::current_exception();
        is_over_ = true;
    }

    const SatOptions& options_;
    SatResult& result_;
    run::Watch& watch_;
    BinaryReader reader_;
    bool is_over_ = false;
    std::exception_ptr failure_;
};

} // namespace

void solve(const Lists& formula, const SatOptions& options, SatResult& result, run::Watch& watch)
{
    constexpr int satisfiable = 10;
    constexpr std::uint64_t seeds = 2'000'000'000;
    Hooks hooks(options, result, watch);
    const auto close = [](FILE* file) { std::fclose(file); };
    const std::unique_ptr<FILE, decltype(close)> trace(
        fopencookie(&hooks, "w", {nullptr, Hooks::write_proof, nullptr, nullptr}), close);
    if (!trace)
        throw std::bad_alloc();

    CaDiCaL::Solver solver;
    solver.set("quiet", 1);
    solver.set("seed", static_cast<int>(options.seed % seeds));
    if (options.keeps_proof)
        solver.trace_proof(trace.get(), "memory");
    solver.connect_terminator(&hooks);
    solver.connect_learner(&hooks);
    for (std::size_t i = 0; i < formula.size(); ++i) {
        for (const Literal literal : formula[i])
            solver.add(literal);
        solver.add(0);
        watch.spend(100);
    }
    const int answer = solver.solve();
    std::fflush(trace.get());
    hooks.rethrow();
    if (answer != 0)
        result.is_satisfiable = answer == satisfiable;
    for (int variable = 0; answer == satisfiable && variable <= solver.vars(); ++variable)
        result.values.push_back(variable > 0 && solver.val(variable) > 0);
}

} // namespace gss::clausal
