#pragma once

#include "inspection/text/phrase.hpp"

#include <stdexcept>

namespace lcdqc {

/// A failure whose message is meant for the user: where, what, and what to do.
class Problem : public std::runtime_error {
public:
    explicit Problem(const Phrase& message) : runtime_error(message.str()), message_(message) {}
    [[nodiscard]] const Phrase& message() const { return message_; }

private:
    Phrase message_;
};

/// The request or a file is wrong. Nothing was stored.
class InputError : public Problem {
public:
    /// Each of `options` would settle it at the command line, such as `--encoding gbk`. They are
    /// kept out of the message, since the window and some commands do not have them.
    explicit InputError(const Phrase& message, std::vector<std::string> options = {})
        : Problem(message), options_(std::move(options)) {}
    [[nodiscard]] const std::vector<std::string>& options() const { return options_; }

private:
    std::vector<std::string> options_;
};

/// A database or an output file could not be read or written.
class StorageError : public Problem {
public:
    using Problem::Problem;
};

/// The jig is at fault, not the module.
class JigError : public Problem {
public:
    using Problem::Problem;
};

/// Runs `action`, and puts `place` before the message of any InputError from it.
template <typename Action>
auto at_place(const Phrase& place, Action action) {
    try {
        return action();
    } catch (const InputError& error) {
        throw InputError(say("{}: {}", place, error.message()), error.options());
    }
}

} // namespace lcdqc
