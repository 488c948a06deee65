// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Further columns of numbers. Each is read as if it were the weight, in a pass of its own, so every
// format finds and parses it just as it would that.

#include "libs/io/input_error.hpp"
#include "libs/io/readers.hpp"
#include "libs/io/text/words.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <new>

namespace byways_io {
namespace {

/// A file that can be read again, although it may have come through a pipe.
class kept_file {
public:
    explicit kept_file(const std::string& path) {
        byte_input bytes(path);
        m_label = bytes.label();
        try {
            while (bytes.read(m_bytes)) {
            }
        } catch (const std::runtime_error& error) {
            throw input_error(m_label, 0, error.what());
        }
        if (m_bytes.empty())
            throw input_error(m_label, 0, "the file is empty");
    }

    network read(const read_options& options) {
        std::FILE* const file = fmemopen(m_bytes.data(), m_bytes.size(), "rb");
        if (file == nullptr)
            throw std::bad_alloc();
        text_input in(byte_input(file, m_label), options.encoding);
        return read_any(in, options);
    }

private:
    std::string m_label;
    std::string m_bytes;
};

/// The readers speak of weights, and advise options that would not help here.
std::string in_terms_of_a_limit(std::string message, const std::string& column) {
    for (const char* const advice : {"; add --missing-weight", "; if the file has no weights"})
        message.erase(std::min(message.find(advice), message.size()));
    for (const auto& [old_words, new_words] : {std::pair("--weight", "--limit"),
                                               {"the weight ", "the value "},
                                               {"no weight in", "no value in"}})
        boost::replace_all(message, old_words, new_words);
    return message + " (for --limit " + printable(column) + ')';
}

network read_column(kept_file& file, read_options options, const std::string& column) {
    options.weight = column;
    options.unweighted = false;
    // A value for missing weights is in other units, but an edge that is left out may lack this
    // too.
    if (options.missing_weight && !std::isinf(as_double(options.missing_weight->value)))
        options.missing_weight.reset();
    try {
        return file.read(options);
    } catch (const input_error& error) {
        throw std::runtime_error(in_terms_of_a_limit(error.what(), column));
    }
}

} // namespace

network read_with_resources(const std::string& path, const read_options& options) {
    kept_file file(path);
    network net = file.read(options);
    for (const std::string& column : options.resources) {
        network other = read_column(file, options, column);
        const auto is_same = [](link a, link b) { return a.tail == b.tail && a.head == b.head; };
        if (!std::equal(net.edges.begin(), net.edges.end(), other.edges.begin(), other.edges.end(),
                        is_same))
            throw input_error(net.label, 0,
                              "with " + cited(column) +
                                  " as a column, the edges come out differently; settle the layout "
                                  "with --header, --source-column and --target-column");
        if (other.weights.first_negative_line != 0)
            throw input_error(net.label, other.weights.first_negative_line,
                              "the value of " + cited(column) +
                                  " is negative, which --limit does not allow");
        net.resources.push_back(
            {other.weight_name.empty() ? column : other.weight_name, std::move(other.weights)});
    }
    return net;
}

} // namespace byways_io
