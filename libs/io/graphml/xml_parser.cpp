// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/graphml/xml_parser.hpp"

#include "libs/io/limits.hpp"
#include "libs/io/text/words.hpp"

#include <expat.h>

#include <new>

namespace byways_io {

/// An exception must not pass through expat.
template <class Work>
void xml_parser::guarded(void* self, Work work) {
    auto& parser = *static_cast<xml_parser*>(self);
    try {
        if (!parser.m_failure)
            work(parser);
    } catch (...) {
        parser.m_failure = std::current_exception();
        XML_StopParser(parser.m_parser.get(), XML_FALSE);
    }
}

xml_parser::xml_parser(text_input& in, xml_handler& handler)
    : m_in(in), m_handler(handler), m_parser(XML_ParserCreate("UTF-8"), XML_ParserFree) {
    if (!m_parser)
        throw std::bad_alloc();
    XML_SetUserData(m_parser.get(), this);
    XML_SetElementHandler(
        m_parser.get(),
        [](void* self, const char* name, const char** attributes) {
            guarded(self, [&](xml_parser& parser) {
                parser.m_bytes_since_tag = 0;
                parser.m_handler.open(name, attributes);
            });
        },
        [](void* self, const char*) {
            guarded(self, [](xml_parser& parser) { parser.m_handler.close(); });
        });
    XML_SetCharacterDataHandler(m_parser.get(), [](void* self, const char* text, int length) {
        guarded(self, [&](xml_parser& parser) {
            parser.m_handler.add_text({text, static_cast<std::size_t>(length)});
        });
    });
    watch_entities();
}

void xml_parser::watch_entities() {
    XML_SetSkippedEntityHandler(m_parser.get(), [](void* self, const char* name, int) {
        guarded(self, [&](xml_parser& parser) { parser.m_handler.note_unread(name); });
    });
    XML_SetExternalEntityRefHandler(m_parser.get(), [](XML_Parser expat, const char*, const char*,
                                                       const char* place, const char*) {
        guarded(XML_GetUserData(expat),
                [&](xml_parser& parser) { parser.m_handler.note_unread(place); });
        return int(XML_STATUS_OK);
    });
    XML_SetEntityDeclHandler(m_parser.get(), [](void* self, const char* name, int is_parameter,
                                                const char* value, int length, const char*,
                                                const char*, const char*, const char*) {
        guarded(self, [&](xml_parser& parser) {
            if (value != nullptr && is_parameter == 0)
                parser.m_entities.declare(name, {value, static_cast<std::size_t>(length)});
        });
    });
    XML_SetNotStandaloneHandler(m_parser.get(), [](void* self) {
        static_cast<xml_parser*>(self)->m_has_outside_dtd = true;
        return int(XML_STATUS_OK);
    });
}

void xml_parser::parse() {
    std::size_t fed = 0;
    for (bool is_last = false; !is_last;) {
        std::string_view block = m_in.next_block();
        is_last = block.empty();
        for (; fed == 0 && !block.empty() && is_blank(block[0]); block.remove_prefix(1))
            m_skipped_lines += block[0] == '\n' ? 1 : 0;
        fed += block.size();
        const XML_Status status = XML_Parse(m_parser.get(), block.data(),
                                            static_cast<int>(block.size()), is_last ? 1 : 0);
        if (m_failure)
            std::rethrow_exception(m_failure);
        if (status != XML_STATUS_OK)
            m_in.fail(line(), is_last ? "the XML ends early; is the file truncated?"
                                      : std::string("the XML is not valid: ") +
                                            XML_ErrorString(XML_GetErrorCode(m_parser.get())));
        m_bytes_since_tag += block.size();
        if (m_bytes_since_tag > max_markup_bytes)
            m_in.fail(line(), "a tag or its text passes the limit of 16 MiB");
    }
}

std::size_t xml_parser::line() const {
    return m_skipped_lines + XML_GetCurrentLineNumber(m_parser.get());
}

void xml_parser::check_entities_in_tag() {
    if (!m_has_outside_dtd)
        return;
    XML_SetDefaultHandlerExpand(m_parser.get(), [](void* self, const char* text, int length) {
        guarded(self, [&](xml_parser& parser) {
            parser.m_tag.append(text, static_cast<std::size_t>(length));
        });
    });
    m_tag.clear();
    XML_DefaultCurrent(m_parser.get());
    XML_SetDefaultHandlerExpand(m_parser.get(), nullptr);
    if (const std::string name = m_entities.first_unknown_in(m_tag); !name.empty())
        refuse_entity(name);
}

void xml_parser::refuse_entity(const std::string& name) const {
    m_in.fail(line(), "the entity " + cited(name) +
                          " is not defined in the file; write out its value, as xmllint "
                          "--noent --loaddtd does");
}

} // namespace byways_io
