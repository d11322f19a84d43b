#pragma once

#include "gss/formats/input.hh"

#include <optional>
#include <string_view>

namespace gss::formats {

struct XmlTag {
    /// Without any namespace's prefix.
    std::string_view name;

    /// Names and values in turn, and then null.
    const char* const* attributes;

    std::uint64_t line;

    [[nodiscard]] std::optional<std::string_view> find(std::string_view attribute) const;

    /// Throws Malformed if the tag lacks it.
    [[nodiscard]] std::string_view need(std::string_view attribute) const;
};

class XmlListener {
public:
    virtual ~XmlListener() = default;

    virtual void open(const XmlTag& tag) = 0;
    virtual void text(std::string_view piece) = 0;
    virtual void close() = 0;
};

/// Streams UTF-8 through Expat, within the limits on nesting and length. It opens no other file or address: a
/// DOCTYPE's is passed over, and an entity that needs one is refused.
void read_xml(Input& input, XmlListener& listener);

} // namespace gss::formats
