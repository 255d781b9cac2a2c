#pragma once

#include "inspection/production/line_tally.hpp"
#include "inspection/records/lot_state.hpp"

namespace lcdqc {

/// An order comes in parts, since it can have a million units: first itself, with both of these
/// null, and then each test and repair.
struct OrderPart {
    const OrderFile& file;
    std::string offline_since;
    const UnitRecord* test = nullptr; ///< Its `number` counts the order's tests.
    const Repair* repair = nullptr;

    [[nodiscard]] bool is_heading() const { return test == nullptr && repair == nullptr; }
};

/// What every exported row says of the lot or the order that it is from.
struct ExportOrigin {
    std::string lot_id;
    std::string module;
    std::string supplier;
    std::string lot;
    std::string order_id;
    bool simulated = false;
    std::string offline_since;
};
ExportOrigin origin_of(const LotFile& file);
ExportOrigin origin_of(const OrderPart& part);

/// Takes lots one at a time and then orders, and keeps none of them. Its file appears only on
/// `finish`.
class Exporter {
public:
    virtual ~Exporter() = default;
    virtual void add(const LotFile& file) = 0;
    virtual void add(const OrderPart& part) = 0;
    virtual void finish() = 0;
};

/// With `decimal_comma`, cells are separated by semicolons, as Excel then expects.
std::unique_ptr<Exporter> csv_exporter(const std::string& path, bool decimal_comma);
std::unique_ptr<Exporter> xlsx_exporter(const std::string& path);
std::unique_ptr<Exporter> json_exporter(const std::string& path);
/// OpenHTF test records: a file for each attempt in a folder, or a line for each in one file.
std::unique_ptr<Exporter> openhtf_exporter(const std::string& path, bool is_folder);

} // namespace lcdqc
