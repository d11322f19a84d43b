#pragma once

#include "gss/read.hh"
#include "tests/support/files.hh"

#include <gtest/gtest.h>
#include <zlib.h>

#include <string>
#include <vector>

namespace gss::test {

/// Reads text as a file of one name.
class ReaderTest : public testing::Test {
protected:
    explicit ReaderTest(std::string name) : name_(std::move(name)) {}

    Graph read(const std::string& contents, ReadOptions options = {})
    {
        notices.clear();
        options.notice = [&](const std::string& line) { notices.push_back(line); };
        return read_graph(folder.write(name_, contents), options);
    }

    /// The message, without the file's folder.
    std::string error_in(const std::string& contents, const ReadOptions& options = {})
    {
        const std::string message = message_of<InputError>([&] { read(contents, options); });
        const std::string prefix = folder / "";
        return message.starts_with(prefix) ? message.substr(prefix.size()) : message;
    }

    std::string gzipped(const std::string& contents)
    {
        gzFile file = gzopen((folder / "packed").c_str(), "wb");
        gzwrite(file, contents.data(), static_cast<unsigned>(contents.size()));
        gzclose(file);
        return folder.read("packed");
    }

    static std::string widened(const std::string& text, bool big_endian)
    {
        std::string wide;
        for (const char c : text)
            wide += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
        return wide;
    }

    /// Each vertex as `name:label`, followed by its neighbours in the same form with the edges' labels.
    static std::string spelt_out(const Graph& graph)
    {
        std::string text;
        const auto add = [&](Vertex v, std::string_view label) {
            text.append(graph.name(v)).append(label.empty() ? "" : ":").append(label);
        };
        for (Vertex v = 0; v < graph.vertex_count(); ++v) {
            add(v, graph.vertex_label(v));
            text += "(";
            for (const Vertex u : graph.neighbours(v)) {
                text += u == graph.neighbours(v).front() ? "" : " ";
                add(u, graph.edge_label(v, u));
            }
            text += ")";
        }
        return text;
    }

    Folder folder;
    std::vector<std::string> notices;

private:
    std::string name_;
};

} // namespace gss::test
