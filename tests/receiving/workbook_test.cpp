#include "tests/receiving/lists.hpp"
#include "tests/support/process.hpp"
#include "tests/support/zip_file.hpp"

#include <xlsxwriter.h>

namespace lcdqc::test {
namespace {

/// Written by libxlsxwriter, which is tested against Excel's own files.
class TestWorkbook {
public:
    TestWorkbook() : book_(workbook_new(scratch_.path("w.xlsx").c_str())) {}

    /// Rows of text, with commas between the cells. An empty cell is not written.
    lxw_worksheet* sheet(const char* name, const Words& rows) {
        lxw_worksheet* added = workbook_add_worksheet(book_, name);
        for (lxw_row_t row = 0; row < rows.size(); ++row) {
            const Words cells = split(substituted(rows[row], "@", lt1602), ",");
            for (std::size_t column = 0; column < cells.size(); ++column) {
                worksheet_write_string(added, row, static_cast<lxw_col_t>(column),
                                       cells[column].c_str(), nullptr);
            }
        }
        return added;
    }
    lxw_format* format(const char* code) {
        lxw_format* added = workbook_add_format(book_);
        format_set_num_format(added, code);
        return added;
    }
    std::string bytes() {
        workbook_close(book_);
        return contents_of(scratch_.path("w.xlsx"));
    }

private:
    Scratch scratch_;
    lxw_workbook* book_;
};

std::string text_row(const std::string& cells) {
    std::string xml;
    for (const auto& cell : split(cells, ",")) {
        xml += "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
    }
    return xml;
}

std::string repeated(const std::string& text, std::size_t times) {
    std::string all;
    all.reserve(text.size() * times);
    while (times-- > 0) {
        all += text;
    }
    return all;
}

} // namespace

TEST_CASE("a workbook's numbers and dates are read as its formats show them") {
    TestWorkbook book;
    lxw_worksheet* sheet =
        book.sheet("List", {"Part,Vendor,Lot,Qty,Date,PO", "@,A", "@,A", "@,A", "@,A"});
    lxw_format* short_date = book.format("");
    format_set_num_format_index(short_date, 14);
    worksheet_write_number(sheet, 1, 2, 731, book.format("000000"));
    worksheet_write_number(sheet, 1, 3, 165'000, book.format("#,##0"));
    worksheet_write_number(sheet, 1, 4, 46085.75, book.format("m/d/yy h:mm"));
    worksheet_write_number(sheet, 1, 5, 4'500'001'234'567, nullptr);
    worksheet_write_number(sheet, 2, 2, 7, book.format("\"A\"00\\-00"));
    worksheet_write_number(sheet, 2, 3, 1.2, book.format("0.000 \"KPCS\""));
    worksheet_write_number(sheet, 2, 4, 46085, short_date);
    worksheet_write_number(sheet, 3, 2, 46094, book.format("yyyymmdd"));
    worksheet_write_formula_num(sheet, 3, 3, "=3*55", book.format("0.000"), 165.00000000000003);
    worksheet_write_number(sheet, 3, 4, 46085, book.format("[$-804]yyyy\"年\"m\"月\"d\"日\""));
    worksheet_write_number(sheet, 4, 2, 12.1, book.format("0.00"));
    worksheet_write_number(sheet, 4, 3, 8, book.format("_ * #,##0_ ;_ * \\-#,##0_ "));
    CHECK(reading_of(book.bytes()) ==
          "@ A 000731 165000 4500001234567 2026-03-04; @ A A00-07 1200 2026-03-04; "
          "@ A 20260313 165 2026-03-04; @ A 12.10 8");
}

TEST_CASE("a merged cell stands for all its rows, but a merged quantity counts once") {
    TestWorkbook book;
    lxw_worksheet* sheet =
        book.sheet("装箱单", {"", "箱号,型号,供应商,批号,数量", ",,,,订单,实发", "1,,,,500,200",
                              "2,,,,,100", "3,@,甲,B2,80,", "4,@,甲,B2,,"});
    const auto merge = [&](lxw_row_t top, lxw_col_t left, lxw_row_t bottom, lxw_col_t right,
                           const std::string& text) {
        worksheet_merge_range(sheet, top, left, bottom, right, text.c_str(), nullptr);
    };
    merge(0, 0, 0, 5, "三月到货 " + lt1602);
    merge(1, 0, 2, 0, "箱号");
    merge(1, 4, 1, 5, "数量");
    merge(3, 1, 4, 1, lt1602);
    merge(3, 2, 4, 2, "甲");
    merge(3, 3, 4, 3, "A1");
    merge(5, 5, 6, 5, "80");
    merge(7, 0, 7, 5, "备注：" + lt1602 + " 共 380 片");
    CHECK(reading_of(book.bytes()) == "@ 甲 A1 300 200+100; @ 甲 B2 80");
}

TEST_CASE("sheets with one layout are all read, and the others are listed") {
    TestWorkbook book;
    book.sheet("Cover", {"Goods received", "Prepared by,Stores"});
    book.sheet("March", {"Part,Vendor,Lot,Qty", "@,A,1,8"});
    book.sheet("April", {"April", "Part,Vendor,Lot,Qty", "@,A,2,9"});
    book.sheet("Prices", {"Part,Price", "@,4.20"});
    worksheet_hide(book.sheet("Old", {"Part,Vendor,Lot,Qty", "@,A,0,7"}));
    const auto list = list_from(book.bytes());
    CHECK(lots_in(list) == "@ A 1 8; @ A 2 9");
    CHECK(list.account.skipped_rows.size() == 3);
}

TEST_CASE("a revised sheet or row is not added to the one that it replaces") {
    TestWorkbook book;
    book.sheet("Original", {"Part,Vendor,Lot,Qty", "@,A,1,300"});
    lxw_worksheet* revised = book.sheet("Revised", {"Part,Vendor,Lot,Qty", "@,A,1", "@,A,1,280"});
    lxw_format* struck = book.format("0");
    format_set_font_strikeout(struck);
    worksheet_write_number(revised, 1, 3, 300, struck);
    const std::string bytes = book.bytes();
    CHECK_THAT(reading_of(bytes), has("[--sheet Original | --sheet Revised | --add-up]"));
    CHECK(lots_in(read_receiving_list({"w", bytes, "", "Revised"}, factory_names())) ==
          "@ A 1 280");
}

TEST_CASE("two lists in one workbook are refused until one is named") {
    TestWorkbook book;
    book.sheet("Invoice", {"Part,Vendor,Lot,Qty,Price", "@,A,1,9,4"});
    book.sheet("Packing list", {"Part,Vendor,Lot,Qty", "@,A,1,8"});
    const std::string bytes = book.bytes();
    CHECK_THAT(reading_of(bytes), has("[--sheet Invoice | --sheet 'Packing list']"));
    CHECK(lots_in(read_receiving_list({"w", bytes, "", "packing list"}, factory_names())) ==
          "@ A 1 8");
}

TEST_CASE("workbooks as other programs write them are read") {
    const std::string top =
        "<row>" + text_row("Part,Vendor,Lot,Date,Qty") + "</row><row>" + text_row(lt1602);
    auto parts = workbook_parts(top + "<c t='s'><v>0</v></c><c t='str'><f>A1</f><v>007</v></c><c "
                                      "s='0'><v>44632</v></c><c><v>1.65E2</v></c></row>");
    parts["xl/sharedStrings.xml"] = "<x:sst "
                                    "xmlns:x='x'><x:si><x:r><x:t>R&amp;</x:t></x:r><x:r><x:t>D</"
                                    "x:t></x:r><x:rPh><x:t>ruby</x:t></x:rPh></x:si></x:sst>";
    parts["xl/styles.xml"] =
        "<styleSheet><cellStyleXfs><xf numFmtId='0'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf "
        "numFmtId='31'/></cellXfs></styleSheet>";
    parts["xl/worksheets/sheet1.xml"] =
        replaced(parts["xl/worksheets/sheet1.xml"], "s='0'", "s='1'");
    parts["xl/workbook.xml"] =
        replaced(parts["xl/workbook.xml"], "<sheets>", "<workbookPr date1904='1'/><sheets>");
    CHECK(reading_of(zip_of(parts)) == "@ R&D 007 165 2026-03-13");

    const auto with_cells = [&](const std::string& cells) {
        return reading_of(zip_of(workbook_parts(top + text_row("A") + cells + "</row>")));
    };
    CHECK_THAT(with_cells("<c><v>1</v></c><c/><c><f>2*80</f><v/></c>"),
               has("sheet Sheet1, row 2, column Qty") && has("result was not saved"));
    CHECK_THAT(with_cells("<c><v>123456789012345680</v></c><c/><c><v>8</v></c>"),
               has("has rounded"));
    CHECK_THAT(reading_of(zip_of({{"content.xml", "<a/>"}})), has("no .xlsx workbook"));
    CHECK_THAT(reading_of(zip_of(parts).substr(0, 400)), has("damaged"));
    CHECK_THAT(reading_of("\xD0\xCF\x11\xE0"), has("old .xls"));
}

TEST_CASE("a workbook past a limit is refused, by the name of that limit") {
    const Scratch home;
    const auto complaint = [&](const std::map<std::string, std::string>& parts) {
        home.write("w.xlsx", zip_of(parts));
        const Finished run = run_lcdqc(home, {"lot", "import", "w.xlsx", "--dry-run"});
        CHECK(run.status == 2);
        return run.err;
    };
    const std::string one = "<row r='1'><c r='A1'><v>1</v></c></row>";
    auto large = workbook_parts(repeated("<row spans='" + std::string(1000, '1') + "'/>", 40'000));
    large["xl/styles.xml"] = large["xl/worksheets/sheet1.xml"];
    CHECK_THAT(complaint(large), has("limit of 64 MiB"));
    CHECK_THAT(complaint(workbook_parts("<row><c r='XFD1'><v>1</v></c></row>")),
               has("limit of 256 columns"));
    CHECK_THAT(complaint(workbook_parts(repeated("<row><c r='IV1'><v>1</v></c></row>", 4000))),
               has("limit of 1000000 cells"));
    CHECK_THAT(complaint(workbook_parts(repeated("<row><c><v>1</v></c></row>", 25'001))),
               has("limit of 25000 rows"));
    CHECK_THAT(complaint(workbook_parts(one + repeated("<mergeCell ref='A1:XFD1048576'/>", 4000))),
               has("limit of 1000000 cells"));
    CHECK_THAT(complaint(workbook_parts(repeated("<a>", 500'000))), has("out of memory"));

    auto parts = workbook_parts(repeated("<row><c t='s'><v>0</v></c></row>", 1000));
    parts["xl/sharedStrings.xml"] = "<sst><si><t>" + std::string(30'000, 'x') + "</t></si></sst>";
    CHECK_THAT(complaint(parts), has("bytes of text"));
    parts["xl/sharedStrings.xml"] = "<!DOCTYPE a [<!ENTITY b 'c'>]><sst/>";
    CHECK_THAT(complaint(parts), has("DOCTYPE"));
}

} // namespace lcdqc::test
