// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_GRAPHML_XML_PARSER_HPP
#define BYWAYS_LIBS_IO_GRAPHML_XML_PARSER_HPP

#include "libs/io/graphml/xml_entities.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <exception>
#include <memory>
#include <string>
#include <string_view>

struct XML_ParserStruct;

namespace byways_io {

/// Its members may throw.
class xml_handler {
public:
    virtual ~xml_handler() = default;

    /// `pairs` has each attribute's name and then its value, and ends with a null pointer.
    virtual void open(std::string_view qualified_name, const char** pairs) = 0;
    virtual void close() = 0;
    virtual void add_text(std::string_view text) = 0;
    /// Nothing outside the file is read, so an entity that is defined there leaves a gap.
    virtual void note_unread(const std::string& name) = 0;
};

/// expat, with our limits and messages.
class xml_parser {
public:
    xml_parser(text_input& in, xml_handler& handler);

    void parse();
    std::size_t line() const;

    /// Refuses the tag that is being opened if one of its attributes has a gap.
    void check_entities_in_tag();
    [[noreturn]] void refuse_entity(const std::string& name) const;

private:
    template <class Work>
    static void guarded(void* self, Work work);
    void watch_entities();

    text_input& m_in;
    xml_handler& m_handler;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> m_parser;
    xml_entities m_entities;
    std::string m_tag;
    std::exception_ptr m_failure;
    std::size_t m_skipped_lines = 0;
    std::size_t m_bytes_since_tag = 0;
    bool m_has_outside_dtd = false;
};

} // namespace byways_io

#endif
