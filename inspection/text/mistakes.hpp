#pragma once

#include "inspection/text/errors.hpp"

#include <initializer_list>

namespace lcdqc {

/// One thing that is wrong in a file of settings.
struct Mistake {
    std::string file;
    int line = 1;
    std::string key;   ///< Such as "logic.vdd.max". Empty where the line is not TOML.
    Phrase complaint;  ///< What is wrong with that key, and what to change.
    std::string meant; ///< The key of which it looks like a misspelling.

    /// With its file and line.
    [[nodiscard]] Phrase words() const;
};

/// Its message has a line for each.
class Mistakes : public InputError {
public:
    explicit Mistakes(std::vector<Mistake> all, std::vector<std::string> options = {});
    [[nodiscard]] const std::vector<Mistake>& all() const { return all_; }

private:
    std::vector<Mistake> all_;
};

constexpr std::size_t most_mistakes = 100;

/// Gathers the mistakes of several readings, so that a person can mend them all at one go.
class MistakeList {
public:
    /// Runs `read`, and returns false if it threw Mistakes.
    bool check(const std::function<void()>& read);
    void add(const Mistake& mistake);
    /// In the order of their lines, less those that only follow from another.
    [[nodiscard]] std::vector<Mistake> all() const;
    void throw_if_any() const;

private:
    std::vector<Mistake> found_;
};

/// Runs every reading, and then throws all their Mistakes together.
void check_each(std::initializer_list<std::function<void()>> readings);

} // namespace lcdqc
