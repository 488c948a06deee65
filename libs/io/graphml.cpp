// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/edge_attributes.hpp"
#include "libs/io/limits.hpp"
#include "libs/io/readers.hpp"
#include "libs/io/words.hpp"

#include <expat.h>

#include <algorithm>
#include <exception>
#include <map>
#include <memory>
#include <utility>

namespace byways_io {
namespace {

class graphml_reader {
public:
    graphml_reader(text_input& in, const read_options& options)
        : m_in(in), m_edges(in, options, m_network), m_attributes(in, options) {
        if (!m_parser)
            throw std::bad_alloc();
        XML_SetUserData(m_parser.get(), this);
        XML_SetElementHandler(
            m_parser.get(),
            [](void* self, const char* name, const char** attributes) {
                guarded(self, [&](graphml_reader& reader) { reader.open(name, attributes); });
            },
            [](void* self, const char*) {
                guarded(self, [](graphml_reader& reader) { reader.close(); });
            });
        XML_SetCharacterDataHandler(m_parser.get(), [](void* self, const char* text, int length) {
            std::string& kept = static_cast<graphml_reader*>(self)->m_text;
            if (kept.size() < 4096) // No number is longer, and a picture need not be kept.
                kept.append(text, static_cast<std::size_t>(length));
        });
    }

    network read() {
        parse();
        if (!m_has_graph)
            m_in.fail("there is no <graph> element");
        for (vertex_id v = 0; v < m_undeclared_lines.size(); ++v)
            if (m_undeclared_lines[v] != 0)
                m_in.fail(m_undeclared_lines[v], "the edge names " + cited(m_network.names[v]) +
                                                     ", which is no node's id");
        std::vector<bool>& is_two_way = m_network.is_two_way;
        if (!is_two_way.empty())
            m_network.directed = std::count(is_two_way.begin(), is_two_way.end(), false) != 0;
        m_attributes.finish(m_edge_defaults, m_edges, m_network);
        return std::move(m_network);
    }

private:
    struct element {
        std::string name;
        std::string key;        ///< The attribute that a <data> or a <key> is about.
        std::size_t number = 0; ///< Of a node or an edge. For a graph, whether it is directed; for
                                ///< a key, whether it is for edges.
        attribute_map data = {};
    };

    /// An exception must not pass through expat.
    template <class Work>
    static void guarded(void* self, Work work) {
        auto& reader = *static_cast<graphml_reader*>(self);
        try {
            if (!reader.m_failure)
                work(reader);
        } catch (...) {
            reader.m_failure = std::current_exception();
            XML_StopParser(reader.m_parser.get(), XML_FALSE);
        }
    }

    std::size_t line() const { return m_skipped_lines + XML_GetCurrentLineNumber(m_parser.get()); }

    void parse() {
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

    void open(std::string_view qualified_name, const char** pairs) {
        m_bytes_since_tag = 0;
        attribute_map attributes;
        for (; *pairs != nullptr; pairs += 2)
            attributes[pairs[0]] = pairs[1];
        element opened = {std::string(qualified_name.substr(qualified_name.find(':') + 1)), ""};
        if (m_open.size() == max_nesting)
            m_in.fail(line(),
                      "elements nest deeper than the limit of " + std::to_string(max_nesting));
        if (m_open.empty() && opened.name != "graphml")
            m_in.fail(line(), "this XML is " + cited(opened.name) + ", not GraphML");
        // Drawing programs put elements of their own inside <data>.
        if (!m_open.empty() && is_one_of(m_open.back().name, {"data", "default", "foreign"}))
            opened.name = "foreign";
        if (opened.name == "hyperedge")
            m_in.fail(line(), "a hyperedge has no place on a path");
        if (opened.name == "key")
            open_key(opened, attributes);
        else if (opened.name == "graph")
            open_graph(opened, attributes);
        else if (opened.name == "node")
            opened.number = vertex(attributes, "id", 0);
        else if (opened.name == "edge")
            open_edge(opened, attributes);
        else if (opened.name == "data")
            opened.key = m_key_names.emplace(attributes["key"], attributes["key"]).first->second;
        m_open.push_back(std::move(opened));
        m_text.clear();
    }

    void open_key(element& opened, attribute_map& attributes) {
        opened.key = m_key_names[attributes["id"]] =
            attributes.count("attr.name") != 0 ? attributes["attr.name"] : attributes["id"];
        opened.number = is_one_of(attributes["for"], {"edge", "all", ""}) ? 1 : 0;
    }

    void open_graph(element& opened, attribute_map& attributes) {
        if (m_open.size() == 1 && std::exchange(m_has_graph, true))
            m_in.fail(line(), "the file has a second graph; keep one");
        const std::string direction = lowered(trimmed(attributes["edgedefault"]));
        if (!is_one_of(direction, {"directed", "undirected", ""}))
            m_in.fail(line(),
                      "edgedefault is " + cited(direction) + ", not directed or undirected");
        opened.number =
            direction.empty() && m_open.size() > 1 ? m_network.directed : direction != "undirected";
        if (m_open.size() == 1)
            m_network.directed = opened.number != 0;
    }

    void open_edge(element& opened, attribute_map& attributes) {
        if (m_open.back().name != "graph")
            m_in.fail(line(), "the edge is outside a graph");
        const vertex_id tail = vertex(attributes, "source", line());
        m_edges.add_edge(tail, vertex(attributes, "target", line()), line());
        const std::string directed = lowered(attributes["directed"]);
        m_network.is_two_way.push_back(directed.empty() ? m_open.back().number == 0
                                                        : is_one_of(directed, {"false", "0"}));
        opened.number = m_attributes.add_edge(line());
    }

    /// An edge may come before its nodes, so each remembers the line that still awaits it.
    vertex_id vertex(const attribute_map& attributes, const std::string& role,
                     std::size_t awaiting_line) {
        if (attributes.count(role) == 0)
            m_in.fail(line(), "the element lacks its " + role);
        const vertex_id v = m_network.names.intern(attributes.at(role));
        if (v == m_undeclared_lines.size())
            m_undeclared_lines.push_back(awaiting_line);
        if (awaiting_line == 0)
            m_undeclared_lines[v] = 0;
        return v;
    }

    void close() {
        const element closed = std::move(m_open.back());
        m_open.pop_back();
        if (closed.name == "node")
            place(closed);
        if (closed.name != "data" && closed.name != "default")
            return;
        element& parent = m_open.back();
        const std::string value(trimmed(m_text));
        if (parent.name == "edge")
            m_attributes.set(parent.number, closed.key, value);
        else if (parent.name == "node")
            parent.data[key_of(closed.key)] = value;
        else if (parent.name == "key" && parent.number != 0)
            m_edge_defaults[parent.key] = value;
    }

    void place(const element& node) {
        for (const auto& [x_name, y_name] : {std::pair("longitude", "latitude"),
                                             {"lon", "lat"},
                                             {"lng", "lat"},
                                             {"long", "lat"},
                                             {"x", "y"}}) {
            const auto x = node.data.count(x_name) != 0 ? parse_coordinate(node.data.at(x_name))
                                                        : std::nullopt;
            const auto y = node.data.count(y_name) != 0 ? parse_coordinate(node.data.at(y_name))
                                                        : std::nullopt;
            if (x && y) {
                m_network.coordinates.resize(m_network.names.size());
                m_network.coordinates[node.number] = point{*x, *y};
                return;
            }
        }
    }

    text_input& m_in;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> m_parser = {
        XML_ParserCreate("UTF-8"), XML_ParserFree};
    network m_network;
    edge_collector m_edges;
    edge_attributes m_attributes;
    attribute_map m_key_names;
    attribute_map m_edge_defaults;
    std::vector<element> m_open;
    std::vector<std::size_t> m_undeclared_lines;
    std::string m_text;
    std::exception_ptr m_failure;
    std::size_t m_skipped_lines = 0;
    std::size_t m_bytes_since_tag = 0;
    bool m_has_graph = false;
};

} // namespace

network read_graphml(text_input& in, const read_options& options) {
    return graphml_reader(in, options).read();
}

} // namespace byways_io
