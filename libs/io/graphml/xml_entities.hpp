// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_GRAPHML_XML_ENTITIES_HPP
#define BYWAYS_LIBS_IO_GRAPHML_XML_ENTITIES_HPP

#include <set>
#include <string>
#include <string_view>

namespace byways_io {

/// Where a file has an outside DTD, expat drops an entity that it does not know from an attribute,
/// and does not say so. This finds them in the text of the tag.
class xml_entities {
public:
    void declare(const std::string& name, std::string_view value) {
        if (first_unknown_in(value).empty())
            m_known.insert(name);
    }

    /// Empty if there is none.
    std::string first_unknown_in(std::string_view text) const {
        for (std::size_t start = 0; (start = text.find('&', start)) != std::string_view::npos;) {
            ++start;
            std::string name(text.substr(start, text.find(';', start) - start));
            if (name.substr(0, 1) != "#" && m_known.count(name) == 0)
                return name;
        }
        return "";
    }

private:
    std::set<std::string> m_known = {"amp", "apos", "gt", "lt", "quot"};
};

} // namespace byways_io

#endif
