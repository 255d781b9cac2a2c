#pragma once

#include "inspection/receiving/list_columns.hpp"

namespace lcdqc {

/// One row of a receiving list, by field.
struct RowCells {
    const ListTable& table;
    const ListColumns& columns;
    ListTable::Row source{};
    /// Its own, or those that it takes from the row above or from the title.
    std::map<ListField, const SheetCell*> cells;

    [[nodiscard]] const SheetCell& own(ListField field) const {
        return columns.cell(*source.cells, field);
    }
    [[nodiscard]] bool lacks(ListField field) const { return cells.at(field)->text.empty(); }
    [[nodiscard]] Phrase place() const { return source.sheet->place(source.cells->number); }

    /// `parser(cell)`, with the row and the column put before any InputError.
    template <typename Parser>
    auto parse(ListField field, Parser parser) const {
        try {
            static_cast<void>(source.sheet->value_of(*cells.at(field)));
            return parser(*cells.at(field));
        } catch (const InputError& error) {
            throw placed(error, field);
        }
    }

    /// The error at this row and the field's column. One that can be done without may be left out.
    [[nodiscard]] InputError placed(const InputError& error, ListField field) const;
};

} // namespace lcdqc
