#include "tests/receiving/lists.hpp"

namespace lcdqc::test {

TEST_CASE("SAP's lists are read, in English, German and Chinese") {
    CHECK(reading_of(
              "Material,Material Description,Plant,Movement Type,Posting Date,Document Date,Qty in "
              "Un. of Entry,Unit of Entry,Batch,Vendor,Purchase Order,Order\n"
              "@,LCD "
              "16x2,1000,101,13.03.2026,10.03.2026,\"1,200\",PC,0000004711,100234,4500001234,\n") ==
          "@ 100234 0000004711 1200 4500001234 2026-03-13");
    CHECK(reading_of("13.03.2026   Materialbelegliste   1\n-----------------------\n"
                     "|Material|Materialkurztext|BwA|Buch.dat.|Menge in "
                     "ErfassME|EME|Charge|Lieferantencharge|Lieferant|Bestellung|Betrag Hauswähr|\n"
                     "|----------------------|\n"
                     "|000000000000300017|Anzeige @|101|04.03.2026|  5.000 "
                     "|ST|0000004711|A771|Acme|4500001234|21.000,00|\n"
                     "|* | | | |  5.000 |ST| | | | |21.000,00|\n-----------------------\n") ==
          "@ Acme A771 5000 4500001234 2026-03-04");
    CHECK(reading_of("MATNR\tLIFNR\tCHARG\tLICHA\tMENGE\tMEINS\tBUDAT\tEBELN\n@\t7\t1\tA771\t165."
                     "000\tST\t20260313\t45\n",
                     {.decimal = DecimalMark::point}) == "@ 7 A771 165 45 2026-03-13");
    CHECK(reading_of("物料,移动类型,过账日期,数量,基本计量单位,批次,供应商,采购订单\n@,101,2026.03."
                     "13,165.000,PC,B1,甲,45\n") == "@ 甲 B1 165 45 2026-03-13");
}

TEST_CASE("only SAP's receipts count, less their reversals") {
    const auto list =
        list_from("Material;MvT;Pstng Date;Quantity;Batch;Vendor;PO\n"
                  "@;102;14.03.2026;500-;A1;Acme;45\n@;101;13.03.2026;500;A1;Acme;45\n"
                  "@;101;14.03.2026;450;A1;Acme;45\n@;261;15.03.2026;20-;A1;;\n@;321;15.03.2026;"
                  "450;A1;Acme;45\n");
    CHECK(lots_in(list) == "@ Acme A1 450 45 2026-03-14");
    CHECK(list.account.skipped_rows.size() == 3);
}

TEST_CASE("Kingdee's and Yonyou's lists are read") {
    const auto kingdee = list_from(
        "日期,单据编号,供应商,物料编码,物料名称,规格型号,库存单位,应收数量,实收数量,批号,订单单号\n"
        "2026/3/13,CGRK00012,示例光电,1.02.0031,液晶模块,@,个,200,165,A771,CGDD7\n"
        ",,,1.02.0077,液晶模块,,千个,2,1.5,B5,\n合计,,,,,,,202,166.5,,\n");
    CHECK(lots_in(kingdee) ==
          "@ 示例光电 A771 165 CGDD7 2026-03-13; " + c1602 + " 示例光电 B5 1500 CGDD7 2026-03-13");
    CHECK(kingdee.account.columns.at(ListField::quantity) == "实收数量");
    CHECK(reading_of("采购入库单列表\n入库日期,入库单号,供货单位,存货编码,存货名称,主计量单位,数量,"
                     "件数,批号,生产批号,单价\n"
                     "2026-03-13,0000000012,示例光电,0107,液晶模块@黄绿屏,只,165.00,1,260313,A771,"
                     "12.50\n") == "@ 示例光电 A771 165 2026-03-13 165");
    CHECK(reading_of("進貨日期,廠商名稱,品號,規格,進貨數量,單位,批號,採購單號\n2026/03/"
                     "13,範例,X1,@,165,PCS,A771,P7\n") == "@ 範例 A771 165 P7 2026-03-13");
}

TEST_CASE("Odoo's and ERPNext's exports are read") {
    CHECK(reading_of(
              "Reference,Receive From,Scheduled Date,Effective Date,Source "
              "Document,Status,Operations/Product,Operations/Demand,Operations/Done,Operations/"
              "Unit of Measure,Operations/Lot/Serial Number\n"
              "WH/IN/00012,Acme,2026-03-10 08:00:00,2026-03-13 09:30:00,P00007,Done,[R10K] "
              "Resistor,10.0,10.0,Units,\n"
              ",,,,,,[@] LCD 16x2,200.0,14.0,Dozens,A771\n"
              "WH/IN/00013,Acme,2026-03-11 08:00:00,,P00008,Cancelled,[@] LCD "
              "16x2,200.0,200.0,Units,A772\n"
              "WH/IN/00014,Acme,2026-03-20 08:00:00,,P00009,Ready,[@] LCD 16x2,200.0,0.0,Units,\n",
              {.skip_unknown = true}) == "@ Acme A771 168 P00007 2026-03-13");
    CHECK(reading_of("ID,Supplier,Supplier Name,Posting Date,Item Code (Items),Item Name "
                     "(Items),Received Quantity (Items),Accepted Quantity (Items),Rejected "
                     "Quantity (Items),UOM (Items),Conversion Factor (Items),Batch No "
                     "(Items),Purchase Order (Items),Rate (Items)\n"
                     "MAT-PRE-2026-00012,SUP-7,Acme,13-03-2026,@,LCD,165.000,160.000,5.000,Nos,1.0,"
                     "A771,PUR-ORD-7,4.20\n"
                     ",,,,@,LCD,2.000,2.000,0.000,Box,50.0,A772,,210.00\n") ==
          "@ Acme A771 165 PUR-ORD-7 2026-03-13; @ Acme A772 100 PUR-ORD-7 2026-03-13 50+50");
}

TEST_CASE("the distributors' orders are read") {
    const auto digikey =
        list_from("Index,Quantity,Part Number,Manufacturer Part Number,Description,Customer "
                  "Reference,Backorder,Unit Price,Date Code\n"
                  "1,\"1,000\",999-LT1602I201-ND,@,LCD MOD 32DIG "
                  "16X2,,0,$4.20000,2609\n,,,,,,,Subtotal,$4200.00\n",
                  {.supplier = "DigiKey"});
    CHECK(lots_in(digikey) == "@ DigiKey 2609 1000");
    CHECK(digikey.account.columns.at(ListField::module) == "Manufacturer Part Number");
    const std::string lcsc =
        "LCSC Part Number,Manufacture Part Number,Manufacturer,Customer "
        "NO.,Package,Description,RoHS,Order Qty.,Min\\Mult Order Qty.,Unit Price\n"
        "C900001,@,Acme,,Tray,16x2 LCD,YES,165,1\\1,2.1\n";
    CHECK_THAT(reading_of(lcsc), has("the supplier column is missing") && has("--supplier NAME"));
    CHECK_THAT(reading_of(lcsc, {.supplier = "LCSC"}), has("the lot column is missing"));
    const auto ordered = list_from(lcsc, {.supplier = "LCSC", .lot = "WM1"});
    CHECK(lots_in(ordered) == "@ LCSC WM1 165");
    CHECK_THAT(ordered.account.warnings.at(0).str(), has("what was ordered"));
    CHECK(reading_of("Mouser #,Mfr. #,Customer #,Qty Ordered,Qty Shipped,Qty Pending,Lot Code,PO "
                     "#,Ship Date\n"
                     "999-X,@,,500,400,100,A771,77,03/13/2026\n",
                     {.supplier = "Mouser"}) == "@ Mouser A771 400 77 2026-03-13");
}

TEST_CASE("a packing list's cartons are added up, and keep their sizes and numbers") {
    const auto list =
        list_from("PACKING LIST\nSupplier:,Acme Displays,,PO No.:,PO-4410\nDate: 13 Mar 2026\n\n"
                  "C/NO.,Model,Lot No.,Qty/Ctn,Total Qty (pcs),N.W. (kg)\n"
                  "4-5,@,A771,200,400,12.5\n6,,,100,100,3.1\n7,@,A772,50,50,1.6\nTOTAL,,,,550,17."
                  "2\nPacked by: Li\n");
    CHECK(lots_in(list) == "@ Acme Displays A771 500 PO-4410 2026-03-13 200+200+100; @ Acme "
                           "Displays A772 50 PO-4410 2026-03-13 50");
    CHECK(list.deliveries[0].receipt.carton_of(401) == CartonPlace{6, 1});
    CHECK(list.account.skipped_rows.size() == 2);
    CHECK(list.account.warnings.empty());
    CHECK(reading_of("型号,供应商,批号,箱数,每箱数量\n@,甲,A1,3,40\n") == "@ 甲 A1 120 40+40+40");
    CHECK(reading_of("Carton,Part,Vendor,Batch,Qty\n1/2,@,Acme,A1,200\n2/2,@,Acme,A1,200\n") ==
          "@ Acme A1 400 200+200");
}

TEST_CASE("each delivery note in a file has its own supplier and order") {
    const std::string header = "\nModel,Lot,Qty\n@,A1,8\n";
    CHECK(reading_of("Supplier: Acme,PO:,41" + header + "Supplier: Northwind,PO:,42" + header) ==
          "@ Acme A1 8 41; @ Northwind A1 8 42");
}

TEST_CASE("a header in two tiers, or in two languages, is one header") {
    CHECK(reading_of("Item,Vendor,Lot,Quantity,\n,,,Ordered,Shipped\n@,Acme,A1,1000,400\n") ==
          "@ Acme A1 400");
    CHECK(reading_of("型号,供应商,批号,数量\nModel,Supplier,Lot No.,Q'ty\n@,Acme,A1,400\n") ==
          "@ Acme A1 400");
}

TEST_CASE("headings of another language are named by hand") {
    const std::string french =
        "Réception\nDésignation;Fournisseur;N° de suivi;Livré\n@;Acme;A1;165\n";
    CHECK_THAT(reading_of(french), has("the quantity column is missing") && has("Livré"));
    ListChoices choices = with_column("quantity=Livré");
    choices.set_column("supplier=fournisseur");
    choices.set_column("lot=C");
    CHECK(reading_of(french, choices) == "@ Acme A1 165");
    CHECK_THAT(reading_of(french, with_column("quantity=Qty")), has("unknown column \"Qty\""));
}

TEST_CASE("every heading that release 1.0 knew still gives its field") {
    const std::vector<Words> known{
        split("module,model,part,part number,part no,p/n,item,item "
              "number,material,型号,型號,料号,料號",
              ","),
        split("supplier,vendor,supplier name,vendor name,供应商,供應商", ","),
        split("lot,lot number,lot no,batch,batch number,batch no,批号,批號", ","),
        split("quantity,size,qty,lot size,pieces,pcs,quantity pcs,qty pcs,qty received,数量,數量",
              ","),
        split("po,purchase order,po number,po no,order,采购单号,採購單號", ","),
        split("date_code,d/c,周期,週期", ","),
        split("received,date,date received,received date,receipt date,日期,收货日期,收貨日期",
              ",")};
    for (std::size_t turn = 0; turn < 26; ++turn) {
        Words header;
        for (const Words& names : known) {
            const std::string& name = names[turn / 2 % names.size()];
            header.push_back(turn % 2 == 0 ? name : keyword(name));
        }
        CAPTURE(join(header));
        const auto list = list_from(join(header, ",") + "\n@,Acme,007,165,P1,2609,46094\n");
        CHECK(lots_in(list) == "@ Acme 007 165 P1 2026-03-13");
        CHECK(list.deliveries.at(0).receipt.date_code == "2609");
    }
}

TEST_CASE("headings tell which Chinese code page a list is in") {
    // 型号,供应商,批号,数量 and 甲, in GBK and then as 型號,供應商,批號,數量 in Big5.
    CHECK(reading_of("\xD0\xCD\xBA\xC5,\xB9\xA9\xD3\xA6\xC9\xCC,\xC5\xFA\xBA\xC5,"
                     "\xCA\xFD\xC1\xBF\n@,\xBC\xD7,1,8\n") == "@ 甲 1 8");
    CHECK(reading_of("\xAB\xAC\xB8\xB9,\xA8\xD1\xC0\xB3\xB0\xD3,\xA7\xE5\xB8\xB9,"
                     "\xBC\xC6\xB6\x71\n@,\xA5\xD2,1,8\n") == "@ 甲 1 8");
    CHECK(reading_of("Part,Vendor,Lot,Qty\n@,M\xFCller,1,8\n") == "@ Müller 1 8");
    CHECK_THAT(reading_of("Part,Vendor,Lot,Qty\n@,\xC1\xD1\xBA\xDB,1,8\n"),
               has("row 2, column Vendor") && has("--encoding gbk | --encoding big5"));
}

} // namespace lcdqc::test
