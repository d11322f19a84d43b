#include "tests/gss/formats/reader_test.hh"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>

namespace gss::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Sdf : public ReaderTest {
protected:
    Sdf() : ReaderTest("m.sdf") {}

    static std::string column(std::size_t number)
    {
        const std::string digits = std::to_string(number);
        return std::string(3 - digits.size(), ' ') + digits;
    }

    /// A bond is two atoms and a type.
    static std::string v2000(const std::vector<std::string>& atoms,
                             const std::vector<std::array<unsigned, 3>>& bonds)
    {
        std::string text = "title\n  program\n\n" + column(atoms.size()) + column(bonds.size()) +
                           "  0  0  0  0  0  0  0  0999 V2000\n";
        for (const std::string& symbol : atoms)
            text += "    1.5000-1000.2500    0.0000 " + symbol + std::string(3 - symbol.size(), ' ') +
                    "-1  3  0\n";
        for (const auto& [from, to, type] : bonds)
            text += column(from) + column(to) + column(type) + "  0\n";
        return text + "M  END\n";
    }

    static std::string v3000(const std::vector<std::string>& entries)
    {
        std::string text = "\n\n\n  0  0  0     0  0            999 V3000\nM  V30 BEGIN CTAB\n";
        for (const std::string& entry : entries)
            text += "M  V30 " + entry + "\n";
        return text + "M  V30 END CTAB\nM  END\n";
    }

    static std::string replaced(std::string text, const std::string& old, const std::string& fresh)
    {
        for (std::size_t at = text.find(old); at != std::string::npos; at = text.find(old, at + fresh.size()))
            text.replace(at, old.size(), fresh);
        return text;
    }

    const std::string phosgene = v2000({"C", "O", "Cl", "Cl"}, {{1, 2, 2}, {3, 1, 1}, {1, 4, 1}});
    const std::string phosgene_v3000 =
        v3000({"COUNTS 4 3 0 0 0", "BEGIN ATOM", "1 C 0 0 0 0", "2 O 0 1.2 0 0 CHG=-1", "3 C-", "l 1 0 0 0",
               "4 \"Cl\" -1 0 0 0 -", "MASS=37", "END ATOM", "BEGIN BOND", "1 2 1 2", "2 1 3 1 CFG=1",
               "3 1 1 4", "END BOND", "BEGIN SGROUP", "1 SUP 0 ATOMS=(1 3)", "END SGROUP"});
    const std::string phosgene_graph =
        "1:C(2:double 3:single 4:single)2:O(1:double)3:Cl(1:single)4:Cl(1:single)";
    const std::string neon = v2000({"Ne"}, {});
};

TEST_F(Sdf, MolfilesAreReadAsPeopleSaveThem)
{
    for (const std::string& form : {
             phosgene,
             phosgene_v3000,
             phosgene + "> <note>\n3\n\n$$$$\n\n",
             phosgene.substr(0, phosgene.size() - 1),
             replaced(phosgene, "\n", "\r\n"),
             replaced(phosgene_v3000, "\n", " \r\n"),
             replaced(phosgene, "\n", "\n\n"),
             replaced(phosgene, "title\n  program", "\n"),
             replaced(phosgene, "title\n  program\n\n", ""),
             replaced(phosgene, "title", "2244"),
             replaced(phosgene, "title", "1,1-dichloro\xe9"),
             replaced(phosgene, "Cl", "CL"),
             replaced(phosgene, "M  END", "M  CHG  1   2  -1\nM  ISO  1   3  37\nM  END"),
             replaced(phosgene, "M  END", "$$$$"),
             "\xef\xbb\xbf" + phosgene,
             widened(phosgene, false),
             gzipped(phosgene),
         }) {
        EXPECT_EQ(spelt_out(read(form)), phosgene_graph) << form;
        EXPECT_THAT(notices, IsEmpty()) << form;
        EXPECT_EQ(spelt_out(read_graph(folder.write("nameless", form))), phosgene_graph) << form;
    }
    EXPECT_EQ(spelt_out(read(replaced(phosgene, "999 V2000", ""))), phosgene_graph);
}

TEST_F(Sdf, BondsAreLabelledAsWritten)
{
    const std::array labels{"unspecified",
                            "single",
                            "double",
                            "triple",
                            "aromatic",
                            "single-or-double",
                            "single-or-aromatic",
                            "double-or-aromatic",
                            "any",
                            "coordination",
                            "hydrogen"};
    for (unsigned type = 0; type < labels.size(); ++type)
        EXPECT_EQ(read(v2000({"C", "N"}, {{1, 2, type}})).edge_label(1, 0), labels.at(type));
}

TEST_F(Sdf, AtomsKeepTheirNumbersWhenHydrogensAreDropped)
{
    const std::string text = v2000({"H", "O", "D", "Hg", "T"}, {{1, 2, 1}, {2, 4, 1}, {3, 4, 1}});
    const Graph heavy = read(text);
    EXPECT_EQ(spelt_out(heavy), "2:O(4:single)4:Hg(2:single)");
    EXPECT_FALSE(heavy.named());
    EXPECT_FALSE(heavy.source().hydrogens);
    EXPECT_THAT(notices, ElementsAre(HasSubstr("hydrogens are dropped: 3 of 5 atoms")));

    const Graph whole = read(text, {.hydrogens = true});
    EXPECT_EQ(spelt_out(whole),
              "1:H(2:single)2:O(1:single 4:single)3:H(4:single)4:Hg(2:single 3:single)5:H()");
    EXPECT_TRUE(whole.source().hydrogens);
    EXPECT_THAT(notices, IsEmpty());
    EXPECT_EQ(read(v2000({"H", "H"}, {{1, 2, 1}})).vertex_count(), 0U);
}

TEST_F(Sdf, Version3000MayNumberAtomsFreelyAndListElements)
{
    EXPECT_EQ(
        spelt_out(read(v3000({"COUNTS 3 1", "BEGIN ATOM", "70 [N,O] 0 0 0 0", "5 \"NOT [C]\" 0 0 0 0",
                              "1200 R# 0 0 0 0", "END ATOM", "BEGIN BOND", "9 4 1200 70", "END BOND"}))),
        "70:L(1200:aromatic)5:L()1200:R#(70:aromatic)");
}

TEST_F(Sdf, NumbersAbove99RunTogether)
{
    std::vector<std::array<unsigned, 3>> ring;
    for (unsigned atom = 1; atom <= 999; ++atom)
        ring.push_back({atom, atom % 999 + 1, 1});
    const Graph graph = read(v2000(std::vector<std::string>(999, "C"), ring));
    ASSERT_EQ(graph.vertex_count(), 999U);
    EXPECT_EQ(graph.edge_count(), 999U);
    for (Vertex v = 0; v < 999; ++v)
        EXPECT_TRUE(graph.has_edge(v, (v + 1) % 999)) << v;
}

TEST_F(Sdf, ARecordIsPickedByItsNumber)
{
    for (const char* const between :
         {"$$$$\n", "> <a>\n  1  0 V2000\nM  END\n\n$$$$\n", "$$$$\n\n", "", "> <a>\nb\n\n"}) {
        const std::string file = neon + between + phosgene_v3000 + between + v2000({"Ar"}, {}) + between;
        EXPECT_EQ(spelt_out(read(file)), "1:Ne()");
        EXPECT_THAT(notices, ElementsAre(HasSubstr("only the first record is read")));
        EXPECT_EQ(spelt_out(read(file, {.record = 1})), "1:Ne()");
        EXPECT_THAT(notices, IsEmpty());
        EXPECT_EQ(spelt_out(read(file, {.record = 2})), phosgene_graph);
        const Graph last = read(file, {.record = 3});
        EXPECT_EQ(spelt_out(last), "1:Ar()");
        EXPECT_EQ(last.source().record, 3U);
        EXPECT_THAT(error_in(file, {.record = 9}),
                    HasSubstr("there is no record 9: the file ends after record 3"));
    }
    EXPECT_EQ(error_in(neon, {.record = 0}), "there is no record 0: records count from 1");
}

TEST_F(Sdf, ABadRecordDoesNotHideTheNext)
{
    EXPECT_EQ(spelt_out(read("rubbish\n$$$$\n" + neon, {.record = 2})), "1:Ne()");
}

TEST_F(Sdf, AnErrorNamesTheFileTheLineAndTheCause)
{
    for (const auto& [form, error] : std::vector<std::pair<std::string, std::string>>{
             {"\n", "1: the file is empty"},
             {"a\nb\nc\nd\n",
              "4: expected a molfile's counts of atoms and bonds after three lines of header, but found 'd'"},
             {"$RXN\n\n\n\n", "1: '$RXN' starts a file of reactions or R-groups, not a molfile"},
             {v2000({"C", "7"}, {}), "6: expected an atom's symbol in columns 32 to 34 of '    "
                                     "1.5000-1000.2500    0.0000 7  -1  3 ...'"},
             {v2000({"C", "C"}, {{1, 3, 1}}), "7: the bond ends at atom 3, which is not among the 2 listed"},
             {v2000({"C", "C"}, {{2, 2, 1}}), "7: the bond joins atom 2 to itself"},
             {v2000({"C", "C"}, {{1, 2, 11}}), "7: the bond has type 11, but types end at 10"},
             {v2000({"C", "C"}, {{1, 2, 1}, {2, 1, 2}}), "8: atoms 2 and 1 already have a bond of type 1"},
             {replaced(phosgene, "  3  1  1  0", "3 1 1 0"),
              "10: expected a bond's first atom in columns 1 to 3 of '3 1 1 0'"},
             {replaced(phosgene, "  4  3  0", "  4  2  0"),
              "11: there are more bonds than the 2 that line 4 declares"},
             {replaced(phosgene, "  4  3  0", "  3  0  0"),
              "8: there are more atoms than the 3 that line 4 declares"},
             {replaced(phosgene, "  4  3  0", "  4  4  0"),
              "12: the molecule ends after 3 bonds, of the 4 that line 4 declares"},
             {replaced(neon, "M  END\n", "") + neon,
              "9: another molecule starts here, before the line 'M  END' of the last"},
             {v3000({"COUNTS 1 0"}), "7: the molecule has 0 atoms, not the 1 that line 6 declares"},
             {v3000({"COUNTS 2 0", "BEGIN ATOM", "1 C", "1 N"}), "9: a second atom has the number 1"},
             {v3000({"COUNTS 1 0", "BEGIN ATOM", "1 C"}),
              "10: expected a line that starts with 'M  V30', but found 'M  END'"},
         })
        EXPECT_EQ(error_in(form), "m.sdf:" + error);
}

TEST_F(Sdf, EveryCutIsRefused)
{
    for (const std::string& whole : {phosgene, phosgene_v3000})
        for (std::size_t length = 0; length + 1 < whole.size(); ++length)
            EXPECT_THAT(error_in(whole.substr(0, length)), testing::ContainsRegex("^m.sdf:[0-9]+: "))
                << length;
}

} // namespace gss::test
