#include "pieces/piece.hh"

namespace gss::pieces {

bool add_to(Counts& total, const Counts& more)
{
    total.resize(std::max(total.size(), more.size()));
    bool overflows = false;
    for (std::size_t i = 0; i < more.size(); ++i)
        overflows |= __builtin_add_overflow(total[i], more[i], &total[i]);
    while (!total.empty() && total.back() == 0)
        total.pop_back();
    return !overflows;
}

Json to_json(const Piece& piece)
{
    return {{"cube", proof::spelling_of(piece.cube)},
            {"bound", piece.bound},
            {"counts", piece.counts},
            {"plain", piece.is_plain},
            {"number", piece.number},
            {"model", piece.is_compact ? "compact" : "standard"},
            {"bytes", piece.bytes},
            {"opb_sha256", piece.model_sha256},
            {"pbp_sha256", piece.log_sha256}};
}

Piece piece_in(const Json& json)
{
    Piece piece{proof::cube_in(json.at("cube").get<std::string>()).value_or(Cube{}),
                json.at("bound").get<Score>(),
                json.at("counts").get<Counts>(),
                json.at("plain").get<bool>(),
                json.at("number").get<std::uint64_t>(),
                json.at("model") == "compact",
                json.at("bytes").get<std::uint64_t>(),
                json.at("opb_sha256").get<std::string>(),
                json.at("pbp_sha256").get<std::string>()};
    // The library converts numbers without a word, and compares them across their types.
    if (io::to_text(to_json(piece)) != io::to_text(json))
        malformed("a piece is not as gss writes one");
    return piece;
}

void malformed(const std::string& cause)
{
    struct Malformed : Json::exception {
        explicit Malformed(const std::string& text) : Json::exception(0, ("[malformed] " + text).c_str()) {}
    };
    throw Malformed(cause);
}

} // namespace gss::pieces
