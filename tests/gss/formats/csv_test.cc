#include "tests/gss/formats/reader_test.hh"
#include "tests/support/reference.hh"

#include <gmock/gmock.h>

namespace gss::test {

class Csv : public ReaderTest {
protected:
    Csv() : ReaderTest("g") {}
};

TEST_F(Csv, RowsGiveEdgesVerticesAndLabels)
{
    const Graph graph = read("a,b\r\n,,\r\n b , \"c, \"\"d\"\"\",bond,\r\n\r\nalone,\r\na,,\xce\xb1\r\n");
    EXPECT_EQ(to_dimacs(graph), "p edge 4 2\ne 2 1\ne 3 2\n");
    EXPECT_EQ(graph.name(2), "c, \"d\"");
    EXPECT_EQ(graph.name(3), "alone");
    EXPECT_EQ(graph.edge_label(0, 1), "");
    EXPECT_EQ(graph.edge_label(2, 1), "bond");
    EXPECT_EQ(graph.vertex_label(0), "\xce\xb1");
    EXPECT_THAT(notices, testing::ElementsAre(testing::HasSubstr("column 3 is taken for the edges' labels")));
}

TEST_F(Csv, SpreadsheetsMayUseOtherSeparators)
{
    for (const char* const form : {"\"a,\";b\nb;c\n", "\"a,\"\tb\nb\t c\n", "sep=|\na,|b\nb|c\n"}) {
        const Graph graph = read(form, {.format = "csv"});
        EXPECT_EQ(to_dimacs(graph), "p edge 3 2\ne 2 1\ne 3 2\n") << form;
        EXPECT_EQ(graph.name(0), "a,") << form;
    }
}

TEST_F(Csv, AFirstRowThatMayBeATitleGetsANotice)
{
    EXPECT_EQ(read("Network,\na,b\n").vertex_count(), 3U);
    EXPECT_THAT(notices, testing::ElementsAre(testing::HasSubstr("--header yes")));
}

TEST_F(Csv, AmongArcsAnEdgeIsBothArcs)
{
    const Graph graph = read("a>b\nb,c,x\n");
    EXPECT_EQ(to_dimacs(graph), "p edge 3 3\ne 1 2\ne 2 3\ne 3 2\n");
    EXPECT_EQ(graph.edge_label(2, 1), "x");
}

TEST_F(Csv, AHeaderIsDroppedOnlyByDetectionOrOnRequest)
{
    const std::string table = "Source,Target\na,b\n";
    EXPECT_EQ(read(table).vertex_count(), 2U);
    EXPECT_THAT(notices, testing::ElementsAre(testing::HasSubstr("--header no")));
    EXPECT_EQ(read(table, {.format = "csv"}).vertex_count(), 4U);
    EXPECT_EQ(read(table, {.header = false}).vertex_count(), 4U);
    EXPECT_EQ(read("x,y\na,b\n", {.header = true}).vertex_count(), 2U);
}

TEST_F(Csv, AnErrorNamesTheFileTheLineAndTheCause)
{
    EXPECT_EQ(error_in("a,b\nb,c\nc;d\n"), "g:3: expected an edge 'a,b', an arc 'a>b' or a vertex 'a,'");
    EXPECT_THAT(error_in("a,b\na,b,c,d\n"),
                testing::StartsWith("g:2: the row has 4 cells, but line 1 has 2"));
    EXPECT_EQ(error_in("a,b\n\"c,d\n"), "g:2: a quote is not closed");
    EXPECT_EQ(error_in("a,\"b\"c\n"), "g:1: expected the cell to end with its quote, but found 'c'");
    EXPECT_EQ(error_in("a,,x\na,,y\n"), "g:2: vertex 'a' already has the label 'x'");
    EXPECT_EQ(error_in("a,b,x\nb,a,y\n"), "g:2: the edge from 'b' to 'a' is given two different labels: to "
                                          "drop the labels, use --edge-label none");
    EXPECT_EQ(error_in(",\n"), "g:1: the file is empty");
}

} // namespace gss::test
