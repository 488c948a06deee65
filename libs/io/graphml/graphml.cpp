// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/collection/edge_attributes.hpp"
#include "libs/io/formats/unread_formats.hpp"
#include "libs/io/graphml/graphml_nodes.hpp"
#include "libs/io/graphml/xml_parser.hpp"
#include "libs/io/limits.hpp"
#include "libs/io/readers.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace byways_io {
namespace {

class graphml_reader final : xml_handler {
public:
    graphml_reader(text_input& in, const read_options& options)
        : m_in(in), m_options(options), m_edges(in, options, m_network), m_attributes(in, options),
          m_nodes(in, m_network), m_xml(in, *this) {}

    network read() {
        m_xml.parse();
        if (!m_has_graph)
            m_in.fail("there is no <graph> element");
        for (vertex_id v = 0; v < m_undeclared_lines.size(); ++v)
            if (m_undeclared_lines[v] != 0)
                m_in.fail(m_undeclared_lines[v], "the edge names " + cited(m_network.names[v]) +
                                                     ", which is no node's id");
        m_attributes.finish(m_edge_defaults, m_edges, m_network);
        return std::move(m_network);
    }

private:
    struct element {
        std::string name;
        std::string key;        ///< The attribute that a <data> or a <key> is about.
        std::size_t number = 0; ///< Of a node or an edge. For a graph, whether it is directed.
        std::size_t line = 0;
        std::string domain = {}; ///< What a key is for.
        attribute_map data = {};
        attribute_map namespaces = {}; ///< Those that it declares, by prefix.
        std::string text = {};
        std::string unread_entity = {}; ///< In its text.
    };

    void add_text(std::string_view text) override {
        // No number or name is longer, and a picture need not be kept.
        if (!m_open.empty() && m_open.back().text.size() < 4096)
            m_open.back().text += text;
    }

    void note_unread(const std::string& name) override {
        if (m_open.empty())
            return;
        if (!is_one_of(m_open.back().name, {"data", "default", "desc", "drawing", "foreign"}))
            m_xml.refuse_entity(name);
        m_open.back().unread_entity = name;
        m_open.back().text += '&' + name + ';';
    }

    /// A prefix that is not declared stands for itself.
    std::string namespace_of(const element& opened, std::string_view qualified_name) const {
        const std::size_t colon = qualified_name.find(':');
        std::string prefix(qualified_name.substr(0, colon == std::string_view::npos ? 0 : colon));
        if (opened.namespaces.count(prefix) != 0)
            return opened.namespaces.at(prefix);
        for (auto outer = m_open.rbegin(); outer != m_open.rend(); ++outer)
            if (outer->namespaces.count(prefix) != 0)
                return outer->namespaces.at(prefix);
        return prefix;
    }

    /// Drawing programs put elements of their own inside <data>, and yEd keeps its labels there.
    void rename_if_foreign(element& opened, std::string_view qualified_name) {
        const std::string own = namespace_of(opened, qualified_name);
        if (m_open.empty())
            m_namespace = own;
        else if (is_one_of(m_open.back().name, {"data", "default", "drawing"}))
            opened.key = std::exchange(opened.name, "drawing");
        else if (m_open.back().name == "foreign" ||
                 !is_one_of(own, {m_namespace, "", "http://graphml.graphdrawing.org/xmlns"}))
            opened.name = "foreign";
    }

    std::size_t line() const { return m_xml.line(); }

    void open(std::string_view qualified_name, const char** pairs) override {
        attribute_map attributes;
        element opened = {std::string(qualified_name.substr(qualified_name.find(':') + 1)), ""};
        opened.line = line();
        for (; *pairs != nullptr; pairs += 2) {
            const std::string name = pairs[0];
            if (name == "xmlns" || name.rfind("xmlns:", 0) == 0)
                opened.namespaces[name.substr(std::min<std::size_t>(name.size(), 6))] = pairs[1];
            else
                attributes[name] = pairs[1];
        }
        if (m_open.size() == max_nesting)
            m_in.fail(line(),
                      "elements nest deeper than the limit of " + std::to_string(max_nesting));
        if (m_open.empty() && opened.name != "graphml")
            refuse_format(m_in, "XML of the kind " + cited(opened.name) + " and not GraphML");
        rename_if_foreign(opened, qualified_name);
        if (is_one_of(opened.name, {"key", "graph", "node", "edge", "data"}))
            m_xml.check_entities_in_tag();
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
    }

    void open_key(element& opened, attribute_map& attributes) {
        opened.key = m_key_names[attributes["id"]] =
            attributes.count("attr.name") != 0 ? attributes["attr.name"] : attributes["id"];
        opened.domain = trimmed(attributes["for"]);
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
        const std::string directed = lowered(trimmed(attributes["directed"]));
        if (!is_one_of(directed, {"", "true", "1", "false", "0"}) &&
            !m_options.overrides_direction())
            m_in.fail(
                line(),
                "directed is " + cited(directed) +
                    ", not true or false; --directed or --undirected settles it for all edges");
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

    void close() override {
        element closed = std::move(m_open.back());
        m_open.pop_back();
        const std::string value(trimmed(closed.text));
        if (closed.name == "node") {
            closed.data.insert(m_node_defaults.begin(), m_node_defaults.end());
            m_nodes.add(static_cast<vertex_id>(closed.number), closed.data, closed.line);
        } else if (closed.name == "drawing" && !value.empty()) {
            take_drawn_label(closed.key, value);
        } else if (closed.name == "data" || closed.name == "default") {
            take_value(closed, value);
        }
    }

    void take_value(const element& closed, const std::string& value) {
        element& parent = m_open.back();
        const bool is_default = parent.name == "key" && closed.name == "default";
        const bool is_edge_default = is_default && is_one_of(parent.domain, {"edge", "all", ""});
        if (!closed.unread_entity.empty() && (parent.name == "edge" || is_edge_default) &&
            m_attributes.matters(is_default ? parent.key : closed.key))
            m_xml.refuse_entity(closed.unread_entity);
        if (parent.name == "edge")
            m_attributes.set(parent.number, closed.key, value);
        if (parent.name == "node" && !value.empty())
            parent.data[key_of(closed.key)] = value;
        if (is_edge_default)
            m_edge_defaults[parent.key] = value;
        if (is_default && is_one_of(parent.domain, {"node", "all", ""}) &&
            m_node_defaults.size() < 100)
            m_node_defaults[key_of(parent.key)] = value;
    }

    /// An edge's label is not taken for its weight unless it is asked for.
    void take_drawn_label(const std::string& kind, const std::string& text) {
        const auto owner = std::find_if(m_open.rbegin(), m_open.rend(), [](const element& outer) {
            return outer.name == "node" || outer.name == "edge";
        });
        if (owner == m_open.rend())
            return;
        if (kind == "NodeLabel" && owner->name == "node")
            owner->data.emplace("nodelabel", text);
        if (kind == "EdgeLabel" && owner->name == "edge" &&
            owner->data.emplace("label", text).second)
            m_attributes.set(owner->number,
                             m_attributes.is_asked_for("label") ? "label" : "EdgeLabel", text);
    }

    text_input& m_in;
    const read_options& m_options;
    network m_network;
    edge_collector m_edges;
    edge_attributes m_attributes;
    graphml_nodes m_nodes;
    xml_parser m_xml;
    attribute_map m_key_names;
    attribute_map m_edge_defaults;
    attribute_map m_node_defaults;
    std::string m_namespace;
    std::vector<element> m_open;
    std::vector<std::size_t> m_undeclared_lines;
    bool m_has_graph = false;
};

} // namespace

network read_graphml(text_input& in, const read_options& options) {
    return graphml_reader(in, options).read();
}

} // namespace byways_io
