#include "tests/gss/formats/reader_test.hh"
#include "tests/support/reference.hh"

#include <gmock/gmock.h>

namespace gss::test {

class Lad : public ReaderTest {
protected:
    Lad() : ReaderTest("g") {}

    const std::string path = "p edge 3 2\ne 2 1\ne 3 2\n";
};

TEST_F(Lad, AnEdgeMayBeListedAtOneEndOrBoth)
{
    for (const char* const form : {"3\n1 1\n2 0 2\n1 1\n", "3\r\n\r\n1 1 \r\n1\t2\r\n0"}) {
        const Graph graph = read(form);
        EXPECT_EQ(to_dimacs(graph), path);
        EXPECT_EQ(graph.name(0), "0");
        EXPECT_EQ(notices.empty(), form[1] == '\n');
    }
    EXPECT_THAT(notices,
                testing::ElementsAre(testing::HasSubstr("if they are arcs, use --format directedlad")));
    EXPECT_EQ(read("0\n").vertex_count(), 0U);
    EXPECT_EQ(to_dimacs(read("3\n1 1\n0\n1 1\n", {.format = "directedlad"})), "p edge 3 2\ne 1 2\ne 3 2\n");
}

TEST_F(Lad, LabelledVariantsAreKnownByTheLengthsOfTheirLines)
{
    const Graph vertices = read("3\n7 1 1\n8 2 0 2\n7 1 1\n");
    EXPECT_EQ(to_dimacs(vertices), path);
    EXPECT_EQ(vertices.vertex_label(1), "8");
    EXPECT_THAT(notices, testing::ElementsAre(testing::HasSubstr("read as vertexlabelledlad")));

    const Graph arcs = read("2\n7 1 1 5\n8 1 0 6\n");
    EXPECT_EQ(arcs.source().format, "labelledlad");
    EXPECT_EQ(arcs.edge_label(0, 1), "5");
    EXPECT_EQ(arcs.edge_label(1, 0), "6");
}

TEST_F(Lad, AFileThatFitsTwoVariantsNeedsItsFormatNamed)
{
    const std::string both = "3\n2 1 2\n1 0\n1 0\n";
    EXPECT_EQ(error_in(both), "g:2: the file fits both lad and vertexlabelledlad: choose one with --format");
    EXPECT_EQ(read(both, {.format = "lad"}).edge_count(), 2U);
    EXPECT_EQ(read(both, {.format = "vertexlabelledlad"}).edge_count(), 1U);
}

TEST_F(Lad, AnErrorNamesTheFileTheLineAndTheCause)
{
    EXPECT_EQ(error_in("3\n1 1\n"),
              "g:2: the file is cut short: it ends after 1 vertices, of the 3 that line 1 declares");
    EXPECT_EQ(error_in("1\n0\n0\n"), "g:3: there are more vertices than the 1 that line 1 declares");
    EXPECT_EQ(error_in("3\n0\n\n2 0\n0\n"),
              "g:4: the line's length does not match its degree, in the format lad");
    EXPECT_EQ(error_in("2\n1 2\n0\n"),
              "g:2: vertex 2 is not among the 2 that line 1 declares, counted from 0");
    EXPECT_EQ(error_in("2\n1 x\n0\n"), "g:2: expected a whole number, but found 'x'");
    EXPECT_EQ(error_in("\n", {.format = "lad"}), "g:1: the file is empty");
}

} // namespace gss::test
