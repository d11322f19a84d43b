#include "tests/gss/formats/reader_test.hh"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace gss::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

class Arg : public ReaderTest {
protected:
    Arg() : ReaderTest("g.A00") {}

    static std::string bytes_of(const std::vector<unsigned>& words)
    {
        std::string bytes;
        for (const unsigned word : words)
            bytes += {static_cast<char>(word % 256), static_cast<char>(word / 256)};
        return bytes;
    }

    /// Every vertex has that attribute, and none has arcs.
    static std::string edgeless(unsigned vertices, unsigned attribute)
    {
        std::vector<unsigned> words(1 + vertices, attribute);
        words[0] = vertices;
        words.resize(1 + 2 * vertices, 0);
        return bytes_of(words);
    }

    /// Ten vertices, so labels of one bit. The arcs are 0>1, 1>0 with another label, 1>2, and a loop at 2.
    const std::string sample = bytes_of({10, 0x8000, 0x7fff, 0xffff, 1, 2, 3, 4, 5, 6, 7}) +
                               bytes_of({1, 1, 0x1234}) + bytes_of({2, 0, 0x9000, 2, 0}) +
                               bytes_of({1, 2, 0xffff}) + bytes_of({0, 0, 0, 0, 0, 0, 0});
};

TEST_F(Arg, EachFormatKeepsWhatItsNameSays)
{
    for (const auto& [format, start] : {
             std::pair{"vfmcs", "0(1)1(0 2)2(1 2)3()"},
             std::pair{"vfmcsv", "0:1(1)1:0(0 2)2:1(1 2)3:0()"},
             std::pair{"vfmcsvd", "0:1(1)1:0(0 2)2:1(2)3:0()"},
             std::pair{"vfmcsve", "0:1(1:1)1:0(0:1 2:0)2:1(1:0 2:1)3:0()"},
             std::pair{"vfmcsved", "0:1(1:0)1:0(0:1 2:0)2:1(2:1)3:0()"},
         }) {
        const Graph graph = read(sample, {.format = format});
        EXPECT_THAT(spelt_out(graph), StartsWith(start));
        EXPECT_EQ(graph.vertex_count(), 10U);
        EXPECT_EQ(graph.directed(), std::string_view(format).ends_with('d'));
        EXPECT_EQ(graph.source().format, format);
        EXPECT_THAT(notices, IsEmpty());
    }
}

TEST_F(Arg, LargerGraphsHaveLabelsOfMoreBits)
{
    for (const auto& [vertices, bits] : std::vector<std::pair<unsigned, unsigned>>{{1, 0},
                                                                                   {4, 0},
                                                                                   {9, 0},
                                                                                   {10, 1},
                                                                                   {15, 1},
                                                                                   {16, 2},
                                                                                   {27, 2},
                                                                                   {28, 3},
                                                                                   {51, 3},
                                                                                   {52, 4},
                                                                                   {99, 4},
                                                                                   {100, 5},
                                                                                   {196, 5},
                                                                                   {197, 6},
                                                                                   {65535, 14}})
        EXPECT_EQ(read(edgeless(vertices, 0xffff), {.format = "vfmcsv"}).vertex_label(vertices - 1),
                  std::to_string((1U << bits) - 1))
            << vertices << " vertices";
    EXPECT_EQ(read(edgeless(0, 0)).vertex_count(), 0U);
}

TEST_F(Arg, DetectionGoesByContentAndNamesTheOtherFormats)
{
    const std::string plain = spelt_out(read(sample, {.format = "arg"}));
    EXPECT_THAT(plain, StartsWith("0(1)1(0 2)2(2)3()"));
    EXPECT_EQ(spelt_out(read(gzipped(sample))), plain);
    EXPECT_THAT(notices, ElementsAre(HasSubstr("vfmcsv, vfmcsvd, vfmcsve or vfmcsved")));
    EXPECT_EQ(spelt_out(read_graph(folder.write("nameless", sample))), plain);
    EXPECT_EQ(read_graph(folder.write("nameless", edgeless(3000, 0x0102))).source().format, "arg");
    EXPECT_EQ(read("2\n1 1\n0\n").source().format, "lad");
}

TEST_F(Arg, BytesThatLookLikeWideTextAreNotDecoded)
{
    EXPECT_EQ(read_graph(folder.write("nameless", edgeless('p', ' '))).vertex_count(), Vertex{'p'});
    EXPECT_EQ(read(edgeless(0xfeff, 1), {.format = "vfmcs"}).vertex_count(), 0xfeffU);
    EXPECT_EQ(read_graph(folder.write("nameless", widened("p edge 2 1\ne 1 2\n", false))).source().format,
              "dimacs");
}

TEST_F(Arg, TheLayoutWithoutAttributesIsOnlyArg)
{
    const std::string triangle = bytes_of({3, 1, 1, 1, 2, 1, 0});
    EXPECT_EQ(spelt_out(read(triangle)), "0(1)1(2)2(0)");
    EXPECT_THAT(notices, IsEmpty());
    for (const char* const format : {"vfmcs", "vfmcsved"})
        EXPECT_EQ(error_in(triangle, {.format = format}),
                  "g.A00: byte 0: the file is in the ARG layout without attributes: use --format arg");
}

TEST_F(Arg, AFileThatFitsBothLayoutsNeedsItsFormatNamed)
{
    const std::string both = bytes_of({3, 2, 1, 2, 1, 2, 2, 0, 0});
    EXPECT_THAT(error_in(both),
                HasSubstr("both with and without attributes: if it has them, use --format vfmcs"));
    EXPECT_EQ(spelt_out(read(both, {.format = "vfmcs"})), "0(2)1()2(0)");
    EXPECT_THAT(notices, ElementsAre(HasSubstr("is taken to have them")));
    EXPECT_EQ(spelt_out(read(both, {.format = "arg"})), "0(1 2)1(2)2(0)");
}

TEST_F(Arg, AnErrorNamesTheFileTheByteAndTheCause)
{
    std::string stray = sample;
    stray[24] = 10;
    EXPECT_EQ(error_in(stray),
              "g.A00: byte 24: vertex 10 is not among the 10 that byte 0 declares, counted from 0");
    EXPECT_EQ(error_in(sample + "\n"),
              "g.A00: byte 58: the file goes on after the last vertex of the 10 that byte 0 declares");
    EXPECT_EQ(error_in(sample.substr(0, 33)), "g.A00: byte 33: the file is cut short: it ends within the "
                                              "arcs of vertex 1, of the 10 that byte 0 declares");
    EXPECT_EQ(error_in("", {.format = "vfmcs"}), "g.A00: byte 0: the file is empty");
    EXPECT_EQ(error_in(sample, {.record = 2}),
              "g.A00: there is no record 2: a file in the format arg holds one graph");
}

TEST_F(Arg, EveryCutIsRefused)
{
    for (std::size_t length = 1; length < sample.size(); ++length)
        EXPECT_THAT(error_in(sample.substr(0, length), {.format = length == 1 ? "vfmcs" : "auto"}),
                    StartsWith("g.A00: byte " + std::to_string(length) + ": the file is cut short"));
}

} // namespace gss::test
