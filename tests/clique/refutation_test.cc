// Covers written by hand, to reach corners of the certifier that random graphs seldom do.

#include "clique/model_non_edges.hh"
#include "clique/refutation.hh"

#include "gss/certificate.hh"
#include "gss/proof/checker.hh"
#include "tests/support/files.hh"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace gss::test {

namespace {

using clique::Cover;
using clique::Step;

struct Argument {
    /// Its edges are the non-edges of the problem.
    GraphParts conflicts;
    Cover cover;

    void add_class(std::initializer_list<Vertex> members)
    {
        for (const Vertex v : members) {
            cover.add_member(v);
            conflicts.vertices = std::max(conflicts.vertices, v + 1);
            for (const Vertex u : members)
                if (u < v)
                    conflicts.edges.push_back({u, v});
        }
        cover.end_class();
    }

    /// Has VeriPB check that the cover refutes a clique larger than `most`, and returns the proof.
    [[nodiscard]] std::string check(int most) const
    {
        const Folder folder;
        run::Watch unlimited;
        const clique::Model model{Graph(conflicts), true, most + 1};
        proof::CertificateFiles files(folder / "c", {});
        proof::ModelWriter writer(files.model(), unlimited);
        model.write(writer);

        proof::ProofLog log(files.log(), model.constraint_count(), false, unlimited);
        const clique::ModelNonEdges non_edges(model, unlimited);
        clique::Refutation refutation(non_edges, log, proof::ConstraintId{model.constraint_count()}, most);
        refutation.bound_all(cover);
        const proof::Conclusion conclusion{proof::Conclusion::Kind::unsatisfiable};
        log.conclude(conclusion, refutation.finish());
        files.commit("");
        proof::check_proof(files.paths(), conclusion, unlimited);
        return folder.read("c.pbp");
    }
};

/// Each forced vertex excludes two of the next class, so each step doubles the multipliers.
Argument doubling_chain(std::uint16_t length)
{
    Argument chain;
    chain.add_class({0});
    for (Vertex c = 1; c <= length; ++c) {
        if (c < length)
            chain.add_class({3 * c - 2, 3 * c - 1, 3 * c});
        else
            chain.add_class({3 * c - 2, 3 * c - 1});
        chain.conflicts.edges.insert(chain.conflicts.edges.end(),
                                     {{3 * c - 3, 3 * c - 2}, {3 * c - 3, 3 * c - 1}});
    }
    chain.cover.add_step({Step::Kind::failed, length, 0});
    for (std::uint16_t c = length; --c > 0;)
        chain.cover.add_step({Step::Kind::forced, c, 2});
    chain.cover.add_step({Step::Kind::assumed, 0, 0});
    return chain;
}

} // namespace

TEST(Refutation, MultipliersMayOutgrowAMachineWord)
{
    EXPECT_THAT(doubling_chain(70).check(70), testing::HasSubstr(" 1180591620717411303424 d")); // 2^70
}

TEST(Refutation, VeriPBRejectsACoverThatClaimsTooMuch)
{
    EXPECT_THROW(std::ignore = doubling_chain(5).check(4), CertificateError);
}

TEST(Refutation, ALaterConflictMayReuseAGroup)
{
    // Vertex 4 conflicts with the classes {0, 1} and {2, 3}. Vertex 5 uses up that group's spare class by
    // excluding 4, and then conflicts with the same two classes.
    Argument argument;
    argument.add_class({0, 1});
    argument.add_class({2, 3});
    argument.add_class({4});
    argument.add_class({5});
    argument.conflicts.edges.insert(argument.conflicts.edges.end(),
                                    {{4, 0}, {4, 2}, {1, 3}, {5, 4}, {5, 1}, {5, 3}, {0, 2}});
    using Kind = Step::Kind;
    for (const Step step : {Step{Kind::failed, 1, 0}, Step{Kind::forced, 0, 1}, Step{Kind::assumed, 2, 0},
                            Step{Kind::failed, 1, 0}, Step{Kind::forced, 0, 0}, Step{Kind::spent, 2, 0},
                            Step{Kind::assumed, 3, 0}})
        argument.cover.add_step(step);
    EXPECT_THAT(argument.check(2), testing::HasSubstr("conclusion UNSAT"));
}

} // namespace gss::test
