#include "clique/automorphisms.hh"

#include <algorithm>
#include <exception>
#include <numeric>

// nauty's header is C, and defines many short macros. So this file is compiled alone.
#define _Thread_local thread_local // NOLINT(bugprone-reserved-identifier)
#include <nausparse.h>

#include <csetjmp>

namespace gss::clique {

namespace {

/// nauty's callbacks take no argument of the caller's.
struct Call {
    run::Watch& watch;
    run::Work deadline;
    run::Work node_work;
    std::vector<Permutation> generators{};
    std::exception_ptr failure{};

    /// nauty's own way to be stopped is one flag for all threads.
    std::jmp_buf exit{};
};
thread_local Call* current_call = nullptr;

template <class Task>
void from_nauty(const Task& task)
{
    try {
        task(*current_call);
    }
    catch (...) {
        current_call->failure = std::current_exception();
    }
    if (current_call->failure || current_call->watch.spent() > current_call->deadline)
        std::longjmp(current_call->exit, 1);
}

void hear_generator(int /*count*/, int* images, int* /*orbits*/, int /*orbit_count*/, int /*fixed*/, int size)
{
    from_nauty([&](Call& call) { call.generators.emplace_back(images, images + size); });
}

void hear_node(graph* /*graph*/, int* /*lab*/, int* /*ptn*/, int /*level*/, int /*cells*/, int /*target*/,
               int /*code*/, int /*words*/, int /*size*/)
{
    from_nauty([&](Call& call) { call.watch.spend(call.node_work); });
}

/// Nothing here has a destructor for the jump to miss.
void run_nauty(Call& call, sparsegraph* lists, int* order, int* cell_goes_on, int* orbits)
{
    DEFAULTOPTIONS_SPARSEGRAPH(options);
    options.defaultptn = FALSE;
    options.userautomproc = hear_generator;
    options.usernodeproc = hear_node;
    statsblk statistics;
    current_call = &call;
    if (setjmp(call.exit) == 0)
        sparsenauty(lists, order, cell_goes_on, orbits, &options, &statistics, nullptr);
    current_call = nullptr;
    nauty_freedyn();
    nautil_freedyn();
    nausparse_freedyn();
}

/// The graph or its complement, whichever has fewer edges. They have the same automorphisms.
struct SparserSide {
    SparserSide(const Graph& input, run::Watch& watch)
    {
        const std::size_t size = input.vertex_count();
        const bool takes_edges = 4 * input.edge_count() < size * size;
        std::vector<char> is_joined;
        for (Vertex v = 0; v < size; ++v) {
            is_joined.assign(size, 0);
            for (const Vertex u : input.neighbours(v))
                is_joined[u] = 1;
            starts.push_back(ends.size());
            for (Vertex u = 0; u < size; ++u)
                if (u != v && (is_joined[u] != 0) == takes_edges)
                    ends.push_back(static_cast<int>(u));
            degrees.push_back(static_cast<int>(ends.size() - starts.back()));
            watch.spend(static_cast<run::Work>(2 * size));
        }
    }

    sparsegraph lists()
    {
        return {ends.size(),
                starts.data(),
                static_cast<int>(starts.size()),
                degrees.data(),
                ends.data(),
                nullptr,
                starts.size(),
                degrees.size(),
                ends.size(),
                0};
    }

    std::vector<std::size_t> starts;
    std::vector<int> degrees;
    std::vector<int> ends;
};

} // namespace

std::vector<Permutation> find_automorphisms(const Graph& input, std::span<const Vertex> cell_of,
                                            run::Work allowance, run::Watch& watch)
{
    const std::size_t size = input.vertex_count();
    SparserSide side(input, watch);
    sparsegraph lists = side.lists();

    std::vector<int> order(size);
    std::iota(order.begin(), order.end(), 0);
    const auto cell = [&](int v) { return cell_of[static_cast<std::size_t>(v)]; };
    std::ranges::stable_sort(order, {}, cell);
    std::vector<int> cell_goes_on(size);
    for (std::size_t i = 0; i + 1 < size; ++i)
        cell_goes_on[i] = cell(order[i]) == cell(order[i + 1]) ? 1 : 0;

    std::vector<int> orbits(size);
    Call call{watch, watch.spent() + allowance, static_cast<run::Work>(50 * size + 3 * side.ends.size())};
    run_nauty(call, &lists, order.data(), cell_goes_on.data(), orbits.data());
    if (call.failure)
        std::rethrow_exception(call.failure);
    return std::move(call.generators);
}

std::vector<Vertex> orbit_of(Vertex v, std::span<const Permutation> generators, std::vector<bool>& is_seen)
{
    std::vector<Vertex> orbit{v};
    is_seen[v] = true;
    for (std::size_t i = 0; i < orbit.size(); ++i)
        for (const Permutation& generator : generators)
            if (const Vertex image = generator[orbit[i]]; !is_seen[image]) {
                is_seen[image] = true;
                orbit.push_back(image);
            }
    return orbit;
}

} // namespace gss::clique
