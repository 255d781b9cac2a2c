#pragma once

#include "inspection/measure/quantity.hpp"
#include "inspection/text/mistakes.hpp"
#include "inspection/text/words.hpp"

#include <optional>

namespace lcdqc {

/// A value or table of a TOML file that knows its file, line and key. Every accessor throws
/// Mistakes that name them.
class Setting {
public:
    /// Parses decoded TOML text.
    static Setting parse(const std::string& file, std::string_view text);
    /// The same, but it reads on past each line of a key and a value that is not TOML.
    static Setting parse(const std::string& file, std::string_view text, MistakeList& mistakes);

    /// Adds what `base` has and this lacks. [Tables] merge; { inline tables } and values do not.
    void fill_from(const Setting& base);

    /// Marks it, and all in it, as written for something else than what it is now used for.
    void mark_borrowed();
    [[nodiscard]] bool is_borrowed() const { return borrowed_; }

    /// Refuses every key of this table that is not listed.
    const Setting& only(const Words& keys) const;
    [[nodiscard]] const Setting* find(std::string_view key) const;
    [[nodiscard]] const Setting& operator[](std::string_view key) const;
    /// The table under that key, or an empty one in its place.
    [[nodiscard]] Setting section(std::string_view key) const;
    /// A table's entries in the file's order.
    [[nodiscard]] const std::vector<Setting>& entries() const;
    [[nodiscard]] const std::vector<Setting>& items() const;
    [[nodiscard]] const std::string& key() const { return key_; }
    [[nodiscard]] bool is_table() const { return kind_ == Kind::table; }
    [[nodiscard]] bool is_list() const { return kind_ == Kind::array; }
    [[nodiscard]] bool is_number() const { return kind_ == Kind::number; }

    [[nodiscard]] std::string text() const;
    [[nodiscard]] Words texts() const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] int integer(int least, int most) const;
    /// In millionths, of any sign.
    [[nodiscard]] std::int64_t amount(Dimension dimension) const;
    /// In millionths, from `least` to `most`.
    [[nodiscard]] std::int64_t amount(Dimension dimension, std::int64_t least,
                                      std::int64_t most) const;
    template <typename Q>
    [[nodiscard]] Q quantity(Q least, Q most) const {
        return {amount(Q::dimension, least.millionths, most.millionths)};
    }
    template <typename Enum>
    [[nodiscard]] Enum choice() const {
        return parsed([](const auto& word) { return parse_name<Enum>(word, say("value")); });
    }
    /// `parser(text())`, with this setting's place put before any InputError.
    template <typename Parser>
    auto parsed(Parser parser) const {
        const std::string words = text();
        try {
            return parser(words);
        } catch (const InputError& error) {
            refuse_for(error);
        }
    }

    [[nodiscard]] std::string text_or(std::string_view key, std::string_view fallback = {}) const;
    [[nodiscard]] Words texts_or_none(std::string_view key) const;
    [[nodiscard]] bool flag_or(std::string_view key, bool fallback) const;

    /// "file:line: key " followed by `complaint`.
    [[nodiscard]] Mistake mistake(const Phrase& complaint) const;
    [[noreturn]] void refuse(const Phrase& complaint) const;

private:
    friend struct TomlConversion;
    friend class SettingsDraft;
    enum class Kind { table, array, text, number, flag };

    [[noreturn]] void refuse_for(const InputError& error) const;
    [[nodiscard]] std::string path_to(std::string_view key) const;

    Kind kind_ = Kind::table;
    bool is_inline_ = false;
    bool borrowed_ = false;
    std::string file_;
    int line_ = 1;
    std::string key_;
    std::string path_;
    std::string value_;
    std::vector<Setting> children_;
};

/// A table's optional time, from 0 to `most`.
inline Duration duration_or(const Setting& table, std::string_view key, Duration fallback,
                            Duration most = milliseconds(5000)) {
    const Setting* setting = table.find(key);
    return setting != nullptr ? setting->quantity(Duration{}, most) : fallback;
}

} // namespace lcdqc
