#include "gss/formats/xml.hh"

#include "gss/formats/bounds.hh"
#include "gss/formats/characters.hh"
#include "gss/formats/reading.hh"

#include <expat.h>

#include <exception>
#include <new>

namespace gss::formats {

namespace {

class XmlParser {
public:
    XmlParser(Input& input, XmlListener& listener)
        : input_(input), listener_(listener), parser_(XML_ParserCreate("UTF-8"), XML_ParserFree)
    {
        if (!parser_)
            throw std::bad_alloc();
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(parser_.get(), on_open, on_close);
        XML_SetCharacterDataHandler(parser_.get(), on_text);
        XML_SetEntityDeclHandler(parser_.get(), on_entity);
        XML_SetSkippedEntityHandler(parser_.get(), on_skipped_entity);
    }

    void read()
    {
        // Strictly, nothing may come before the declaration.
        Characters(input_).skip_space();
        first_line_ = input_.line_number();
        for (std::size_t fed = 0, unfinished = 0;;) {
            // Expat scans an unfinished tag again with each piece, so the pieces grow with it, up to the
            // limit.
            const std::size_t room = longest_line + 1 - unfinished;
            const std::string_view bytes = input_.peek(std::min(1 + unfinished, room)).substr(0, room);
            if (XML_Parse(parser_.get(), bytes.data(), static_cast<int>(bytes.size()),
                          bytes.empty() ? 1 : 0) != XML_STATUS_OK)
                refuse(bytes.empty());
            if (bytes.empty())
                return;
            fed += bytes.size();
            input_.skip_lines(bytes.size(), line() - 1 - input_.line_number());
            done_ = std::max(done_, XML_GetCurrentByteIndex(parser_.get()));
            unfinished = fed - static_cast<std::size_t>(done_);
            check_length(unfinished, "a tag or comment", line());
        }
    }

private:
    [[nodiscard]] std::uint64_t line() const { return first_line_ + XML_GetCurrentLineNumber(parser_.get()); }

    [[noreturn]] void refuse(bool is_at_end) const
    {
        if (thrown_)
            std::rethrow_exception(thrown_);
        const XML_Error error = XML_GetErrorCode(parser_.get());
        if (error == XML_ERROR_NO_MEMORY)
            throw std::bad_alloc();
        const bool is_cut =
            is_at_end && (error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN);
        throw Malformed{is_cut ? "the file is cut short: it ends before its last closing tag"
                               : std::string("the XML is malformed: ") + XML_ErrorString(error),
                        line()};
    }

    /// No exception may pass through Expat.
    template <class Act>
    static void guarded(void* data, const Act& act)
    {
        XmlParser& self = *static_cast<XmlParser*>(data);
        try {
            if (!self.thrown_)
                act(self);
        }
        catch (...) {
            self.thrown_ = std::current_exception();
            XML_StopParser(self.parser_.get(), XML_FALSE);
        }
    }

    static void on_open(void* data, const char* name, const char** attributes)
    {
        guarded(data, [&](XmlParser& self) {
            const std::string_view whole = name;
            const XmlTag tag{whole.substr(whole.rfind(':') + 1), attributes, self.line()};
            Reading::check_nesting(++self.depth_, tag.line);
            self.listener_.open(tag);
        });
    }

    static void on_close(void* data, const char* /*name*/)
    {
        guarded(data, [](XmlParser& self) {
            --self.depth_;
            self.listener_.close();
        });
    }

    static void on_text(void* data, const char* text, int length)
    {
        guarded(data, [&](XmlParser& self) {
            self.listener_.text({text, static_cast<std::size_t>(length)});
        });
    }

    /// An entity that holds others can multiply a file's size without end.
    static void on_entity(void* data, const char* name, int /*is_parameter*/, const char* value, int length,
                          const char* /*base*/, const char* /*system*/, const char* /*public_id*/,
                          const char* /*notation*/)
    {
        if (value == nullptr ||
            std::string_view(value, static_cast<std::size_t>(length)).find('&') != std::string_view::npos)
            on_skipped_entity(data, name, 0);
    }

    static void on_skipped_entity(void* data, const char* name, int /*is_parameter*/)
    {
        guarded(data, [&](const XmlParser& self) {
            throw Malformed{"the entity '" + io::excerpt(name) + "' is external or nested, and is not loaded",
                            self.line()};
        });
    }

    Input& input_;
    XmlListener& listener_;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
    std::exception_ptr thrown_;
    std::uint64_t first_line_ = 0;
    XML_Index done_ = 0;
    unsigned depth_ = 0;
};

} // namespace

std::optional<std::string_view> XmlTag::find(std::string_view attribute) const
{
    for (const char* const* at = attributes; *at != nullptr; at += 2)
        if (at[0] == attribute)
            return at[1];
    return std::nullopt;
}

std::string_view XmlTag::need(std::string_view attribute) const
{
    if (const auto value = find(attribute))
        return *value;
    throw Malformed{"<" + io::excerpt(name) + "> lacks its '" + std::string(attribute) + "'", line};
}

void read_xml(Input& input, XmlListener& listener)
{
    XmlParser(input, listener).read();
}

} // namespace gss::formats
