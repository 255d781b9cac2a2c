#include "station/workflow/importing.hpp"

#include "inspection/spec/catalogue.hpp"
#include "reports/content/left_out.hpp"
#include "station/workflow/deliveries.hpp"
#include "station/workflow/lot_change.hpp"
#include "station/workflow/module_library.hpp"
#include "station/workflow/part_numbers.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// Takes the lot to be an earlier one of this likeness, if no other row has that one.
void recognise(ListedLot& lot, Likeness likeness, std::set<std::string>& taken,
               ListAccount& account) {
    const LotRequest& request = lot.request;
    const auto fits = [&](const EarlierLot& each) {
        return likeness_to(each, request.receipt) == likeness &&
               (likeness == Likeness::same ||
                (!taken.contains(each.id) && each.receipt.resubmits.empty()));
    };
    const auto has_size = [&](const EarlierLot& each) {
        return each.size == request.size || each.size_received == request.size;
    };
    const auto first = std::ranges::find_if(lot.earlier, fits);
    if (lot.known || first == lot.earlier.end()) {
        return;
    }
    const auto found = std::find_if(first, lot.earlier.end(),
                                    [&](const auto& each) { return fits(each) && has_size(each); });
    if (found == lot.earlier.end()) {
        throw InputError(
            joined({say("this lot was already received, as {}, but with {} units instead of {}.",
                        first->id, first->size, request.size),
                    say("A further delivery needs its own order or date.")},
                   " "));
    }
    if (!taken.insert(found->id).second) {
        throw InputError(say("another row has the same lot, under another name for its supplier. "
                             "Make them one row."));
    }
    if (likeness == Likeness::unsure) {
        account.warnings.push_back(say("{}: this is taken to be {}. Only one of the two has an "
                                       "order or a date, so check that it is "
                                       "not a further delivery.",
                                       lot.place, found->words()));
    }
    lot.known = true;
    lot.id = found->id;
    lot.earlier.erase(found, lot.earlier.end());
}

Table lots_table(const std::vector<ListedLot>& lots) {
    Table table{{{say("Row"), 6, true},
                 {say("Module"), 17},
                 {say("Supplier"), 15},
                 {say("Supplier's lot"), 12},
                 {say("Quantity"), 11, true},
                 {say("Order and date"), 14},
                 {say("Result"), 25}}};
    for (const auto& lot : lots) {
        const Receipt& receipt = lot.request.receipt;
        table.add({row_ranges(lot.rows), lot.request.spec->model, receipt.supplier,
                   receipt.lot_number,
                   receipt.cartons.size() > 1
                       ? say("{} in {} {carton|cartons}", lot.request.size, receipt.cartons.size())
                       : Phrase(lot.request.size),
                   joined({receipt.purchase_order, receipt.received}, ", "),
                   lot.known        ? say("already received, as {}", lot.id)
                   : lot.id.empty() ? say("would open: {}", lot.plan)
                                    : say("opened as {}", lot.id)},
                  lot.known ? Tone::faint : Tone::plain);
    }
    return table;
}

} // namespace

CheckedList check_receiving_list(const Database& database, const std::string& modules_folder,
                                 const TableFile& file, const ListChoices& choices) {
    const Catalogue catalogue = catalogue_of(database, modules_folder);
    const SupplierNames names(database);
    const ReceivingList read =
        read_receiving_list(file, module_names(database, modules_folder), choices);
    CheckedList list{.account = read.account};
    std::map<std::string, std::shared_ptr<const ModuleSpec>> specs;
    for (const auto& each : read.deliveries) {
        auto& spec = specs[each.model];
        spec = spec ? spec : std::make_shared<const ModuleSpec>(catalogue.find(each.model));
        list.lots.push_back(
            {each.place, each.rows,
             LotRequest{
                 .spec = spec, .receipt = each.receipt, .size = each.quantity, .further = true},
             "", false, lots_numbered(database, names, each.receipt, each.model)});
    }
    std::set<std::string> taken;
    for (const Likeness likeness : {Likeness::same, Likeness::unsure}) {
        for (auto& lot : list.lots) {
            at_place(lot.place, [&] { recognise(lot, likeness, taken, list.account); });
        }
    }
    std::set<std::string> suppliers;
    for (auto& lot : list.lots) {
        if (lot.known) {
            continue;
        }
        lot.plan = at_place(lot.place,
                            [&] { return propose_lot(database, lot.request).lot.plan.summary(); });
        const bool is_first = suppliers.insert(names.key(lot.request.receipt.supplier)).second;
        if (const Phrase warning = is_first || !lot.earlier.empty()
                                       ? receipt_warning(database, lot.request)
                                       : Phrase();
            !warning.empty()) {
            list.account.warnings.push_back(say("{}: {}", lot.place, warning));
        }
    }
    return list;
}

void open_listed_lots(Session& session, std::vector<ListedLot>& lots) {
    std::vector<ListedLot> opened = lots;
    close_abandoned_attempts(session);
    Database::Transaction transaction(session.db);
    for (auto& lot : opened) {
        if (!lot.known) {
            lot.id =
                at_place(lot.place, [&] { return open_lot(session, transaction, lot.request); });
        }
    }
    transaction.commit();
    lots = std::move(opened);
}

Document receiving_sheet(const CheckedList& list) {
    const ListAccount& account = list.account;
    Document sheet;
    for (const auto& warning : account.warnings) {
        sheet.add(Paragraph{warning, Tone::warning});
    }
    sheet.add(list.lots.empty() ? Block(Paragraph{say("No lots.")}) : Block(lots_table(list.lots)));
    sheet.add(Heading{say("Columns read")});
    Facts columns;
    for (const auto& [field, heading] : account.columns) {
        columns.add(title_of(field), heading);
    }
    sheet.add(columns);
    for (const auto& note : account.notes) {
        sheet.add(Paragraph{note});
    }
    add_left_out(sheet, account.ignored_columns, account.skipped_rows);
    return sheet;
}

} // namespace lcdqc
