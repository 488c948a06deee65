// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"

#include <boost/graph/distance_product.hpp>

#include <set>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(distance_product)

namespace impl = boost::byways::detail;
using matrix = boost::distance_matrix<std::int64_t>;

template <class T>
boost::distance_matrix<T> random_matrix(dice& random, std::size_t rows, std::size_t columns,
                                        std::int64_t low, std::int64_t high) {
    boost::distance_matrix<T> result(rows, columns);
    const std::size_t rarity = random.below(3) == 0 ? 20 : 1;
    for (std::size_t cell = 0; cell < rows * columns; ++cell)
        if (random.below(5) != 0 && random.below(rarity) == 0)
            result.data()[cell] =
                static_cast<T>(random.below(4) == 0   ? high
                               : random.below(9) == 0 ? low
                                                      : random.between(low, high));
    return result;
}

template <class T>
std::pair<boost::distance_matrix<T>, boost::witness_matrix>
triple_loop(const boost::distance_matrix<T>& a, const boost::distance_matrix<T>& b) {
    boost::distance_matrix<T> c(a.rows(), b.columns());
    boost::witness_matrix witnesses(a.rows(), b.columns());
    for (std::size_t i = 0; i < a.rows(); ++i)
        for (std::size_t j = 0; j < b.columns(); ++j)
            for (std::size_t k = 0; k < a.columns(); ++k)
                if (a(i, k) != a.infinity() && b(k, j) != a.infinity() &&
                    a(i, k) + b(k, j) < c(i, j)) {
                    c(i, j) = static_cast<T>(a(i, k) + b(k, j));
                    witnesses(i, j) = static_cast<std::int32_t>(k);
                }
    return {c, witnesses};
}

BOOST_AUTO_TEST_CASE(every_kernel_and_lane_at_ragged_sizes) {
    for (int level = 0; level <= static_cast<int>(impl::best_instruction_set()); ++level) {
        dice random(111);
        std::set<int> lanes;
        for (unsigned i = 0; i < 126; ++i) {
            // Spans just at and beyond what each lane can hold.
            const std::int64_t span = (std::int64_t(1) << (i / 2)) - 1;
            const std::size_t depth = i % 16 == 5 ? 1030 : random.below(20);
            const auto a = random_matrix<std::int64_t>(random, random.below(13), depth, -span / 2,
                                                       span - span / 2);
            const auto b =
                random_matrix<std::int64_t>(random, depth, random.below(140), -7, span - 7 + i % 2);
            const auto expected = triple_loop(a, b);
            matrix c;
            boost::witness_matrix witnesses;
            lanes.insert(
                impl::multiply_in_tiles(a, b, c, nullptr, 1, impl::instruction_set(level)));
            BOOST_REQUIRE(c == expected.first);
            impl::multiply_in_tiles(a, b, c, &witnesses, 1, impl::instruction_set(level));
            BOOST_REQUIRE(c == expected.first && witnesses == expected.second);
        }
        BOOST_TEST((lanes == std::set<int>{0, 16, 32, 64}));
    }
}

BOOST_AUTO_TEST_CASE(threads_and_narrow_entries) {
    dice random(112);
    for (const std::size_t threads : {1, 2, 5}) {
        const auto a = random_matrix<std::int16_t>(random, 33, 21, -16000, 16000);
        const auto b = random_matrix<std::int16_t>(random, 21, 300, -16000, 16000);
        boost::witness_matrix witnesses;
        const auto c =
            boost::distance_product_with_witnesses(a, b, witnesses, boost::thread_count(threads));
        BOOST_TEST((std::make_pair(c, witnesses) == triple_loop(a, b)));
    }
}

BOOST_AUTO_TEST_CASE(strassen_is_exact_beyond_the_range_of_doubles) {
    dice random(113);
    for (const std::int64_t bound : {0, 3, 60}) {
        const auto a = random_matrix<std::int64_t>(random, 35, 37, -bound, bound);
        const auto b = random_matrix<std::int64_t>(random, 37, 34, -bound, 2 * bound);
        boost::witness_matrix witnesses;
        const auto c = boost::distance_product_with_witnesses(
            a, b, witnesses, boost::product_method(boost::strassen_product()));
        BOOST_TEST((std::make_pair(c, witnesses) == triple_loop(a, b)));
    }
    matrix wide(1, 2, 0);
    wide(0, 1) = std::int64_t(1) << 50U;
    BOOST_CHECK_THROW(boost::distance_product(wide, matrix(2, 1, 0),
                                              boost::product_method(boost::strassen_product())),
                      boost::memory_limit_exceeded);
}

BOOST_AUTO_TEST_CASE(only_an_entry_that_does_not_fit_throws) {
    matrix a(1, 2, INT64_MAX - 1);
    matrix b(2, 1, INT64_MAX - 1);
    BOOST_CHECK_THROW(boost::distance_product(a, b), std::overflow_error);
    a(0, 1) = INT64_MIN;
    BOOST_TEST(boost::distance_product(a, b)(0, 0) == -2);
    b(1, 0) = -1;
    BOOST_CHECK_THROW(boost::distance_product(a, b), std::overflow_error);
    using narrow = boost::distance_matrix<std::int16_t>;
    BOOST_CHECK_THROW(boost::distance_product(narrow(1, 1, 32766), narrow(1, 1, 1),
                                              boost::thread_count(std::size_t(1))),
                      std::overflow_error);
    BOOST_CHECK_EXCEPTION(boost::distance_product(a, a), std::invalid_argument, says("columns"));
    BOOST_CHECK_EXCEPTION(boost::distance_product(a, b, boost::thread_count(0)),
                          std::invalid_argument, says("thread_count"));
}

BOOST_AUTO_TEST_SUITE_END()
