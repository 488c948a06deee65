// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/solver/engine/typed_engine.hpp"

namespace byways_solver {

std::unique_ptr<engine> make_integer_engine(std::shared_ptr<const network> net) {
    return std::make_unique<typed_engine<std::int64_t>>(std::move(net));
}

} // namespace byways_solver
