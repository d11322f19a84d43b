#include "gss/formats/read.hh"

#include "gss/formats/assemble.hh"
#include "gss/formats/decode.hh"
#include "gss/formats/decompress.hh"
#include "gss/formats/detect.hh"
#include "gss/formats/readers.hh"

#include <algorithm>

namespace gss::formats {

namespace {

struct Reader {
    Family family;
    void (*read)(Input&, Reading&);

    /// Whether a file may hold several graphs.
    bool has_records = false;

    /// Whether labels may be asked for by an attribute or a column.
    bool has_attributes = false;
};

constexpr std::array readers{Reader{Family::dimacs, read_dimacs},
                             Reader{Family::lad, read_lad},
                             Reader{Family::csv, read_table, false, true},
                             Reader{Family::arg, read_arg},
                             Reader{Family::vf, read_vf},
                             Reader{Family::edgelist, read_table, false, true},
                             Reader{Family::mtx, read_mtx},
                             Reader{Family::metis, read_metis},
                             Reader{Family::graph6, read_graph6, true},
                             Reader{Family::graphml, read_graphml, true, true},
                             Reader{Family::gml, read_gml, true, true},
                             Reader{Family::pajek, read_pajek, true, true},
                             Reader{Family::dot, read_dot, true, true},
                             Reader{Family::sdf, read_sdf, true},
                             Reader{Family::quickcliques, read_quickcliques}};

/// A file on its way from bytes to a graph.
class FileReading {
public:
    FileReading(const std::filesystem::path& path, const ReadOptions& options)
        : path_(path), name_(path == "-" ? standard_input_name : path.string()), watch_(options.limits),
          reading_{options, format_named(options.format)}
    {
        if (options.record == 0U)
            throw InputError("there is no record 0: records count from 1");
        reading_.parts.source = {.file = name_,
                                 .record = reading_.record(),
                                 .vertex_label = options.vertex_label,
                                 .edge_label = options.edge_label,
                                 .weight = options.weight,
                                 .encoding = options.encoding,
                                 .ignore_edge_count = options.ignore_edge_count};
    }

    GraphFile read()
    {
        try {
            parse(open());
            assemble(reading_, file_, watch_);
        }
        catch (const Malformed& error) {
            const std::uint64_t line = error.line != 0 || !input_ ? error.line : input_->line_number();
            const std::string place = error.byte ? " byte " + std::to_string(*error.byte)
                                                 : std::to_string(std::max<std::uint64_t>(line, 1));
            throw InputError(name_ + ":" + place + ": " + error.cause);
        }
        catch (const run::Stopped&) {
            throw ReadStopped(reading_.declared_vertices);
        }
        if (is_repaired_)
            note_code_page();
        if (const auto& notice = reading_.options.notice)
            for (const std::string& line : reading_.notices)
                notice(name_ + ": " + line);
        return std::move(file_);
    }

private:
    /// Leaves the input as the format's reader takes it.
    const Format& open()
    {
        input_ = open_input(path_, watch_);
        file_.compression = compression_of(*input_);
        input_ = decompress(std::move(*input_), file_.compression, watch_);
        const Format* const named = reading_.named;
        const Ending ending(path_);
        if (named != nullptr ? named->family == Family::arg : is_arg(ending, *input_))
            return named != nullptr ? *named : formats_of(Family::arg).front();
        file_.encoding = reading_.options.encoding;
        input_ = decode_text(std::move(*input_), file_.encoding, watch_);
        if (input_->peek(1).empty())
            throw Malformed{"the file is empty"};
        if (file_.encoding.empty())
            file_.encoding = "UTF-8";
        const Format& format = named != nullptr ? *named : detect_text(ending, *input_);
        if (format.family != Family::dimacs)
            input_ = repair_text(std::move(*input_), is_repaired_, watch_);
        return format;
    }

    void parse(const Format& format)
    {
        const Reader& reader = *std::ranges::find(readers, format.family, &Reader::family);
        const std::string in_format = "a file in the format " + std::string(format.name);
        if (!reader.has_records && reading_.record() > 1)
            throw InputError(name_ + ": there is no record " + std::to_string(reading_.record()) + ": " +
                             in_format + " holds one graph");
        GraphParts& parts = reading_.parts;
        parts.source.format = format.name;
        reader.read(*input_, reading_);
        // Of two graphs, the other may be the one that the option is meant for.
        const auto check = [&](const std::string& option, const std::string& asked, bool has_own) {
            if (reader.has_attributes || asked.empty() || asked == "none")
                return;
            if (!has_own)
                throw InputError(name_ + ": " + option + " names an attribute or a column, but " + in_format +
                                 " has none");
            if (format.family != Family::mtx)
                reading_.note(option + " does not apply: " + in_format + " has its own");
        };
        check("--vertex-label", parts.source.vertex_label, !parts.vertex_labels.empty());
        check("--edge-label", parts.source.edge_label, !parts.edge_labels.empty() || parts.edges.empty());
        check("--weight", parts.source.weight, !parts.weights.empty());
    }

    void note_code_page()
    {
        file_.encoding = "Windows-1252";
        const Graph::Data& data = file_.graph.data();
        const auto has_other_script = [](const std::vector<std::string>& texts) {
            return std::ranges::any_of(texts, [](const std::string& text) {
                return std::ranges::any_of(text, [](unsigned char c) { return c > 127; });
            });
        };
        if (has_other_script(data.parts.names) || has_other_script(data.parts.vertex_labels) ||
            has_other_script(data.label_texts))
            reading_.note(
                "the text is not UTF-8, and is read as Windows-1252: for another code page, use --encoding");
    }

    const std::filesystem::path& path_;
    std::string name_;
    run::Watch watch_;
    Reading reading_;
    bool is_repaired_ = false;
    std::optional<Input> input_;
    GraphFile file_;
};

} // namespace

GraphFile read_file(const std::filesystem::path& path, const ReadOptions& options)
{
    return FileReading(path, options).read();
}

ReadOptions options_of(const Source& source)
{
    return {.format = source.format,
            .header = source.header,
            .record = source.record,
            .hydrogens = source.hydrogens,
            .title_lines = source.title_lines,
            .vertex_label = source.vertex_label,
            .edge_label = source.edge_label,
            .weight = source.weight,
            .encoding = source.encoding,
            .ignore_edge_count = source.ignore_edge_count};
}

} // namespace gss::formats

namespace gss {

Graph read_graph(const std::filesystem::path& path, const ReadOptions& options)
{
    return formats::read_file(path, options).graph;
}

} // namespace gss
