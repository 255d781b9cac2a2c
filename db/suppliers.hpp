#pragma once

#include "db/record.hpp"
#include "inspection/sampling/supplier_history.hpp"

namespace lcdqc {

/// What a record about one supplier's deliveries of one module is filed under.
std::string supplier_topic(std::string_view supplier, std::string_view model);

Entry entry_for(const SupplierAction& action);

/// The suppliers on record, and which of their names QA has merged.
class SupplierNames {
public:
    explicit SupplierNames(const RecordSource& source);

    /// The same for every name of one supplier.
    [[nodiscard]] std::string key(std::string_view name) const;
    /// The name that this one was merged into, or itself.
    [[nodiscard]] std::string shown(const std::string& name) const;
    /// Those that have records. None for a supplier that never delivered this model.
    [[nodiscard]] Words topics(std::string_view name, std::string_view model) const;
    /// Every name that a lot or a word of QA's bears, folded.
    [[nodiscard]] Words all() const;
    [[nodiscard]] bool knows(std::string_view name) const;

private:
    std::map<std::string, std::string> merged_; ///< From a `supplier_key` to a name as typed.
    Words topics_;
};

/// From the plant's history, as far as the source knows it.
Standing standing_of(const RecordSource& source, const SupplierNames& names,
                     std::string_view supplier, std::string_view model,
                     const SamplingScheme& of_spec);

EarlierLot earlier_lot(const RecordSource& source, const std::string& id);

/// The plant's lots by their suppliers' numbers, for looking up many. It reads each supplier once.
class LotNumbers {
public:
    explicit LotNumbers(const RecordSource& source) : source_(source), names_(source) {}

    /// The other lots of this one's supplier and module whose numbers have its letters and digits.
    Words alike(const std::string& id);

private:
    const RecordSource& source_;
    SupplierNames names_;
    std::map<std::string, std::multimap<std::string, std::string>> by_topic_;
};

/// The lots, other than cancelled ones, that were opened for this supplier's lot number. Unless it
/// was accepted, a lot whose number differs only in punctuation is one of them.
std::vector<EarlierLot> lots_numbered(const RecordSource& source, const SupplierNames& names,
                                      const Receipt& receipt, std::string_view model);

} // namespace lcdqc
