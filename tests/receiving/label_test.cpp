#include "inspection/receiving/label.hpp"
#include "tests/receiving/lists.hpp"

#include <random>

namespace lcdqc::test {
namespace {

/// Module, quantity, lot, order, date code and serial, between bars. An @ is LT-1602I-201.
std::string said_by(const std::string& scan) {
    const Label label = read_label(substituted(scan, "@", lt1602), factory_names());
    Words all;
    for (int field = 0; field < 6; ++field) {
        all.push_back(label[static_cast<LabelField>(field)].value_or(""));
    }
    return substituted(join(all, "|"), lt1602, "@");
}

std::string scan_refusal(const std::string& scan) {
    return refusal([&] { return said_by(scan); });
}

const std::string ecia_label = "[)>\x1E"
                               "06\x1DKPO-4410\x1D"
                               "1P@\x1DQ165\x1D"
                               "1TA771\x1E\x04";

} // namespace

TEST_CASE("an ECIA label is read however the scanner sends its separators") {
    const auto sent = [](const char* gs, const char* rs, const char* eot) {
        return replaced(replaced(replaced(ecia_label, "\x1D", gs), "\x1E", rs), "\x04", eot);
    };
    for (const std::string& scan :
         {ecia_label, "]d1" + ecia_label, sent("<GS>", "<RS>", "<EOT>"), sent("^]", "^^", "^D"),
          sent("␝", "␞", "␄"), sent("\x1D", "", ""), ">" + sent("\x1D", "", ""),
          sent("", "", "")}) {
        CHECK(said_by(scan) == "@|165|A771|PO-4410||");
    }
    CHECK(said_by("[)>^^06^]P1.02.0077^]1PXYZ^]30P999-ND^]K^]1K778^]10K9^]9D2609^]1TN/"
                  "T^]4LCN^]Q000050^]S77^]11ZPICK") == c1602 + "|50|||2609|77");
    CHECK(said_by("[)>061P@Q1651TA7719D26094LCN") == "@|165|A771||2609|");
}

TEST_CASE("a label with two readings is refused") {
    // The lot is AK71, or it is A and the order is 71.
    CHECK_THAT(scan_refusal("[)>061P@Q1651TAK71"), has("left out this label's separators"));
    CHECK_THAT(scan_refusal("[)>06^]1P@^]1TA1^]1TA2"), has("\"A1\" and \"A2\""));
    CHECK_THAT(scan_refusal("[)>06^]1P@^]P1.02.0077"), has("two values"));
    CHECK_THAT(scan_refusal("[)>06^]1P@^]Q16.5"), has("not a whole number"));
    CHECK_THAT(scan_refusal("[)>06^]1P@^]Q5^]3QBX"), has("counts in BX"));
    CHECK_THAT(scan_refusal("{pm:@,qty:16"), has("cut short"));
}

TEST_CASE("GS1 is read as it is scanned and as it is printed") {
    for (const char* scan : {"]C1020401234567890111260301"
                             "10A771\x1D"
                             "37165\x1D"
                             "400PO-1",
                             "02040123456789011126030137165<GS>10A771<GS>400PO-1",
                             "(02)04012345678901(11)260301(10)A771(37)165(400)PO-1",
                             "[)>^^05^]0104012345678901^]11260301^]10A771^]30165^]400PO-1^^^D"}) {
        CHECK(said_by(scan) == "@|165|A771|PO-1|260301|");
    }
    CHECK(said_by("]d20104012345678901310300125021X9") == "@|||||X9");
    CHECK(said_by("]E04012345678901") == "@|||||");
    CHECK_THAT(scan_refusal("(01)04012345678902"), has("check digit"));
    CHECK_THAT(scan_refusal("020401234567890110A77137165"), has("run into the quantity"));
    CHECK_THAT(read_label("010401234567890110A77130165", factory_names()).doubt.str(),
               has("A77130165"));
}

TEST_CASE("LCSC's code gives the module and the quantity") {
    CHECK(said_by("{pbn:PICK1,on:WM1,pc:C900001,pm:@,qty:165,mc:,cc:1,pdi:7,hp:null}") ==
          "@|165||||");
    const Label other = read_label("{pc:C1,pm:BAV99,215,qty:5}", factory_names());
    CHECK(other[LabelField::part] == "BAV99,215");
    CHECK_THAT(other.doubt.str(), has("not a known module"));
}

TEST_CASE("single codes are read by their identifiers") {
    using Case = std::pair<std::string, std::string>;
    for (const auto& [scan, said] : std::vector<Case>{{"1P@", "@|||||"},
                                                      {"]C0@", "@|||||"},
                                                      {"]A0Q165", "|165||||"},
                                                      {"1TA771", "||A771|||"},
                                                      {"KPO-4410", "|||PO-4410||"},
                                                      {"9D2609", "||||2609|"},
                                                      {"S12345", "|||||12345"},
                                                      {"SN0002", "|||||SN0002"},
                                                      {"QA-7", "|||||"},
                                                      {"PR26600", "|||||"},
                                                      {"Kyocera", "|||||"},
                                                      {"0100000000000017", "|||||"}}) {
        CHECK(said_by(scan) == said);
    }
}

TEST_CASE("a scan through the wrong keyboard layout is refused, and a foreign word is not") {
    for (const char* scan :
         {"SNàààé", "SN&&'(", "SN)))#", "SNééé+", "LTß1602Iß201", "ü=:06", "ЫТ0002"}) {
        CHECK_THAT(scan_refusal(scan), has("wrong keyboard layout"));
    }
    for (const char* text : {"Société", "R&D", "A-B_C", "样品7", "Weiß"}) {
        CHECK(said_by(text) == "|||||");
    }
}

TEST_CASE("mutated labels and lists are read or refused, and never crash a reader") {
    std::mt19937 random(16);
    const Words splices{"\x1D", "\x1E", "1T", "Q",          "(",     ")", "\"",   ",", ";",
                        "\n",   "\xFF", "-",  "9999999999", "Total", "K", ".000", ":"};
    const Words labels{ecia_label, "[)>06KPO-44101P@Q1651TA771", "]C1010401234567890110A771",
                       "{pm:@,qty:165}"};
    const std::string list = "Supplier: "
                             "A\nCtn,Part,Lot,Qty,Unit,Qty/Ctn,Date\n1-2,@,A1,2,CTN,40,3/13/"
                             "26\n3,,,\"1,200\",PC,,\nTotal,,,1202,,,\n";
    const auto mutated = [&](std::string text) {
        for (auto edits = 1 + random() % 3; edits > 0; --edits) {
            text.replace(random() % text.size(), random() % 3, splices[random() % splices.size()]);
        }
        return text;
    };
    int labels_read = 0;
    int lists_read = 0;
    for (int round = 0; round < 1500; ++round) {
        labels_read +=
            scan_refusal(mutated(labels[round % labels.size()])) == "nothing was thrown" ? 1 : 0;
        lists_read +=
            refusal([&] { return list_from(mutated(list)); }) == "nothing was thrown" ? 1 : 0;
    }
    CHECK((labels_read > 100 && labels_read < 1400));
    CHECK((lists_read > 100 && lists_read < 1400));
}

} // namespace lcdqc::test
