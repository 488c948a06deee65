// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_CONSOLE_HPP
#define BYWAYS_LIBS_PROGRAM_CONSOLE_HPP

#include <chrono>
#include <cstddef>
#include <cstring>
#include <exception>
#include <string>

namespace byways_program {

/// Whoever was reading the output has stopped.
struct closed_pipe {};

/// Any other failure to write.
class output_error : public std::exception {
public:
    explicit output_error(int code) : m_code(code) {}
    const char* what() const noexcept override { return std::strerror(m_code); }

private:
    int m_code;
};

/// Writes to standard output. Throws one of the two above.
void print(const std::string& text);
void flush_output();

/// One line on standard error.
void complain(const std::string& message);

/// Draws on standard error if that is a terminal, and otherwise does nothing.
class progress_bar {
public:
    static bool is_wanted();

    /// A `total` of 0 is unknown.
    progress_bar(std::size_t total, const char* unit) : m_total(total), m_unit(unit) {}
    progress_bar(const progress_bar&) = delete;
    progress_bar& operator=(const progress_bar&) = delete;
    ~progress_bar() { hide(); }

    void show(std::size_t done);
    /// Makes room for a message.
    void hide();

private:
    std::size_t m_total;
    const char* m_unit;
    bool m_is_wanted = is_wanted();
    bool m_is_visible = false;
    std::chrono::steady_clock::time_point m_last_drawn;
};

} // namespace byways_program

#endif
