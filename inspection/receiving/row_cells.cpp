#include "inspection/receiving/row_cells.hpp"

namespace lcdqc {

InputError RowCells::placed(const InputError& error, ListField field) const {
    Words options = error.options();
    if (field > ListField::quantity && options.empty()) {
        options.push_back("--column " + name_of(field) + "=");
    }
    const std::string column =
        columns.has(field) ? table.label(columns.of.at(field)) : name_of(field);
    return InputError(say("{}: {}", say("{}, column {}", place(), column), error.message()),
                      options);
}

} // namespace lcdqc
