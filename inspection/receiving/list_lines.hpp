#pragma once

#include "inspection/receiving/conventions.hpp"
#include "inspection/records/lot.hpp"

namespace lcdqc {

/// One row's worth of a module.
struct ListLine {
    ListTable::Row row;
    std::string model;
    Receipt receipt; ///< With this row's cartons alone.
    int pieces = 0;  ///< Negative where it takes an earlier row back.
    bool shares_quantity =
        false; ///< Its quantity is a merged cell, which an earlier row has given.
};

struct ListLines {
    std::vector<ListLine> lines;
    std::vector<SkippedRow> skipped;
    std::vector<Phrase> warnings;
    std::vector<int> continued; ///< The rows whose empty cells were taken from the row above.
    std::set<ListField> from_title;
    std::map<std::size_t, std::vector<int>>
        borrowed; ///< The rows whose module another column gave.
};

/// Sorts a list's rows into lines of modules and all else. Throws InputError, naming the row, the
/// column and the cause.
ListLines read_lines(const ListTable& table, const ListColumns& columns, const ModuleNames& modules,
                     const ListChoices& choices);

} // namespace lcdqc
