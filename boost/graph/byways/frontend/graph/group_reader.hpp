// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_GROUP_READER_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_GROUP_READER_HPP

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/frontend/arguments/chosen_maps.hpp>
#include <boost/graph/byways/frontend/arguments/rule_chains.hpp>
#include <boost/graph/byways/frontend/interface/options.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <type_traits>
#include <unordered_map>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Reads `risk_groups`, and numbers the groups from 0 as it meets them. Those of different maps are
/// different groups.
template <class Edge>
class group_reader {
public:
    /// `params` must outlive this.
    template <class Params>
    explicit group_reader(const Params& params) {
        detail::for_each_given<graph::risk_groups_t>(
            params, [this](const auto& map) { this->add_map(map); });
    }

    /// The groups of an edge, each once. They last until the next call.
    const std::vector<index>& groups_of(const Edge& e) {
        m_found.clear();
        for (source& own : m_maps) {
            m_listed.clear();
            own.list(e, m_listed);
            for (const std::uint64_t name : m_listed) {
                auto known = own.numbers.find(name);
                if (known == own.numbers.end()) {
                    known = own.numbers.emplace(name, size()).first;
                    m_names.push_back(name);
                }
                m_found.push_back(known->second);
            }
        }
        std::sort(m_found.begin(), m_found.end());
        m_found.erase(std::unique(m_found.begin(), m_found.end()), m_found.end());
        return m_found;
    }

    index size() const { return next_index(m_names); }

    /// The caller's own integer.
    template <class Group>
    Group name_of(index group) const {
        return static_cast<Group>(m_names[group]);
    }

private:
    using name_list = std::vector<std::uint64_t>;

    struct source {
        std::function<void(const Edge&, name_list&)> list;
        std::unordered_map<std::uint64_t, index> numbers;
    };

    template <class Map>
    void add_map(const Map& map) {
        const auto list = [&map](const Edge& e, name_list& names) {
            const std::decay_t<map_value_t<Map>>& groups = get(map, e);
            for (const auto& name : groups)
                names.push_back(static_cast<std::uint64_t>(name));
        };
        m_maps.push_back({list, {}});
    }

    std::vector<source> m_maps;
    name_list m_names;
    name_list m_listed;
    std::vector<index> m_found;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
