#include "station/workflow/importing.hpp"

#include "inspection/spec/catalogue.hpp"
#include "inspection/text/dates.hpp"
#include "inspection/text/table.hpp"
#include "station/workflow/lot_change.hpp"

namespace lcdqc {
namespace {

TableLayout receiving_layout() {
    return {
        .columns = {{"module",
                     {"model", "part", "part number", "part no", "p/n", "item", "item number",
                      "material", "型号", "型號", "料号", "料號"}},
                    {"supplier", {"vendor", "supplier name", "vendor name", "供应商", "供應商"}},
                    {"lot",
                     {"lot number", "lot no", "batch", "batch number", "batch no", "批号", "批號"}},
                    {"quantity",
                     {"size", "qty", "lot size", "pieces", "pcs", "quantity pcs", "qty pcs",
                      "qty received", "数量", "數量"}},
                    {"po",
                     {"purchase order", "po number", "po no", "order", "采购单号", "採購單號"}},
                    {"date_code", {"d/c", "周期", "週期"}},
                    {"received",
                     {"date", "date received", "received date", "receipt date", "日期", "收货日期",
                      "收貨日期"}}},
        .key_columns = {"module", "supplier", "lot", "quantity"},
        .most_rows = 2000};
}

std::string lot_number_in(const std::string& cell) {
    const std::string lower = folded(cell);
    if (lower.find("e+") != std::string::npos &&
        lower.find_first_not_of("0123456789.,e+") == std::string::npos) {
        throw InputError(
            say("\"{}\" is a long number that a spreadsheet has rounded. Format the column as "
                "text, and export it again.",
                cell));
    }
    // Excel needs ="007" or '007 to keep leading zeros, and some systems export them that way.
    const bool wrapped_up = cell.size() > 3 && cell.starts_with("=\"") && cell.ends_with('"');
    return required_text(wrapped_up ? cell.substr(2, cell.size() - 3)
                                    : cell.substr(cell.starts_with('\'') ? 1 : 0),
                         say("The lot number"), 100);
}

int quantity_in(const std::string& cell) {
    std::string number = folded(required_text(cell, say("Quantity")));
    for (const std::string_view unit : {"pieces", "pcs", "pc", "ea"}) {
        number.resize(number.size() - (number.ends_with(unit) ? unit.size() : 0));
    }
    return parse_count(number, 2, LotSize::most);
}

/// Fills in what the database already knows of the lot, or else the plan that it would get.
void look_up(const Database& database, const SupplierNames& names, ListedLot& lot) {
    const LotRequest& request = lot.request;
    const auto earlier = lots_numbered(database, names, request.receipt, request.spec->model);
    if (earlier.empty()) {
        lot.plan = propose_lot(database, request).lot.plan.summary();
        return;
    }
    lot.known = true;
    lot.id = earlier.front().id;
    if (const int size = earlier.front().size;
        size != request.size && earlier.front().size_received != request.size) {
        throw InputError(
            say("this lot was already received, as {}, but with {} units instead of {}.", lot.id,
                size, request.size));
    }
}

} // namespace

std::vector<ListedLot> check_receiving_list(const Database& database,
                                            const std::string& modules_folder,
                                            const std::string& file, std::string_view text) {
    const Catalogue catalogue(modules_folder);
    const SupplierNames names(database);
    std::map<std::string, std::shared_ptr<const ModuleSpec>> specs;
    std::map<std::string, int> rows_by_lot;
    std::set<std::string> suppliers;
    std::vector<ListedLot> lots;
    for (const auto& row : read_table(file, text, receiving_layout())) {
        auto& spec = specs[row.text("module")];
        spec = spec ? spec : row.parse("module", [&](const auto& cell) {
            return std::make_shared<const ModuleSpec>(
                catalogue.find(required_text(cell, say("Module"))));
        });
        const Receipt receipt{
            row.parse("supplier",
                      [](const auto& cell) { return required_text(cell, say("The supplier")); }),
            row.parse("lot", lot_number_in), row.text("po"), row.text("date_code"),
            row.parse("received",
                      [](const auto& cell) { return cell.empty() ? cell : parse_date(cell); })};
        lots.push_back(
            {row.number(), LotRequest{spec, receipt, row.parse("quantity", quantity_in)}});
        at_place(row.place(), [&] {
            const std::string key =
                join({names.key(receipt.supplier), spec->model, folded(receipt.lot_number)}, "\n");
            if (const auto [first, is_new] = rows_by_lot.emplace(key, row.number()); !is_new) {
                throw InputError(
                    say("row {} has the same lot. Make them one row, with the whole quantity.",
                        first->second));
            }
            look_up(database, names, lots.back());
        });
        if (suppliers.insert(names.key(receipt.supplier)).second) {
            lots.back().warning = receipt_warning(database, lots.back().request);
        }
    }
    return lots;
}

void open_listed_lots(Session& session, std::vector<ListedLot>& lots) {
    std::vector<ListedLot> opened = lots;
    close_abandoned_attempts(session);
    Database::Transaction transaction(session.db);
    for (auto& lot : opened) {
        if (!lot.known) {
            lot.id = at_place(say("row {}", lot.row),
                              [&] { return open_lot(session, transaction, lot.request); });
        }
    }
    transaction.commit();
    lots = std::move(opened);
}

Document receiving_sheet(const std::vector<ListedLot>& lots) {
    Table table{{{say("Row"), 6, true},
                 {say("Module"), 20},
                 {say("Supplier"), 17},
                 {say("Supplier's lot"), 14},
                 {say("Quantity"), 10, true},
                 {say("Received"), 13},
                 {say("Result"), 28}}};
    for (const auto& lot : lots) {
        const Receipt& receipt = lot.request.receipt;
        table.add({lot.row, lot.request.spec->model, receipt.supplier, receipt.lot_number,
                   lot.request.size, receipt.received,
                   lot.known        ? say("already received, as {}", lot.id)
                   : lot.id.empty() ? say("would open: {}", lot.plan)
                                    : say("opened as {}", lot.id)},
                  lot.known ? Tone::faint : Tone::plain);
    }
    Document sheet;
    for (const auto& lot : lots) {
        if (!lot.warning.empty()) {
            sheet.add(Paragraph{say("{}: {}", say("row {}", lot.row), lot.warning), Tone::warning});
        }
    }
    sheet.add(lots.empty() ? Block(Paragraph{say("No lots.")}) : Block(table));
    return sheet;
}

} // namespace lcdqc
