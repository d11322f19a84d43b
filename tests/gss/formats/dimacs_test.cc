#include "generate/families.hh"
#include "gss/writers/write.hh"
#include "tests/gss/formats/reader_test.hh"
#include "tests/support/reference.hh"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace gss::test {

using testing::ElementsAre;
using testing::HasSubstr;
using namespace std::string_literals;

class Dimacs : public ReaderTest {
protected:
    Dimacs() : ReaderTest("g.clq") {}

    std::string written(const Graph& graph, const std::string& name)
    {
        run::Watch unlimited;
        writers::write_graph(graph, {.comment = "a test"}, folder / name, unlimited);
        return folder.read(name);
    }

    const std::string paw = "p edge 4 4\ne 2 1\ne 3 1\ne 3 2\ne 4 3\n";
};

TEST_F(Dimacs, TextIsReadAsPeopleSaveIt)
{
    for (const std::string& form : {
             paw,
             "c a comment\n\np col 4 4\nc another\ne 1 2\ne 1 3\n\ne 2 3\ne 3 4\n\n\n"s,
             "p edge   4  4\t\n e\t2\t1\ne 3  1 \ne 03 2\ne 4 3"s,
             "p edge 4 4\r\ne 2 1\r\ne 3 1\r\ne 3 2\r\ne 4 3\r\nc enough text for the fast path\r\n\x1a"s,
             "p edge 4 4\re 2 1\re 3 1\re 3 2\re 4 3\r"s,
             "c caf\xe9\n" + paw,
             "\xef\xbb\xbf" + paw,
             "\xff\xfe" + widened(paw, false),
             "\xfe\xff" + widened(paw, true),
             widened(paw, false),
             gzipped(paw),
             gzipped(paw.substr(0, 14)) + gzipped(paw.substr(14)) + "\0\0"s,
             "11\np edge 4 4\n\x00\x80\xc0\x20"s,
             gzipped("11\np edge 4 4\n\x00\x80\xc0\x20"s),
         }) {
        EXPECT_EQ(to_dimacs(read(form)), paw) << form;
        EXPECT_THAT(notices, ElementsAre()) << form;
        EXPECT_EQ(to_dimacs(read_graph(folder.write("unnamed", form))), paw) << form;
    }
}

TEST_F(Dimacs, WhatIsMergedDroppedOrAssumedIsSaidOnce)
{
    for (const auto& [form, notice] : {
             std::pair{"p edge 4 8\ne 2 1\ne 3 1\ne 3 2\ne 4 3\n", "count each twice"},
             std::pair{"p edge 4 3\ne 2 1\ne 3 1\ne 3 2\ne 4 3\n", "has 4 edges, not the 3"},
             std::pair{"p edge 4 6\ne 2 1\ne 1 2\ne 3 1\ne 1 3\ne 3 2\ne 4 3\n", "merged: 2 of 6"},
             std::pair{"p edge 4 4\ne 2 1 5\ne 3 1 0.5\ne 3 2 -1\ne 4 3 7\n", "weights of edges are dropped"},
         }) {
        EXPECT_EQ(to_dimacs(read(form)), paw) << form;
        EXPECT_THAT(notices, ElementsAre(HasSubstr(notice)));
    }
    read("p edge 20 1\ne 20 1");
    EXPECT_THAT(notices, ElementsAre(HasSubstr("if the file was cut there")));
}

TEST_F(Dimacs, VerticesKeepTheirNumbersAndWeights)
{
    const Graph graph = read("p edge 3 1\nn 2 -9000000000\ne 1 3\n");
    EXPECT_EQ(graph.name(0), "1");
    EXPECT_EQ(graph.weight(0), 1);
    EXPECT_EQ(graph.weight(1), -9'000'000'000);
}

TEST_F(Dimacs, AnErrorNamesTheFileTheLineAndTheCause)
{
    const std::string tail = "c enough text for the fast path\n";
    for (const auto& [form, error] : std::vector<std::pair<std::string, std::string>>{
             {"", "g.clq:1: the file is empty"},
             {"c only\nc comments\n", "g.clq:2: the file ends before any line 'p edge VERTICES EDGES'"},
             {"e 1 2\n", "g.clq:1: an edge comes before any line 'p edge VERTICES EDGES'"},
             {"c\np edge 200 2\ne 1 2\ne 1 201\n" + tail,
              "g.clq:4: vertex 201 is above the 200 that line 2 declares"},
             {"p edge 2 1\ne 0 1\n" + tail, "g.clq:2: vertex 0 does not exist: DIMACS counts from 1"},
             {"p edge 2 1\ne 1 4294967298\n" + tail,
              "g.clq:2: vertex 4294967298 is above the 2 that line 1 declares"},
             {"p edge 2 1\ne 1 -2\n" + tail, "g.clq:2: expected a vertex's number, but found '-2'"},
             {"p edge 2 1\ne 1 2x\n" + tail, "g.clq:2: expected a vertex's number, but found '2x'"},
             {"p edge 2 1\r\n\r\ne 1 \r\n" + tail, "g.clq:3: expected a vertex's number, but the line ends"},
             {"p edge 2 1\ne 1 2 3 4\n", "g.clq:2: expected the end of the line, but found '4'"},
             {"p edge 2 99999999999999999999\n",
              "g.clq:1: 99999999999999999999 is too large for the number of edges"},
             {"p edge 2000000000 0\n", "g.clq:1: 2000000000 vertices are above the limit of 100000000"},
             {"p cnf 2 1\n", "g.clq:1: expected 'p edge VERTICES EDGES', but found 'p cnf'"},
             {"p edge 2 0\np edge 2 0\n", "g.clq:2: a second 'p' line, after the one on line 1"},
             {"p edge 2 0\n\x1b[2J\n",
              "g.clq:2: expected a DIMACS line, which starts with c, p, e or n, but found '\\x1b[2J'"},
             {"p edge 3 3\ne 1 2\n",
              "g.clq:2: the file is cut short: it ends after 1 edges, of the 3 that line 1 declares. If the "
              "file is whole and that count is wrong, use --ignore-edge-count"},
             {"11\np edge 2 1\n\x00"s, "g.clq:2: the file is cut short: the binary part after this line ends "
                                       "in row 2 of the 2 that line 2 declares"},
             {"11\np edge 2 1\n\x00\x80\x00"s,
              "g.clq:2: the binary part after this line has more rows than the 2 that line 2 declares"},
             {"11\np edge 2 1\n\x40\x80",
              "g.clq:2: the binary part after this line is damaged: row 1 has a bit above the diagonal"},
         })
        EXPECT_EQ(error_in(form), error);
    EXPECT_THAT(message_of<InputError>([&] { read_graph(folder / "absent"); }),
                HasSubstr("absent: cannot open: No such file"));
    EXPECT_THAT(message_of<InputError>([&] { read_graph(folder / "."); }), HasSubstr("Is a directory"));
}

TEST_F(Dimacs, NoCutFileIsReadAsAnotherGraphWithoutAWord)
{
    const Graph graph = generate::random_graph(20, 0.3, 1);
    for (const char* const name : {"w.clq", "w.clq.b", "w.clq.gz", "w.clq.b.gz"}) {
        const std::string whole = written(graph, name);
        for (std::size_t length = 0; length < whole.size(); ++length) {
            try {
                const Graph cut = read(whole.substr(0, length));
                EXPECT_STREQ(name, "w.clq") << "only plain text can be cut unnoticeably";
                EXPECT_TRUE(to_dimacs(cut) == to_dimacs(graph) || !notices.empty()) << length << " bytes";
            }
            catch (const InputError& error) {
                EXPECT_THAT(error.what(), testing::ContainsRegex("g.clq:[0-9]+: "));
            }
        }
    }
}

TEST_F(Dimacs, DamagedGzipDataIsRefused)
{
    std::string packed = gzipped(paw);
    packed[packed.size() - 6] ^= 1;
    EXPECT_THAT(error_in(packed), HasSubstr("the gzip data is damaged"));
}

TEST_F(Dimacs, LargeFilesComeBackAsTheyWereWritten)
{
    const Graph graph = generate::random_graph(1100, 0.2, 2);
    for (const char* const name : {"w.clq", "w.clq.b", "w.clq.gz", "w.clq.b.gz"})
        EXPECT_TRUE(to_dimacs(read(written(graph, name))) == to_dimacs(graph)) << name;

    // Lines are counted across buffers, also where one ends between CR and LF.
    std::string text = "p edge 2 40001\r\n";
    for (int i = 0; i < 40'000; ++i)
        text += "e 1 2\r\n";
    for (std::size_t shift = 0; shift < 7; ++shift)
        EXPECT_THAT(error_in("c" + std::string(shift, ' ') + "\r\n" + text + "e 1 3\r\n"),
                    HasSubstr("g.clq:40003: vertex 3"));
}

} // namespace gss::test
