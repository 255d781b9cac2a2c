#include "inspection/tables/cell_format.hpp"

#include "inspection/text/dates.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace lcdqc {

CellFormat::CellFormat(std::string_view code) {
    // Only the first section counts: the others are for negative numbers, zero and text.
    code = code.substr(0, 255);
    while (!code.empty() && code[0] != ';') {
        const char symbol = is_letter(code[0]) ? static_cast<char>(code[0] | 0x20) : code[0];
        std::size_t length = 1;
        if (symbol == '"' || symbol == '[') {
            const auto close = std::min(code.find(symbol == '"' ? '"' : ']', 1), code.size());
            length = close + 1;
            pieces_.push_back(
                {.literal = symbol == '"' ? std::string(code.substr(1, close - 1)) : ""});
        } else if (symbol == '\\' || symbol == '_' || symbol == '*') {
            length = 2;
            pieces_.push_back({.literal = symbol == '\\' ? std::string(code.substr(1, 1)) : ""});
        } else if (folded(code.substr(0, 7)) == "general") {
            length = 7;
            pieces_.push_back({'#'});
        } else if (std::string_view("0#?.,%@eymdhs").find(symbol) == std::string_view::npos) {
            pieces_.push_back({.literal = std::string(1, code[0])});
        } else if (!pieces_.empty() && pieces_.back().symbol == symbol) {
            ++pieces_.back().count;
        } else {
            pieces_.push_back({symbol});
        }
        code.remove_prefix(std::min(length, code.size()));
    }
}

CellFormat CellFormat::built_in(int id) {
    // 27 to 36 and 50 to 58 are East Asian dates, all but the times of day among them.
    const bool is_date = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 ||
                         (id >= 50 && id <= 54) || id == 57 || id == 58;
    return CellFormat(is_date ? "yyyy-mm-dd" : id == 2 ? "0.00" : "");
}

std::size_t CellFormat::count_of(char symbol) const {
    std::size_t count = 0;
    for (const Piece& piece : pieces_) {
        count += piece.symbol == symbol ? piece.count : 0;
    }
    return count;
}

std::string CellFormat::date_text(const std::string& iso) const {
    std::string text;
    for (const Piece& piece : pieces_) {
        const std::string two = iso.substr(piece.symbol == 'm' ? 5 : 8, 2);
        if (piece.symbol == 'y') {
            text += piece.count > 2 ? iso.substr(0, 4) : iso.substr(2, 2);
        } else if ((piece.symbol == 'm' || piece.symbol == 'd') && piece.count <= 2) {
            text += two.substr(piece.count == 1 && two[0] == '0' ? 1 : 0);
        } else if (piece.symbol == 0 || piece.symbol == '.') {
            text += piece.symbol == 0 ? piece.literal : ".";
        } else {
            return iso; // Names of months and days depend on the reader's language.
        }
    }
    return trimmed(text);
}

std::string CellFormat::code_text(std::string digits) const {
    std::size_t places = count_of('0');
    digits.insert(0, places - std::min(places, digits.size()), '0');
    std::string text;
    for (const Piece& piece : pieces_) {
        places -= piece.symbol == '0' ? piece.count : 0;
        // Digits that the format has no place for go with its first ones.
        const std::size_t taken = piece.symbol == '0' ? digits.size() - places : 0;
        text += piece.literal + digits.substr(0, taken);
        digits.erase(0, taken);
    }
    return trimmed(text);
}

std::string CellFormat::amount_text(std::string number) const {
    std::string before;
    std::string after;
    std::size_t decimals = 0;
    char last = 0;
    for (const Piece& piece : pieces_) {
        decimals = last == '.' && piece.symbol == '0' ? piece.count : decimals;
        last = piece.symbol == 0 ? last : piece.symbol;
        (last == 0 ? before : after) += piece.literal;
    }
    if (decimals > 0 && number.find('e') == std::string::npos) {
        number += number.find('.') == std::string::npos ? "." : "";
        number.resize(std::max(number.size(), number.find('.') + 1 + decimals), '0');
    }
    // A comma after the last digit shows the number in thousands, which its words then speak of.
    return last == ',' || last == 0 ? number : trimmed(before + number + after);
}

SheetCell CellFormat::cell(std::string_view stored, bool from_1904) const {
    double value = 0;
    const auto [end, error] = std::from_chars(stored.data(), stored.data() + stored.size(), value);
    if (error != std::errc() || end != stored.data() + stored.size() || !std::isfinite(value)) {
        return {trimmed(stored)};
    }
    const double day = value + (from_1904 ? 1462 : 0);
    if (count_of('y') + count_of('d') > 0 && day >= 25'569 && day < 100'000) {
        const int whole = static_cast<int>(day);
        return {date_text(date_of_day_number(whole)), SheetCell::Kind::date, false, whole};
    }
    // A spreadsheet keeps 15 digits. The rest is noise from binary fractions.
    const std::string number = fmt::format("{:.15g}", value);
    const bool is_code = count_of('0') > 0 && std::ranges::all_of(pieces_, [](const Piece& piece) {
                             return piece.symbol == 0 || piece.symbol == '0';
                         });
    const bool has_time = count_of('y') + count_of('d') + count_of('h') + count_of('s') > 0;
    return {has_time                       ? number
            : is_code && is_digits(number) ? code_text(number)
                                           : amount_text(number),
            SheetCell::Kind::number};
}

} // namespace lcdqc
