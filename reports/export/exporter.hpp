#pragma once

#include "inspection/records/lot_state.hpp"

namespace lcdqc {

/// Takes lots one at a time, and keeps none of them. Its file appears only on `finish`.
class Exporter {
public:
    virtual ~Exporter() = default;
    virtual void add(const LotFile& file) = 0;
    virtual void finish() = 0;
};

/// With `decimal_comma`, cells are separated by semicolons, as Excel then expects.
std::unique_ptr<Exporter> csv_exporter(const std::string& path, bool decimal_comma);
std::unique_ptr<Exporter> xlsx_exporter(const std::string& path);
std::unique_ptr<Exporter> json_exporter(const std::string& path);
/// OpenHTF test records: a file for each attempt in a folder, or a line for each in one file.
std::unique_ptr<Exporter> openhtf_exporter(const std::string& path, bool is_folder);

} // namespace lcdqc
