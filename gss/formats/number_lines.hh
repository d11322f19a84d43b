#pragma once

#include "gss/formats/reading.hh"
#include "gss/formats/words.hh"

#include <optional>
#include <string>

namespace gss::formats {

/// Whether a line before a file's first numbers is free text.
inline bool is_prose(Words words)
{
    while (!words.at_end())
        if (!number_in<double>(words.next()))
            return true;
    return false;
}

inline std::string title_notice(std::string_view line)
{
    return "'" + io::excerpt(line) + "' is taken for a title";
}

/// The lines of a format that is made of numbers, and starts by counting its vertices.
class NumberLines {
public:
    NumberLines(Input& input, Reading& reading) : input_(input), reading_(reading) {}

    /// The next that is neither blank nor a comment. It lasts until the next call.
    std::optional<Words> next()
    {
        for (std::string_view line; input_.read_line(line);)
            if (const Words words = Words::of_numbers(line); !words.at_end())
                return words;
        return std::nullopt;
    }

    /// Passes any title, declares the vertices, and returns the rest of that line.
    Words start()
    {
        std::optional<Words> words = next();
        for (unsigned titles = 0; words && titles < most_titles && is_prose(*words); ++titles) {
            reading_.note(title_notice(words->rest()));
            words = next();
        }
        if (!words)
            throw Malformed{reading_.notices.empty() ? "the file is empty"
                                                     : "the file ends before its number of vertices"};
        reading_.declare_vertices(words->number<std::uint64_t>("the number of vertices"));
        header_line_ = input_.line_number();
        return *words;
    }

    /// The next word as a vertex, in a format that counts from `parts.first_number`.
    Vertex vertex(Words& words) const
    {
        const auto number = words.number<std::uint64_t>("a vertex's number");
        const GraphParts& parts = reading_.parts;
        if (number - parts.first_number >= parts.vertices) [[unlikely]]
            throw Malformed{"vertex " + std::to_string(number) + " is not among " + declaration() +
                            ", counted from " + std::to_string(parts.first_number)};
        if (words.at_end())
            reading_.note_possible_cut(input_, number, parts.vertices + parts.first_number - 1);
        return static_cast<Vertex>(number - parts.first_number);
    }

    [[nodiscard]] Malformed cut_after(Vertex count) const
    {
        return {"the file is cut short: it ends after " + std::to_string(count) + " vertices, of " +
                declaration()};
    }

    void expect_end()
    {
        if (next())
            throw Malformed{"there are more vertices than " + declaration()};
    }

    [[nodiscard]] std::uint64_t header_line() const { return header_line_; }
    [[nodiscard]] std::string declaration() const
    {
        return declared_by(reading_.parts.vertices, header_line_);
    }

    /// More lines of text than this are no title, but another kind of file.
    static constexpr unsigned most_titles = 5;

private:
    Input& input_;
    Reading& reading_;
    std::uint64_t header_line_ = 0;
};

} // namespace gss::formats
