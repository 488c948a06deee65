// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// A header that defined something twice would fail to link with this.

#include "test/portability/foreign_macros.hpp"

int product_in_a_second_unit(int a, int b) {
    return boost::distance_product(boost::distance_matrix<int>(1, 1, a),
                                   boost::distance_matrix<int>(1, 1, b))(0, 0);
}
