#include "gss/proof/files.hh"

#include "gss/error.hh"
#include "tests/support/files.hh"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace gss::test {

using testing::ElementsAre;

TEST(CertificateFiles, AnEarlierCertificateStaysWholeUntilTheCommit)
{
    const Folder folder;
    const auto write = [&](const std::string& text, bool commit) {
        proof::CertificateFiles files(folder / "c", {});
        files.model().write(text);
        files.log().write(text);
        if (commit)
            files.commit(text);
    };
    write("first", true);
    write("dropped", false);
    EXPECT_THAT(folder.names(), ElementsAre("c.json", "c.log", "c.opb", "c.pbp"));
    for (const std::string& name : folder.names())
        EXPECT_EQ(folder.read(name), "first");
    write("second", true);
    for (const std::string& name : folder.names())
        EXPECT_EQ(folder.read(name), "second");
}

TEST(CertificateFiles, AUsersOwnLogFileIsLeftAlone)
{
    const Folder folder;
    std::ignore = folder.write("c.log", "mine");
    proof::CertificateFiles(folder / "c", {}).commit("");
    EXPECT_EQ(folder.read("c.log"), "mine");
}

TEST(CertificateFiles, ALinkToAnotherPlaceIsWrittenThrough)
{
    const Folder folder;
    std::filesystem::create_symlink(folder.write("elsewhere", "old"), folder / "c.json");
    proof::CertificateFiles(folder / "c", {}).commit("new");
    EXPECT_TRUE(std::filesystem::is_symlink(folder / "c.json"));
    EXPECT_EQ(folder.read("elsewhere"), "new");
}

TEST(CertificateFiles, ANameThatCannotServeIsRefusedAtOnce)
{
    const Folder folder;
    const auto input = folder.write("g.json", "a graph");
    std::filesystem::create_directory(folder / "d.pbp");
    for (const char* const name : {"g", "d", "absent/c", ""})
        EXPECT_THROW(proof::CertificateFiles(folder / name, {Source{.file = input}}), InputError) << name;
    EXPECT_THAT(folder.names(), ElementsAre("d.pbp", "g.json"));
}

} // namespace gss::test
