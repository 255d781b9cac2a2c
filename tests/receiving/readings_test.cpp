#include "tests/receiving/lists.hpp"

namespace lcdqc::test {
namespace {

const std::string plain_header = "Part;Vendor;Lot;Qty;Unit;Price\n";

} // namespace

TEST_CASE("what came is preferred to what was ordered, and the supplier's batch to ours") {
    const auto list = list_from(
        "Item,Vendor,Batch,Vendor "
        "Batch,Qty,Shipped,Backorder\n@,Acme,0000004711,A771,1000,400,600\n@,Acme,,,50,,50\n");
    CHECK(lots_in(list) == "@ Acme A771 400");
    CHECK(list.account.ignored_columns == Words{"Batch", "Qty", "Backorder"});
    CHECK(list.account.skipped_rows.at(0).row == 3);
    CHECK(reading_of("Item,Vendor,Lot,Ordered,Shipped,Received\n@,Acme,1,500,400,390\n") ==
          "@ Acme 1 390");
    CHECK(reading_of("Item,Vendor,Lot,Ordered,Received\n@,Acme,1,46100,46094\n") ==
          "@ Acme 1 46094");
    CHECK(reading_of("Item,Vendor,Lot,Qty Shipped,Qty Received\n@,Acme,1,400,\n") ==
          "@ Acme 1 400");
    CHECK(reading_of("Item,Vendor,Lot,Qty,Shipped\n@,A,1,500,-\n@,A,2,500,-\n@,A,3,500,400\n") ==
          "@ A 3 400");
    CHECK(list_from("Item,Vendor,Lot,Qty,Shipped\n@,A,1,500,\nRES-1,A,2,9,9\n",
                    {.skip_unknown = true})
              .deliveries.empty());
    CHECK(reading_of("Artikel;Lieferant;Charge;Bestellmenge;Liefermenge\n@;Acme;1;500;400\n") ==
          "@ Acme 1 400");
}

TEST_CASE("two columns that could give a field are both named, with the option for each") {
    const std::string twice = "Item,Vendor,Lot,Qty,Quantity\n@,Acme,1,500,400\n";
    CHECK_THAT(reading_of(twice), has("[--column quantity=Qty | --column quantity=Quantity]"));
    CHECK(reading_of(twice, with_column("quantity=Quantity")) == "@ Acme 1 400");
    CHECK(reading_of(replaced(twice, "500", "400")) == "@ Acme 1 400");
    CHECK_THAT(reading_of(replaced(twice, "Quantity", "Qty")),
               has("[--column quantity=D | --column quantity=E]"));
    CHECK_THAT(reading_of(replaced(twice, "Quantity", "Qty handed over")),
               has("--column 'quantity=Qty handed over'"));
    CHECK_THAT(reading_of(replaced(twice, "Quantity", "Backorder")),
               has("still owed") && has("[--column quantity=Qty]"));
    CHECK_THAT(reading_of("Item,MPN,Vendor,Lot,Qty\n@," + c1602 + ",Acme,1,8\n"),
               has("--column module=Item") && has("--column module=MPN"));
}

TEST_CASE("the whole file settles the decimal mark") {
    using Case = std::pair<std::string, std::string>;
    const auto [rows, result] = GENERATE(values<Case>(
        {{"@;A;1;165,000;PC;4,20", "@ A 1 165"},
         {"@;A;1;165,000;PC;4.20", "@ A 1 165000"},
         {"@;A;1;165,000;PC;\n@;A;2;1200,000;PC;", "@ A 1 165; @ A 2 1200"},
         {"@;A;1;5.000;PC;\n@;A;2;1.200;PC;", "@ A 1 5000; @ A 2 1200"},
         {"@;A;1;5,000;PC;\n@;A;2;165;PC;", "@ A 1 5000; @ A 2 165"},
         {"@;A;1;1.200,000;PC;", "@ A 1 1200"},
         {"@;A;1;1 200;;\n@;A;2;1'200;;\n@;A;3;1,20,000;;", "@ A 1 1200; @ A 2 1200; @ A 3 120000"},
         {"@;A;1;1,200;KPCS;4,20", "@ A 1 1200"},
         {"@;A;1;165,000;PC;",
          "is 165000 if the decimal mark is a point, and 165 if it is a comma"},
         {"@;A;1;1,200;KPCS;", "[--decimal point | --decimal comma]"},
         {"@;A;1;165,000;PC;4,20\n@;A;2;1,200;PC;", "[--decimal point | --decimal comma]"},
         {"@;A;1;8,5;PC;", "row 2, column Qty: 8,5 is not a whole number"}}));
    CAPTURE(rows);
    const std::string reading = reading_of(plain_header + rows);
    CHECK_THAT(reading, has(result));
    CHECK((result[0] != '@' || reading == result));
}

TEST_CASE("the unit of measure is honoured, wherever it stands") {
    CHECK(reading_of(plain_header +
                     "@;A;1;2;KPCS;\n@;A;2;2K;;\n@;A;3;165 pcs;;\n@;A;4;2;Box of 50;") ==
          "@ A 1 2000; @ A 2 2000; @ A 3 165; @ A 4 100 50+50");
    CHECK(reading_of("Part,Vendor,Lot,Qty (KPCS)\n@,A,1,1.5\n") == "@ A 1 1500");
    CHECK(reading_of("Part,Vendor,Lot,Qty,Maß\n@,A,1,2,KPCS\n") == "@ A 1 2000");
    CHECK_THAT(reading_of(plain_header + "@;A;1;5;CTN;"),
               has("number of cartons") && has("--carton-size"));
    CHECK_THAT(reading_of("Part,Vendor,Lot,Qty (ctn)\n@,A,1,5\n"), !has("@ A 1 5"));
    CHECK(reading_of(plain_header + "@;A;1;2;CTN;", {.carton_size = 40}) == "@ A 1 80 40+40");
    CHECK_THAT(reading_of(plain_header + "@;A;1;5;KG;"), has("\"KG\" is no unit"));
    CHECK_THAT(reading_of(plain_header + "@;A;1;5 pcs;KPCS;"), has("do not agree"));
}

TEST_CASE("the whole file settles the order of a date") {
    const std::string header = "Item,Vendor,Lot,Qty,Date,Due date\n";
    CHECK(reading_of(header + "@,A,1,8,3/4/2026,\n@,A,2,8,3/13/2026,") ==
          "@ A 1 8 2026-03-04; @ A 2 8 2026-03-13");
    CHECK(reading_of(header + "@,A,1,8,3/4/2026,30/4/2026") == "@ A 1 8 2026-04-03");
    CHECK(reading_of(header + "@,A,1,8,13/03/26,\n@,A,2,8,04/03/26,") ==
          "@ A 1 8 2026-03-13; @ A 2 8 2026-03-04");
    CHECK(reading_of("Item,Vendor,Lot,Qty,Ship date\n@,A,1,8,week 12") == "@ A 1 8");
    CHECK_THAT(reading_of(header + "@,A,1,8,week 12,"),
               has("not a date") && has("[--column received=]"));
    CHECK(reading_of(header + "@,A,1,8,4. März 2026,") == "@ A 1 8 2026-03-04");
    CHECK_THAT(reading_of(header + "@,A,1,8,3/4/2026,"),
               has("2026-03-04 or 2026-04-03") && has("--dates day-first | --dates month-first"));
    CHECK(reading_of(header + "@,A,1,8,3/4/2026,", {.dates = DateOrder::day_first}) ==
          "@ A 1 8 2026-04-03");
    CHECK_THAT(reading_of(header + "@,A,1,8,3/4/2026,\n@,A,2,8,3/13/2026,\n@,A,3,8,13/3/2026,"),
               has("could be"));
}

TEST_CASE("totals are left out, and one that does not add up is pointed out") {
    const std::string rows = plain_header + "@;Total Displays;A1;100;;\n@;Total Displays;A2;65;;\n";
    for (const char* total : {"Total;;;165;;", ";;;165;;", "@ Total;;;165;;", ";;Summe:;165;;",
                              "合 计;;;165;;", "@;;A2 Total;65;;"}) {
        CAPTURE(total);
        const auto list = list_from(rows + total);
        CHECK(lots_in(list) == "@ Total Displays A1 100; @ Total Displays A2 65");
        CHECK(list.account.skipped_rows.size() == 1);
        CHECK(list.account.warnings.empty());
    }
    CHECK_THAT(list_from(rows + "Total;;;265;;").account.warnings.at(0).str(),
               has("row 4: the total of 265"));
    CHECK_THAT(reading_of(rows + ";;;40;;"), has("row 4, column Part: Module is empty"));
}

TEST_CASE("rows of one delivery are added, unless one may be a repeat") {
    CHECK(reading_of(plain_header + "@;A;1;200;;\n@;A;1;100;;") == "@ A 1 300");
    const std::string twins = plain_header + "@;A;1;200;;\n@;A;1;200;;";
    CHECK_THAT(reading_of(twins), has("row 3: row 2 has the same lot") && has("--add-up"));
    CHECK(reading_of(twins, {.add_up = true}) == "@ A 1 400");
    CHECK(reading_of("Part,Vendor,Lot,Qty,PO\n@,A,1,200,P1\n@,A,1,200,P2") ==
          "@ A 1 200 P1; @ A 1 200 P2");
}

TEST_CASE("other parts are skipped only when asked, and a near miss never") {
    const std::string list = "Part,Description,Vendor,Lot,Qty,Unit\n@,LCD,A,1,165,PC\nRES-0603-10K,"
                             "Resistor,B,9,0.5,KG\nCBL-7,Cable for @,B,9,5,PC\n";
    CHECK_THAT(reading_of(list),
               has("row 3, column Part: unknown module") && has("--skip-unknown"));
    const auto skipping = list_from(list, {.skip_unknown = true});
    CHECK(lots_in(skipping) == "@ A 1 165");
    CHECK(skipping.account.skipped_rows.size() == 2);
    for (const std::string name :
         {"LT-1602I-210,", "LT-1602l-201,", "@A,", "@-V2,", "LT-1602I,", "X9,LCD LT-1602I-20"}) {
        CHECK_THAT(reading_of(list + name + ",A,2,8,PC", {.skip_unknown = true}),
                   has("close to " + lt1602));
    }
    CHECK_THAT(reading_of(list + "X9,LCD @,A,2,8,PC", {.skip_unknown = true}),
               has("--column module=Description"));
}

TEST_CASE("a missing column is called missing, and an empty cell empty") {
    CHECK_THAT(reading_of("Part,Vendor,Lot\n@,A,1"), has("the quantity column is missing"));
    CHECK_THAT(reading_of("Part,Vendor,Lot,Qty\n@,A,1,"),
               has("row 2, column Qty: Quantity is empty"));
    CHECK_THAT(reading_of("Part,Vendor,Lot,Qty\n@,A,#N/A,8"), has("error #N/A"));
    CHECK(reading_of("Part,Vendor,Lot,Qty,Date Code\n@,A,,165,2609") == "@ A 2609 165");
    CHECK(reading_of("Part,Vendor,Lot,Qty,Date Code\n@,A,N/A,165,2609") == "@ A 2609 165");
}

TEST_CASE("a name or a code that a spreadsheet has reshaped reads like a clean one") {
    CHECK(reading_of(
              "Part,Vendor,Lot,Qty,PO\n@,\"Acme\nDisplays\u00A0Ltd\",4711.0,165.0,=\"007\"\n") ==
          "@ Acme Displays Ltd 4711 165 007");
}

TEST_CASE("a quantity that may be each carton's is not taken for the whole") {
    CHECK_THAT(reading_of("Supplier,Model,Lot,Cartons,Qty,Total\nA,@,1,5,200,1000"),
               has("--column quantity=Qty | --column quantity=Total"));
    CHECK_THAT(reading_of("Supplier,Model,Lot,Carton,Qty/Ctn,Qty\nA,@,1,1-3,200,200"),
               has("too few for 3 cartons of 200"));
    CHECK(reading_of("供应商,型号,批号,箱数,每箱数量,尾数\n甲,@,1,2,200,60") ==
          "@ 甲 1 460 200+200+60");
    CHECK(reading_of("Supplier,Model,Lot,Qty ('000)\nA,@,1,2") == "@ A 1 2000");
    CHECK_THAT(reading_of("Lieferant,Material,Charge,Menge\nA,@,1,\"165,000\""), has("--decimal"));
}

TEST_CASE("what goes back is no delivery, and takes back only what came before it") {
    CHECK(reading_of("Supplier,Model,Lot,Qty,Date\nA,@,1,500,2026-03-13\nA,@,1,100,2026-03-20\nA,@,"
                     "1,-100,2026-03-14") == "@ A 1 400 2026-03-13; @ A 1 100 2026-03-20");
    CHECK(reading_of("单据类型,供应商,型号,批号,数量\n采购入库,甲,@,1,500\n采购退货,甲,@,1,100") ==
          "@ 甲 1 500");
    CHECK(reading_of("Material;Lieferant;Name "
                     "1;Charge;Menge;S/H\n@;300012;Acme;1;500;S\n@;300012;Acme;1;100;H") ==
          "@ Acme 1 400");
    CHECK_THAT(
        list_from("Supplier,Model,Lot,Qty,Status\nA,@,1,8,Draft").account.warnings.at(0).str(),
        has("Check that it has come"));
}

TEST_CASE("ditto marks, group titles and a receipt's further lines take from above") {
    CHECK(reading_of("Supplier,Model,Lot,Carton,Qty\nA,@,1,1,200\n同上,〃,-do-,2,50") ==
          "@ A 1 250 200+50");
    CHECK(reading_of("Model,Lot,Qty\nSupplier: Acme,,\n@,1,100\nSubtotal,,100\nSupplier: "
                     "Northwind,,\n@,2,200") == "@ Acme 1 100; @ Northwind 2 200");
    CHECK(reading_of("日期,供应商,型号,数量,批号,订单单号\n2026/3/13,甲,@,8,1,P1\n,,@,9,2,P2") ==
          "@ 甲 1 8 P1 2026-03-13; @ 甲 2 9 P2 2026-03-13");
}

TEST_CASE("a supplier that is given stands for a list's only one, and not for several") {
    const std::string list = "Part,Vendor,Lot,Qty\n@,100234,1,8\n";
    CHECK(reading_of(list, {.supplier = "Acme"}) == "@ Acme 1 8");
    CHECK_THAT(reading_of(list + "@,100235,2,8", {.supplier = "Acme"}), has("several suppliers"));
}

} // namespace lcdqc::test
