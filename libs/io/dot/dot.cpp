// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/collection/edge_attributes.hpp"
#include "libs/io/dot/dot_tokens.hpp"
#include "libs/io/limits.hpp"
#include "libs/io/readers.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <set>
#include <tuple>
#include <utility>

namespace byways_io {
namespace {

class dot_reader {
public:
    dot_reader(text_input& in, const read_options& options)
        : m_in(in), m_tokens([&in] { return in.next_block(); }), m_edges(in, options, m_network),
          m_attributes(in, options) {}

    network read() {
        advance();
        m_is_strict = m_token.is_keyword("strict");
        if (m_is_strict)
            advance();
        if (!m_token.is_keyword("graph") && !m_token.is_keyword("digraph"))
            fail_expecting("graph or digraph");
        m_network.directed = advance().is_keyword("digraph");
        if (m_token.is_name())
            take_name();
        scope root;
        read_block(root, {}, 0);
        accept(";");
        if (m_token.type != dot_token::kind::end)
            fail_expecting("the end of the file, which may hold one graph");
        m_attributes.finish({}, m_edges, m_network);
        return std::move(m_network);
    }

private:
    using vertex_set = std::set<vertex_id>;

    /// A graph or a subgraph. A name means a subgraph only within its parent, and one that is
    /// opened again still has its vertices and its own defaults.
    struct scope {
        vertex_set members;
        attribute_map edge_defaults;
        std::map<std::string, std::shared_ptr<scope>> children;
    };

    /// One end of an edge. A subgraph counts with the vertices that it has when the statement ends.
    struct end_group {
        std::vector<vertex_id> listed;
        std::shared_ptr<const scope> subgraph;
    };

    /// Returns the token that was current.
    dot_token advance() {
        dot_token passed = std::exchange(m_token, m_tokens.next());
        if (m_token.type == dot_token::kind::fault)
            m_in.fail(m_token.line, m_token.text);
        return passed;
    }

    bool accept(std::string_view symbol) { return m_token.is(symbol) && advance().is(symbol); }

    [[noreturn]] void fail_expecting(const std::string& wanted) const {
        m_in.fail(m_token.line, "expected " + wanted +
                                    (m_token.type == dot_token::kind::end
                                         ? ", but the file ends; is it truncated?"
                                         : ", not " + cited(m_token.text)));
    }

    std::string take_name() {
        std::string name;
        do {
            if (!m_token.is_name())
                fail_expecting("a name");
            name += advance().text;
        } while (accept("+"));
        return name;
    }

    void read_attributes(attribute_map& into) {
        while (accept("["))
            while (!accept("]")) {
                const std::string name = take_name();
                into[name] = accept("=") ? take_name() : "true";
                static_cast<void>(accept(",") || accept(";"));
            }
    }

    /// `edge_defaults` are those of the blocks around it.
    void read_block(scope& block, attribute_map edge_defaults, std::size_t depth) {
        if (depth == max_nesting)
            m_in.fail(m_token.line,
                      "braces nest deeper than the limit of " + std::to_string(max_nesting));
        if (!accept("{"))
            fail_expecting("\"{\"");
        const auto apply_own_defaults = [&] {
            for (const auto& [name, value] : block.edge_defaults)
                edge_defaults[name] = value;
        };
        apply_own_defaults();
        while (!accept("}")) {
            attribute_map ignored;
            if (m_token.is_keyword("edge") || m_token.is_keyword("node") ||
                m_token.is_keyword("graph")) {
                read_attributes(advance().is_keyword("edge") ? block.edge_defaults : ignored);
                apply_own_defaults();
            } else if (!accept(";")) {
                read_statement(block, edge_defaults, depth);
            }
        }
    }

    void read_statement(scope& block, const attribute_map& edge_defaults, std::size_t depth) {
        const std::size_t line = m_token.line;
        std::vector<end_group> ends;
        do {
            ends.push_back(read_group(block, edge_defaults, depth));
            if (m_token.is(m_network.directed ? "--" : "->"))
                fail_expecting(m_network.directed ? "\"->\" in a digraph" : "\"--\" in a graph");
        } while (accept("->") || accept("--"));
        std::vector<std::vector<vertex_id>> groups;
        for (const end_group& end : ends) {
            groups.push_back(end.subgraph ? std::vector(end.subgraph->members.begin(),
                                                        end.subgraph->members.end())
                                          : end.listed);
            if (depth != 0)
                block.members.insert(groups.back().begin(), groups.back().end());
        }
        attribute_map own;
        read_attributes(own);
        for (std::size_t i = 1; i < groups.size(); ++i) {
            const std::size_t count = groups[i - 1].size() * groups[i].size();
            if (count > 1 && (m_subgraph_edges += count) > max_subgraph_edges)
                m_in.fail(line, "edges between subgraphs pass the limit of " +
                                    std::to_string(max_subgraph_edges));
            for (const vertex_id tail : groups[i - 1])
                for (const vertex_id head : groups[i])
                    add_edge({tail, head}, edge_defaults, own, line);
        }
    }

    /// A setting such as rankdir=LR gives no vertices.
    end_group read_group(scope& block, const attribute_map& edge_defaults, std::size_t depth) {
        if (m_token.is("{") || m_token.is_keyword("subgraph"))
            return {{}, read_subgraph(block, edge_defaults, depth)};
        end_group group;
        do {
            const std::string name = take_name();
            if (accept("=")) {
                take_name();
                return {};
            }
            group.listed.push_back(m_network.names.intern(name));
            while (accept(":")) // A port only says where to draw the edge.
                take_name();
        } while (accept(","));
        return group;
    }

    std::shared_ptr<scope> read_subgraph(scope& parent, const attribute_map& edge_defaults,
                                         std::size_t depth) {
        if (m_token.is_keyword("subgraph"))
            advance();
        std::shared_ptr<scope> anonymous;
        std::shared_ptr<scope>& block =
            m_token.is_name() ? parent.children[take_name()] : anonymous;
        if (!block)
            block = std::make_shared<scope>();
        if (m_token.is("{") || anonymous)
            read_block(*block, edge_defaults, depth + 1);
        return block;
    }

    /// A repeated edge is the first one again if it has the same key, or if the graph is strict.
    void add_edge(link ends, const attribute_map& defaults, const attribute_map& own,
                  std::size_t line) {
        std::size_t edge = m_network.edges.size();
        if (m_is_strict || own.count("key") != 0) {
            const bool is_flipped = !m_network.directed && ends.head < ends.tail;
            edge = m_named_edges
                       .emplace(std::tuple(is_flipped ? ends.head : ends.tail,
                                           is_flipped ? ends.tail : ends.head,
                                           m_is_strict ? "" : own.at("key")),
                                edge)
                       .first->second;
        }
        if (edge == m_network.edges.size()) {
            m_edges.add_edge(ends.tail, ends.head, line);
            m_attributes.add_edge(line);
            for (const auto& [name, value] : defaults)
                if (own.count(name) == 0 && !value.empty())
                    m_attributes.set(edge, name, value);
        }
        for (const auto& [name, value] : own)
            m_attributes.set(edge, name, value);
    }

    text_input& m_in;
    dot_tokens m_tokens;
    dot_token m_token;
    network m_network;
    edge_collector m_edges;
    edge_attributes m_attributes;
    std::map<std::tuple<vertex_id, vertex_id, std::string>, std::size_t> m_named_edges;
    std::size_t m_subgraph_edges = 0;
    bool m_is_strict = false;
};

} // namespace

network read_dot(text_input& in, const read_options& options) {
    return dot_reader(in, options).read();
}

} // namespace byways_io
