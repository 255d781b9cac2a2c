#include "inspection/tables/table_file.hpp"

#include "inspection/tables/delimited.hpp"
#include "inspection/tables/workbook.hpp"
#include "inspection/text/encoding.hpp"

namespace lcdqc {

TableFile load_table_file(const std::string& path, const std::string& encoding,
                          const std::string& sheet) {
    const std::size_t most =
        folded(path).ends_with(".xlsx") ? most_workbook_bytes : most_text_bytes;
    return {path, read_bytes(path, most), encoding, sheet};
}

std::vector<Sheet> read_sheets(const TableFile& file, const HeaderScore& score) {
    std::vector<Sheet> sheets;
    if (file.bytes.starts_with("PK\x03\x04")) {
        sheets = at_place(file.name, [&] { return read_workbook(file.bytes, file.sheet); });
    } else if (file.bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw InputError(say("{}: this is an old .xls workbook, or one with a password. Save it as "
                             ".xlsx with no password, or as CSV.",
                             file.name));
    } else if (!file.sheet.empty()) {
        throw InputError(say("{}: a text file has no sheets.", file.name));
    } else {
        sheets.push_back(read_delimited(file.name, file.bytes, file.encoding, score));
    }
    for (auto& sheet : sheets) {
        sheet.file = file.name;
        for (auto& row : sheet.rows) {
            for (auto& cell : row.cells) {
                // What was copied from a web page has no-break spaces.
                if (cell.text.find("\u00A0") != std::string::npos) {
                    cell.text = substituted(cell.text, "\u00A0", " ");
                }
            }
        }
        find_header(sheet, score);
    }
    return sheets;
}

InputError open_sheet(const std::vector<const Sheet*>& sheets) {
    Words names;
    Words options;
    for (const Sheet* sheet : sheets) {
        names.push_back(sheet->name);
        options.push_back("--sheet " + shell_word(sheet->name));
    }
    return InputError(
        say("{}: more than one sheet could be meant: {}.", sheets.front()->file, join(names)),
        options);
}

std::string row_ranges(const std::vector<int>& rows) {
    Words ranges;
    for (std::size_t first = 0, last = 0; first < rows.size(); first = ++last) {
        while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1) {
            ++last;
        }
        ranges.push_back(std::to_string(rows[first]) +
                         (last == first ? "" : "-" + std::to_string(rows[last])));
    }
    return shortened(join(ranges), 200);
}

SkippedRow skipped(const Sheet& sheet, const SheetRow& row, const Phrase& reason) {
    Words texts;
    for (const SheetCell& cell : row.cells) {
        if (!cell.text.empty() && !cell.merged && cell.kind != SheetCell::Kind::doubtful) {
            texts.push_back(substituted(cell.text, "\n", " "));
        }
    }
    return {sheet.name, row.number, shortened(join(texts, " | "), 60), reason};
}

} // namespace lcdqc
