#pragma once

#include "inspection/receiving/list_table.hpp"

namespace lcdqc {

/// Which column gives which field.
struct ListColumns {
    std::map<ListField, std::size_t> of;
    /// Other columns that hold a known module, unless a person has named the module's column.
    std::vector<std::size_t> also_modules;
    /// Fields that two columns could give. They have no column in `of`.
    std::vector<InputError> doubts;

    [[nodiscard]] bool has(ListField field) const { return of.contains(field); }
    [[nodiscard]] bool uses(std::size_t column) const;
    /// An empty cell for a field that has no column.
    [[nodiscard]] const SheetCell& cell(const SheetRow& row, ListField field) const;
};

/// By the person's choices, and else by headings and contents. Throws InputError only for a choice
/// that names no column.
ListColumns choose_columns(const ListTable& table, const ModuleNames& modules,
                           const ListChoices& choices);

/// The models that a cell names, whole or within its text.
Words modules_in(const SheetCell& cell, const ModuleNames& modules);

} // namespace lcdqc
