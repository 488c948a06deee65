// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_COMMAND_LINE_OPTION_VALUES_HPP
#define BYWAYS_LIBS_PROGRAM_COMMAND_LINE_OPTION_VALUES_HPP

#include "libs/io/text/words.hpp"
#include "libs/program/command_line/request.hpp"

#include <boost/program_options/variables_map.hpp>

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace byways_program {

/// Reads the values of options, and names the option in every complaint.
class option_values {
public:
    explicit option_values(boost::program_options::variables_map values)
        : m_values(std::move(values)) {}

    bool has(const std::string& name) const { return m_values.count(name) != 0; }
    std::string text(const std::string& name) const {
        return has(name) ? m_values[name].as<std::string>() : "";
    }

    /// Of an option that may be repeated.
    std::vector<std::string> texts(const std::string& name) const {
        return has(name) ? m_values[name].as<std::vector<std::string>>()
                         : std::vector<std::string>();
    }

    std::size_t count(const std::string& name, std::size_t fallback, std::size_t least = 0,
                      std::size_t most = SIZE_MAX) const {
        const std::optional<std::size_t> value =
            has(name) ? byways_io::parse_count(text(name)) : fallback;
        if (!value || *value < least || *value > most)
            refuse(name, "a whole number from " + std::to_string(least) +
                             (most == SIZE_MAX ? "" : " to " + std::to_string(most)));
        return *value;
    }

    byways_io::number amount(const std::string& name) const {
        const auto parsed = byways_io::parse_number(text(name));
        if (!parsed || parsed->may_be_thousands)
            refuse(name, "a number");
        return parsed->value;
    }

    /// The position of the value among `choices`, counted from `first`; 0 if it is not given.
    template <class Choice>
    Choice choice(const std::string& name, const std::vector<std::string>& choices,
                  int first = 0) const {
        const auto found =
            std::find(choices.begin(), choices.end(), byways_io::lowered(text(name)));
        if (has(name) && found == choices.end())
            refuse(name, "one of " + byways_io::cited_list(choices));
        return static_cast<Choice>(has(name) ? first + (found - choices.begin()) : 0);
    }

    /// An option that would be ignored is refused instead.
    void allow_only_if(bool applies, std::initializer_list<const char*> names,
                       const std::string& where) const {
        for (const char* const name : names)
            if (has(name) && !applies)
                throw usage_error(spelled(name) + " applies only " + where);
    }

    [[noreturn]] void refuse(const std::string& name, const std::string& wanted) const {
        throw usage_error(spelled(name) + " takes " + wanted + ", not " +
                          byways_io::cited(text(name)));
    }

private:
    static std::string spelled(const std::string& name) {
        return name == "command" ? "the command" : name[0] == '-' ? name : "--" + name;
    }

    boost::program_options::variables_map m_values;
};

} // namespace byways_program

#endif
