#pragma once

#include "db/record.hpp"
#include "inspection/sampling/switching.hpp"

namespace lcdqc {

/// The key of one supplier's deliveries of one module. Case, width and spacing do not count.
std::string supplier_topic(std::string_view supplier, std::string_view model);

Entry entry_for(const SupplierAction& action);

/// Which supplier names QA has merged.
class SupplierNames {
public:
    explicit SupplierNames(const RecordSource& source);

    /// The same for every name of one supplier.
    [[nodiscard]] std::string key(std::string_view name) const;
    /// The name that this one was merged into, or itself.
    [[nodiscard]] std::string shown(const std::string& name) const;
    [[nodiscard]] Words topics(std::string_view name, std::string_view model) const;

private:
    std::map<std::string, std::string> merged_; ///< From a folded name to a name as typed.
};

/// Where a supplier's module stands, from the plant's history as far as the source knows it.
struct Standing {
    std::vector<Switching> classes;
    int lots_decided = 0;
};

Standing standing_of(const RecordSource& source, const SupplierNames& names,
                     std::string_view supplier, std::string_view model,
                     const std::vector<ClassAql>& classes);

struct EarlierLot {
    std::string id;
    LotStatus status;
};

/// Of a lot that this station or another has opened.
int size_of_lot(const RecordSource& source, const std::string& id);

/// The lots, other than cancelled ones, that were opened for this supplier's lot number.
std::vector<EarlierLot> lots_numbered(const RecordSource& source, const SupplierNames& names,
                                      const Receipt& receipt, std::string_view model);

} // namespace lcdqc
