// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/table/end_choice.hpp"

#include "libs/io/table/column_values.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace byways_io {
namespace {

bool has_column(end_columns ends, std::size_t column) {
    return ends.source == column || ends.target == column;
}

bool have_a_column_in_common(end_columns a, end_columns b) {
    return has_column(a, b.source) || has_column(a, b.target);
}

bool are_the_same(end_columns a, end_columns b) {
    return has_column(a, b.source) && has_column(a, b.target);
}

/// The ends are rarely further to the right, and every two columns are tried.
constexpr std::size_t most_columns = 24;

class end_finder {
public:
    end_finder(const text_input& in, const table_sample& sample, const table_head& head,
               std::optional<std::size_t> weight, const read_options& options)
        : m_in(in), m_head(head), m_is_partial(sample.is_partial), m_weight(weight),
          m_is_weight_settled(weight || options.unweighted), m_is_undirected(options.undirected),
          m_usual(usual_ends(head)), m_width(std::max({std::min(head.names.size(), most_columns),
                                                       m_usual.source + 1, m_usual.target + 1})),
          m_values(sample, head.first_data_row, m_width), m_as_usual(m_values.as_ends(m_usual)) {}

    end_choice find() const {
        const std::vector<end_columns> twins = likely_twins();
        if (!m_usual.is_conclusive)
            return twins.empty() ? by_the_data() : by_the_names(twins);
        // Columns called start and end may hold something else.
        const bool is_doubtful =
            m_as_usual.shared == 0 && !twins.empty() && is_likely(m_values.as_ends(twins[0]));
        return is_doubtful ? stay_despite(twins[0]) : stay();
    }

private:
    /// In fewer rows, any column may be all new, and any two may share values.
    static constexpr std::size_t least_rows = 3;
    /// With this many, chance no longer makes a column of weights look like one of ends.
    static constexpr std::size_t telling_rows = 20;

    bool is_free(std::size_t column) const {
        return column < m_width && column != m_weight && !names_a_measure(m_head.names[column]);
    }

    bool may_be_an_end(std::size_t column) const {
        return is_free(column) && m_values.may_hold_names(column);
    }

    /// The two ends draw on one set of names, and few rows are loops or repeats. The first rows of
    /// a large file in no order have only a few names in common.
    bool is_likely(const trial_network& trial) const {
        constexpr std::size_t least_shared = 5;
        const bool is_sparse_sample =
            m_is_partial && trial.shared >= least_shared && trial.vertices >= trial.rows;
        return trial.rows >= least_rows && (trial.share() >= 0.25 || is_sparse_sample) &&
               10 * trial.loops <= trial.rows && 3 * trial.different_rows > trial.rows;
    }

    bool starts_with_an_id() const {
        return m_as_usual.rows >= least_rows && m_values.is_all_new(m_usual.source);
    }

    end_choice stay() const { return {m_usual, std::nullopt, ""}; }

    end_choice instead(end_columns ends) const {
        const bool skips_an_id = !has_column(ends, 0) && m_values.is_all_new(0) &&
                                 m_values.may_hold_names(0) &&
                                 (m_values.is_ascending(0) || m_as_usual.rows >= telling_rows);
        return {ends, skips_an_id ? std::optional<std::size_t>(0) : std::nullopt, ""};
    }

    std::string describe_doubt(end_columns first, end_columns second) const {
        return "the ends of the edges may be in " + describe_ends(m_head, first) + ", or in " +
               describe_ends(m_head, second) +
               "; say which with --source-column and --target-column";
    }

    [[noreturn]] void ask(end_columns first, end_columns second) const {
        m_in.fail(m_head.line, describe_doubt(first, second));
    }

    end_choice stay_despite(end_columns rival) const {
        return {m_usual, std::nullopt,
                describe_doubt(m_usual, rival) + " (the first two of these are taken)"};
    }

    /// Pairs of names such as "From Bus" and "To Bus". Those whose values make a network come
    /// before others, and those that say which is which before those that are only numbered.
    std::vector<end_columns> likely_twins() const {
        std::vector<end_columns> best;
        int best_rank = 0;
        for (const end_columns twin : find_twin_columns(m_head.names)) {
            // bus2 is a third end.
            if (!is_free(twin.source) || !is_free(twin.target) ||
                (!best.empty() && best.back().target == twin.source))
                continue;
            if (are_the_same(m_usual, twin) && m_usual.is_conclusive)
                continue;
            const trial_network trial = m_values.as_ends(twin);
            if (are_the_same(m_usual, twin) && trial.rows != 0)
                return {twin.is_conclusive ? twin : m_usual};
            const bool has_plain_names = may_be_an_end(twin.source) && may_be_an_end(twin.target);
            if (2 * trial.loops > trial.rows ||
                !(has_plain_names || (twin.is_conclusive && is_likely(trial))))
                continue;
            const int rank = 1 + (trial.shared != 0 ? 2 : 0) + (twin.is_conclusive ? 1 : 0);
            if (rank > best_rank)
                best.clear();
            best_rank = std::max(best_rank, rank);
            if (rank == best_rank)
                best.push_back(twin);
        }
        return best;
    }

    end_choice by_the_names(const std::vector<end_columns>& twins) const {
        const end_columns first = twins[0];
        const trial_network trial = m_values.as_ends(first);
        const bool displaces_half = have_a_column_in_common(first, m_usual);
        if (!displaces_half && m_as_usual.shared != 0 && !starts_with_an_id() &&
            (is_likely(m_as_usual) || !is_likely(trial)))
            return is_likely(trial) ? stay_despite(first) : stay();
        // A tree has each child once, and a list of who did what has two sets of names.
        if (!displaces_half && !first.is_conclusive && !is_likely(trial))
            return by_the_data();
        // Ids and names of the same vertices give the same network.
        for (const end_columns other : twins) {
            const trial_network rival = m_values.as_ends(other);
            if (rival.vertices != trial.vertices && is_likely(rival))
                ask(first, other);
        }
        return instead(first);
    }

    bool is_a_weight(std::size_t column) const {
        return column == m_weight || names_a_weight(m_head.names[column]);
    }

    bool usual_has_a_weight() const {
        return is_a_weight(m_usual.source) || is_a_weight(m_usual.target);
    }

    bool has_an_id(end_columns ends) const {
        return m_values.is_all_new(ends.source) || m_values.is_all_new(ends.target);
    }

    /// Whether nearly all its names are at both ends, and twice as many as in the usual columns.
    bool is_far_better(const trial_network& trial) const {
        return trial.rows >= telling_rows && trial.share() >= 0.75 &&
               trial.share() >= 2 * m_as_usual.share();
    }

    /// The likely pair, other than the usual, that has the most names in common. A pair with an id
    /// in it comes last, for it shares much merely because the id takes every value.
    std::optional<end_columns> best_rival() const {
        const bool is_usual_possible = m_as_usual.shared != 0 && !usual_has_a_weight();
        std::optional<end_columns> best;
        std::pair<bool, std::size_t> best_rank;
        for (std::size_t a = 0; a < m_width; ++a)
            for (std::size_t b = a + 1; b < m_width && may_be_an_end(a); ++b) {
                const end_columns ends = {a, b, false};
                if (!may_be_an_end(b) || are_the_same(m_usual, ends))
                    continue;
                const trial_network trial = m_values.as_ends(ends);
                if (!is_likely(trial))
                    continue;
                const std::pair rank(!has_an_id(ends), trial.shared);
                // Small weights are also the names of vertices.
                const bool is_chance =
                    is_usual_possible &&
                    (!rank.first || (has_column(ends, m_usual.source) && !is_far_better(trial)));
                if (!is_chance && rank > best_rank) {
                    best = ends;
                    best_rank = rank;
                }
            }
        return best;
    }

    end_choice by_the_data() const {
        const bool is_plain = m_values.holds_words(m_usual.source)
                                  ? m_as_usual.shared != 0
                                  : is_likely(m_as_usual) && m_as_usual.share() > 0.5 &&
                                        !starts_with_an_id() && !usual_has_a_weight();
        const std::optional<end_columns> rival = is_plain ? std::nullopt : best_rival();
        if (!rival)
            return stay();
        // Words that turn up in two columns are no accident.
        if (usual_has_a_weight() || (m_values.holds_words(rival->source) && m_as_usual.shared == 0))
            return instead(*rival);
        if (starts_with_an_id())
            return after_an_id(*rival);
        const trial_network trial = m_values.as_ends(*rival);
        const bool is_better =
            is_far_better(trial) || (!is_likely(m_as_usual) && trial.share() > m_as_usual.share());
        if (m_as_usual.shared != 0 && may_be_an_end(m_usual.source) &&
            may_be_an_end(m_usual.target) && !is_better)
            return stay();
        return in_doubt(*rival);
    }

    /// Two columns with no name in common still have paths, as a bipartite network that goes both
    /// ways.
    end_choice in_doubt(end_columns rival) const {
        if (!takes_the_weight(rival) && !(m_is_undirected && m_as_usual.shared == 0))
            ask(m_usual, rival);
        return stay_despite(rival);
    }

    /// The first column is also all new in a path, a ring, and a tree of children and parents.
    end_choice after_an_id(end_columns rival) const {
        const trial_network trial = m_values.as_ends(rival);
        const bool has_more_loops = trial.loops > m_as_usual.loops + trial.rows / 100;
        if (m_as_usual.shared != 0 && (m_values.is_all_new(m_usual.target) || has_more_loops))
            return stay();
        const bool is_short = trial.rows < telling_rows;
        if (trial.share() <= m_as_usual.share() && !(is_short && trial.loops < m_as_usual.loops)) {
            // Shares say little while the rows to come hold many of the names.
            if (m_is_partial && 10 * m_as_usual.vertices > 11 * m_as_usual.rows)
                return in_doubt(rival);
            return takes_the_weight(rival) || !is_short ? stay() : stay_despite(rival);
        }
        if (takes_the_weight(rival) && !is_far_better(trial))
            return stay_despite(rival);
        if (takes_the_weight(rival) || rival.source != m_usual.target ||
            (m_as_usual.shared != 0 && m_head.header_line == 0))
            ask(m_usual, rival);
        return instead(rival);
    }

    /// Whether the usual reading needs one of these columns, as the only one left for the weight.
    bool takes_the_weight(end_columns rival) const {
        std::vector<std::size_t> numeric;
        for (std::size_t column = 0; column < m_width; ++column)
            if (!has_column(m_usual, column) && !m_values.holds_words(column))
                numeric.push_back(column);
        return !m_is_weight_settled && numeric.size() == 1 && has_column(rival, numeric[0]);
    }

    const text_input& m_in;
    const table_head& m_head;
    bool m_is_partial;
    std::optional<std::size_t> m_weight;
    bool m_is_weight_settled;
    bool m_is_undirected;
    end_columns m_usual;
    std::size_t m_width;
    column_values m_values;
    trial_network m_as_usual;
};

} // namespace

end_columns usual_ends(const table_head& head) {
    if (const std::optional<end_columns> named =
            head.header_line != 0 ? find_end_columns(head.names) : std::nullopt)
        return *named;
    const std::size_t first = head.names.size() > 2 && names_an_identifier(head.names[0]) ? 1 : 0;
    return {first, first + 1, false};
}

end_columns complete_ends(const table_head& head, std::optional<std::size_t> source,
                          std::optional<std::size_t> target) {
    end_columns ends = usual_ends(head);
    if (ends.source != source && ends.target != target)
        for (const end_columns twin : find_twin_columns(head.names))
            if (twin.source == source || twin.target == target)
                ends = twin;
    return {source.value_or(ends.source), target.value_or(ends.target), true};
}

std::string describe_ends(const table_head& head, end_columns ends) {
    const auto describe = [&](std::size_t column) {
        const bool has_name = column < head.names.size() && !head.names[column].empty() &&
                              !is_number(head.names[column]);
        return has_name ? cited(head.names[column]) : std::to_string(column + 1);
    };
    return "columns " + describe(ends.source) + " and " + describe(ends.target);
}

end_choice find_ends(const text_input& in, const table_sample& sample, const table_head& head,
                     std::optional<std::size_t> weight, const read_options& options) {
    if (head.names.size() == 2 && find_twin_columns(head.names).empty())
        return {usual_ends(head), std::nullopt, ""};
    return end_finder(in, sample, head, weight, options).find();
}

} // namespace byways_io
