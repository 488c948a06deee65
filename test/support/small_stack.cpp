// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include <exception>
#include <functional>
#include <pthread.h>
#include <stdexcept>

namespace byways_test {

void on_small_stack(const std::function<void()>& work) {
    std::exception_ptr failure;
    std::function<void()> guarded = [&] {
        try {
            work();
        } catch (...) {
            failure = std::current_exception();
        }
    };
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, 1U << 20U);
    const auto start = [](void* task) -> void* {
        (*static_cast<std::function<void()>*>(task))();
        return nullptr;
    };
    pthread_t thread = {};
    if (pthread_create(&thread, &attributes, start, &guarded) != 0)
        throw std::runtime_error("cannot start a thread");
    pthread_join(thread, nullptr);
    pthread_attr_destroy(&attributes);
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace byways_test
