#pragma once

#include "inspection/receiving/list_table.hpp"
#include "inspection/records/lot.hpp"

namespace lcdqc {

constexpr std::size_t most_listed_deliveries = 2000;

/// The rows of one supplier's lot that came under one order on one day.
struct ListedDelivery {
    Phrase place; ///< Of its first row.
    std::vector<int> rows;
    std::string model;
    Receipt receipt;
    int quantity = 0;
};

/// How a list was read: nothing in the file is used or left out without a word here.
struct ListAccount {
    std::map<ListField, std::string> columns;
    Words ignored_columns;
    std::vector<SkippedRow> skipped_rows;
    std::vector<Phrase> notes;
    std::vector<Phrase> warnings;
};

struct ReceivingList {
    std::vector<ListedDelivery> deliveries;
    ListAccount account;
};

/// Reads an ERP export, a distributor's order or a packing list. Throws InputError, which names
/// both readings wherever two remain.
ReceivingList read_receiving_list(const TableFile& file, const ModuleNames& modules,
                                  const ListChoices& choices = {});

/// The top of a list, for a person to choose its columns by.
struct ListPreview {
    Words headings; ///< A column's letter where its heading is empty or repeated.
    std::vector<Words> rows;
    std::map<ListField, std::size_t> columns; ///< As far as they can be told.
    Phrase doubt; ///< Why a field has none, where two columns could give it.
};

/// Throws InputError if the file has no table, or several.
ListPreview preview_list(const TableFile& file, const ModuleNames& modules, std::size_t rows);

} // namespace lcdqc
