#pragma once

#include "inspection/receiving/amounts.hpp"
#include "inspection/receiving/heading.hpp"
#include "inspection/receiving/module_names.hpp"
#include "inspection/tables/table_file.hpp"
#include "inspection/text/dates.hpp"

namespace lcdqc {

/// What a person says about a list, where the list itself leaves it open.
struct ListChoices {
    /// A heading or a column's letter for a field. "" leaves the field out.
    std::map<ListField, std::string> columns;
    std::string supplier;
    std::string lot; ///< For rows with neither a lot number nor a date code.
    int carton_size = 0;
    std::optional<DecimalMark> decimal;
    std::optional<DateOrder> dates;
    bool skip_unknown = false;
    bool add_up = false; ///< Rows that are just alike are cartons, and no repeats.

    /// From such as "quantity=Shipped". Throws InputError.
    void set_column(std::string_view assignment);
};

/// The part of a file that is the list: its headings, and the rows under them.
struct ListTable {
    struct Row {
        const Sheet* sheet;
        const SheetRow* cells;
    };

    Words headings;
    std::vector<ColumnHeading> meanings;
    /// Without ruled lines and repeats of the headings. They point into the sheets.
    std::vector<Row> rows;
    std::vector<const Sheet*> sheets;
    std::vector<int> dividers; ///< The numbers of those rows that were left out.

    /// Its heading, or its letter if that does not tell it from the others.
    [[nodiscard]] std::string label(std::size_t column) const;
    /// The option that gives a field this column.
    [[nodiscard]] std::string option(ListField field, std::size_t column) const;
    /// By heading or letter. Throws InputError.
    [[nodiscard]] std::size_t column_called(const std::string& name) const;
};

/// The sheets of a file, each with the row that reads best as a list's headings.
std::vector<Sheet> read_list_sheets(const TableFile& file, const ListChoices& choices);

/// From the one sheet that is a list, or from several with the same headings. Throws InputError.
ListTable list_table(const std::vector<Sheet>& sheets, const ModuleNames& modules);

/// What stands above a sheet's headings as "Supplier: Acme", or in two cells side by side.
std::map<ListField, SheetCell> title_fields(const Sheet& sheet);
/// The same of a row among the others. One file may hold several delivery notes, or group its rows.
std::map<ListField, SheetCell> title_fields(const SheetRow& row);

} // namespace lcdqc
