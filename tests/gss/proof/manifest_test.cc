#include "gss/proof/manifest.hh"

#include "gss/certificate.hh"
#include "tests/support/files.hh"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace gss::test {

using proof::Labels;
using testing::HasSubstr;

class ManifestInputs : public testing::Test {
protected:
    static Graph bond(const std::string& atom, const std::string& label, const Source& source = {})
    {
        return Graph({.vertices = 2,
                      .edges = {{0, 1}},
                      .edge_labels = {label},
                      .vertex_labels = {"C", atom},
                      .source = source});
    }

    std::string text_for(const Graph& graph, Labels labels)
    {
        return proof::to_text(
            proof::Manifest{"test", {}, {proof::describe(graph, watch, labels)}, "test", 1, {}});
    }

    proof::Manifest parsed(const std::string& text)
    {
        return proof::read_manifest(folder.write("m.json", text));
    }

    std::string refusal(const std::string& text, const Graph& graph, Labels labels)
    {
        return message_of<CertificateError>([&] {
            proof::check_inputs(parsed(text), {&graph, 1}, "m.json", watch, labels);
        });
    }

    Folder folder;
    run::Watch watch;
    const Graph carbonyl = bond("O", "double");
    const std::string accepted = message_of<CertificateError>([] {});
};

TEST_F(ManifestInputs, TheHashesFollowTheirDefinitions)
{
    // SHA-256 of the words 2 0 1 1 1 0, and of C, double, O and double, each after its length.
    const proof::Input input = proof::describe(carbonyl, watch, Labels::matter);
    EXPECT_EQ(input.sha256, "8c774ff0891d7395fa359ad7ec1b423ad86c6d0244698bde958d868e30c912d7");
    EXPECT_EQ(input.labels_sha256, "c93243878e886093bf03eb56eaca730822f0ede55cc09483fc9513cadb1c076b");
}

TEST_F(ManifestInputs, DefaultsAreNotWritten)
{
    const proof::Json input = proof::Json::parse(text_for(carbonyl, Labels::ignored)).at("inputs").at(0);
    std::vector<std::string> keys;
    for (const auto& item : input.items())
        keys.push_back(item.key());
    EXPECT_THAT(keys,
                testing::UnorderedElementsAre("file", "format", "header", "vertices", "edges", "sha256"));
}

TEST_F(ManifestInputs, TheRecordAndTheHydrogensComeBack)
{
    const std::string text = text_for(bond("O", "double", {.record = 7, .hydrogens = true}), Labels::ignored);
    EXPECT_EQ(parsed(text).inputs.at(0).source.record, 7U);
    EXPECT_TRUE(parsed(text).inputs.at(0).source.hydrogens);
    for (const proof::Json& record : {proof::Json(0), proof::Json(-1), proof::Json("7")}) {
        proof::Json json = proof::Json::parse(text);
        json["inputs"][0]["record"] = record;
        EXPECT_THAT(refusal(json.dump(), carbonyl, Labels::ignored), HasSubstr("the manifest is damaged"));
    }
}

TEST_F(ManifestInputs, OtherLabelsAreRefusedOnlyWhereLabelsMatter)
{
    const std::string text = text_for(carbonyl, Labels::matter);
    EXPECT_EQ(refusal(text, carbonyl, Labels::matter), accepted);
    for (const Graph& other : {bond("N", "double"), bond("O", "single"), bond("", "")}) {
        EXPECT_THAT(refusal(text, other, Labels::matter), HasSubstr("other labels"));
        EXPECT_EQ(refusal(text, other, Labels::ignored), accepted);
    }
}

TEST_F(ManifestInputs, WhereLabelsMatterTheirHashCannotBeLeftOut)
{
    EXPECT_THAT(refusal(text_for(carbonyl, Labels::ignored), carbonyl, Labels::matter),
                HasSubstr("no hash of the labels"));
}

TEST_F(ManifestInputs, NumbersWithGapsStayNumbers)
{
    EXPECT_EQ(proof::to_text(proof::vertex_to_json(Graph({.vertices = 2, .numbers = {2, 5}}), 1)), "5");
}

} // namespace gss::test
