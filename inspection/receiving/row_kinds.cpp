#include "inspection/receiving/row_kinds.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// "Total", "Grand total:", a spreadsheet's "A771 Total", or the asterisks that SAP marks one with.
bool says_total(const SheetCell& cell) {
    static const Words latin =
        split("total totals subtotal ttl sum summe gesamt gesamtsumme "
              "zwischensumme endsumme ergebnis gesamtergebnis übertrag forward",
              " ");
    static const Words chinese =
        split("合计 合計 小计 小計 总计 總計 总数 總數 汇总 匯總 共计 共計 承前页 过次页", " ");
    const std::string text = folded(cell.text.substr(0, 200));
    const Words words = split(text, " ");
    const std::string whole = keyword(text);
    return (!text.empty() && text.find_first_not_of('*') == std::string::npos) ||
           contains(latin, keyword(words.front())) || contains(latin, keyword(words.back())) ||
           std::ranges::any_of(chinese, [&](const std::string& word) {
               return whole.starts_with(word) || whole.ends_with(word);
           });
}

} // namespace

bool is_total(const SheetRow& row, const ListColumns& columns) {
    using enum ListField;
    const auto lacks = [&](ListField field) {
        const SheetCell& cell = columns.cell(row, field);
        return cell.text.empty() || (field == lot && cell.merged);
    };
    if (says_total(columns.cell(row, lot)) || says_total(columns.cell(row, carton))) {
        return true;
    }
    // A supplier's name or a description may have the word too, but in a row that is complete.
    const bool is_partial =
        (columns.has(module) && lacks(module)) || (lacks(lot) && lacks(date_code));
    return is_partial && std::ranges::any_of(row.cells, [&](const SheetCell& cell) {
               return says_total(cell) && (&cell != &columns.cell(row, supplier) || lacks(module));
           });
}

bool is_cancelled(std::string_view status) {
    return contains({"cancelled", "canceled", "void", "voided", "storniert", "abgebrochen", "作废",
                     "作廢", "已作废", "已取消", "取消"},
                    keyword(status));
}

bool is_expected(std::string_view status) {
    return contains(
        {"draft", "waiting", "ready", "entwurf", "wartend", "bereit", "草稿", "暂存", "暫存"},
        keyword(status));
}

bool is_return(const SheetRow& row) {
    static const Words kinds =
        split("return purchasereturn returntosupplier returntovendor retoure rücklieferung "
              "退货 退貨 退料 采购退货 採購退貨 采购退料 退货单 退貨單 采购退货单 采购退料单",
              " ");
    // Odoo numbers what leaves the stores as WH/OUT/00004.
    return std::ranges::any_of(row.cells, [](const SheetCell& cell) {
        return cell.text.size() < 40 && (contains(kinds, keyword(cell.text)) ||
                                         cell.text.find("/OUT/") != std::string::npos);
    });
}

bool is_ditto(std::string_view text) {
    return text.size() < 10 &&
           contains({"\"", "〃", "”", "′′", "-do-", "do.", "ditto", "dito", "dto.", "同上"},
                    folded(text));
}

Movement movement_of(const std::string& type) {
    // 105 and 109 only release what 103 and 107 have already brought in.
    return contains({"", "S", "101", "103", "107", "501", "503", "505", "511"}, type)
               ? Movement::receipt
           : contains({"H", "102", "104", "108", "502", "504", "506", "512"}, type)
               ? Movement::reversal
               : Movement::other;
}

} // namespace lcdqc
