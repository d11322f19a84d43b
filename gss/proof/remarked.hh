#pragma once

#include "gss/io/sink.hh"
#include "gss/io/text.hh"

#include <string>
#include <utility>

namespace gss::proof {

/// Passes a proof on, with a comment as its second line.
class Remarked final : public io::Sink {
public:
    Remarked(io::Sink& sink, std::string_view remark)
        : sink_(sink), line_("% " + io::excerpt(remark, remark.size()) + "\n")
    {
    }

    void write(std::string_view text) override
    {
        if (const std::size_t end = line_.empty() ? std::string_view::npos : text.find('\n');
            end != std::string_view::npos) {
            sink_.write(text.substr(0, end + 1));
            sink_.write(std::exchange(line_, {}));
            text.remove_prefix(end + 1);
        }
        sink_.write(text);
    }

private:
    io::Sink& sink_;
    std::string line_;
};

} // namespace gss::proof
