#pragma once

#include "inspection/records/stamp.hpp"
#include "inspection/spec/module_spec.hpp"

#include <map>
#include <memory>

namespace lcdqc {

constexpr int most_order_units = 10'000'000;

/// A record of an order itself, as against those of its units.
struct OrderEntry {
    enum class Kind {
        open,
        labels, ///< The serials from `first` to `units` are issued ahead, for labels.
        close
    };

    Stamp stamp;
    std::string order; ///< Its id.
    Kind kind = Kind::open;
    std::string number;
    std::string module;
    std::string spec; ///< Its digest.
    int units = 0;    ///< On opening: the good units that are wanted, or 0 for no limit.
    bool scanned_only = false;
    int first = 0;
};
template <>
struct Named<OrderEntry::Kind> {
    static constexpr std::array names{"open", "labels", "close"};
};

/// Units of one module that the line builds. Every one of them is tested.
struct Order {
    std::string id;
    std::string number; ///< The factory's own.
    std::shared_ptr<const ModuleSpec> spec;
    int quantity = 0;          ///< 0 for no limit.
    bool scanned_only = false; ///< A unit that was not scanned gets no serial from the station.
    Stamp opened;
    std::optional<Stamp> closed;
    std::map<int, int> labels; ///< The last and the first unit of each run of labels.

    /// Takes its next record.
    void add(const OrderEntry& entry);
    [[nodiscard]] int last_label() const { return labels.empty() ? 0 : labels.rbegin()->first; }
    /// Whether that unit's serial was issued ahead, for a label.
    [[nodiscard]] bool has_label(int position) const;
    /// The serial that the station issues to the unit with that number, such as K7F3X7M-00042.
    [[nodiscard]] std::string issued_serial(int position) const;
    /// That number again, or 0 for a serial of any other form.
    [[nodiscard]] int position_issued(std::string_view serial) const;
};

/// What QA has set for the production of one module.
struct LineRules {
    Stamp stamp;
    std::string module;
    int round_every = 1; ///< The cosmetic round is made on one new unit in so many.
    int retests = 2;     ///< How often a unit may be tested again after a repair.

    /// Such as "on one unit in 5".
    [[nodiscard]] Phrase round_words() const;
    [[nodiscard]] bool gives_round_to(int position) const {
        return (position - 1) % round_every == 0;
    }
};
// Each throws InputError.
int parse_order_units(std::string_view text);
int parse_round_every(std::string_view text);
int parse_retests(std::string_view text);

} // namespace lcdqc
