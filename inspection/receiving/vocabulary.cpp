#include "inspection/receiving/vocabulary.hpp"

#include "inspection/receiving/heading.hpp"
#include "inspection/text/printable.hpp"

#include <algorithm>
#include <unordered_map>

namespace lcdqc {
namespace {

constexpr std::size_t longest_heading = 120;
constexpr std::size_t longest_word = 20;

// Words as `keyword` leaves them, so "Back order" is "backorder". Those of no sense only fill a
// heading out. Among the German are SAP's abbreviations and field names.
constexpr auto heading_words = std::to_array<std::pair<std::uint64_t, std::string_view>>({
    {sense::quantity,
     "qty qtys quantity quantities qnty quan count menge mng mge anzahl 数量 數量 数 數 量"},
    {sense::quantity | sense::pieces,
     "pcs pc pieces piece stück stueck stk stückzahl 片数 片數 个数 個數"},
    {sense::quantity | sense::thousands, "kpcs kpc k thousands tsd 千 千个 千片 千個"},
    {sense::received,
     "receipt receipts receive receiving arrival incoming inward gr grn we eingang "
     "wareneingang effective 入库 入庫 收货 收貨 收料 到货 到貨 到料 来料 來料 进货 進貨 "
     "进料 進料 接收"},
    {sense::received | sense::counted,
     "received recd rcvd recvd arrived done erhalten eingegangen erledigt 实收 實收 已收 "
     "点收 點收 实到 實到"},
    {sense::received | sense::date, "dateoftransfer"},
    {sense::shipped,
     "ship shipment shipping delivery deliv dlv dispatch despatch packing liefer lieferung "
     "versand 发货 發貨 送货 送貨 出货 出貨 交货 交貨"},
    {sense::shipped | sense::counted,
     "shipped shpd delivered dispatched despatched supplied sent packed geliefert gelieferte "
     "实发 實發 实送 已发 已發 实交 實交"},
    {sense::shipped | sense::quantity, "lfimg"},
    {sense::ordered, "order ord 订单 訂單"},
    {sense::ordered | sense::counted,
     "ordered demand requested required bestellt bestellte soll bedarf 应收 應收 应发 應發 "
     "订购 訂購 订货 訂貨 需求"},
    {sense::ordered | sense::purchase, "po pono ponum ponumber bestell bestellung einkaufsbeleg "
                                       "einkbeleg ebeln 采购 採購 采购单 採購單"},
    {sense::purchase, "purchase purchasing purch sourcedocument 源单 源單 来源单据"},
    {sense::accepted | sense::counted, "accepted 合格 验收 驗收"},
    {sense::owed,
     "backorder backordered backorders bo outstanding open remaining balance pending still "
     "short tobe toreceive todeliver rest offen offene rückstand 未 欠 待 剩余 剩餘"},
    {sense::lot, "lot lots batch charge chargen charg los trace 批 批号 批號 批次"},
    {sense::lot | sense::supplier, "licha"},
    {sense::supplier,
     "supplier suppliers supp suppl vendor vendors vend seller distributor receivefrom shipfrom "
     "receivedfrom shipper lieferant lieferanten kreditor 供应商 供應商 供应厂商 供货商 "
     "供貨商 供货单位 供方 厂商 廠商"},
    {sense::supplier | sense::number, "lifnr"},
    {sense::contact, "contact partner party 往来单位"},
    {sense::maker,
     "manufacturer manufacturers manufacture manufacturing mfr mfg manuf maker production "
     "prod hersteller herstell herstellungs produktions 制造商 製造商 制造 製造 生产 生產 "
     "厂家 廠家 原厂 原廠"},
    {sense::own,
     "internal our own your customer cust buyer sap erp intern interne ihre kunden 内部 內部 "
     "客户 客戶"},
    {sense::name, "name names bezeichnung 名称 名稱 简称 簡稱 全称"},
    {sense::number,
     "no nos nr num number numbers nummer code id ref reference serial sn 号 號 编号 編號 "
     "编码 編碼 代码 代碼 号码 號碼 代号 代號"},
    {sense::date, "date dt day datum dat 日期 日 时间 時間"},
    {sense::date_code, "datecode datecodes dc 周期 週期 生产周期 生產週期"},
    {sense::unit,
     "unit uom um un uofm measure unitofmeasure einheit mengeneinheit me 单位 單位 计量 計量"},
    {sense::unit | sense::several, "units"},
    {sense::unit | sense::base, "bun bme meins"},
    {sense::unit | sense::posting, "eun eme erfme erfassme"},
    {sense::quantity | sense::posting, "erfmg"},
    {sense::carton,
     "carton ctn box case packageno pkgno cno karton packstück kolli 箱 外箱 纸箱 紙箱"},
    {sense::carton | sense::several,
     "cartons ctns boxes cases packages pkgs kartons packstücke noofcarton 箱数 箱數 件数 "
     "件數"},
    {sense::per, "per each pro je 每"},
    {sense::carton | sense::per, "perpack perpackage spq packsize cartonsize boxsize "
                                 "conversionfactor vpe 装箱数 裝箱數 装箱量 裝箱量 "
                                 "包装数量 包裝數量 换算率"},
    {sense::part,
     "module model part parts item material product article sku pn artikel teil teile sach "
     "modell typ produkt matnr 物料 料号 料號 型号 型號 存货 存貨 产品 產品 商品 品号 品號 "
     "货号 貨號 规格 規格 材料 货品 貨品"},
    {sense::part | sense::maker, "mpn mfrpn"},
    {sense::part | sense::name,
     "description desc specification kurztext beschreibung maktx 品名 描述"},
    {sense::movement, "movement mvt movementtype mvttype bewegungsart bwa bwart 移动类型 移動類型"},
    {sense::movement | sense::status, "sh shkzg debitcredit sollhaben"},
    {sense::loose, "loose odd remainder 尾数 尾數 零头 零頭 散装 散裝"},
    {sense::status, "status state 状态 狀態"},
    {sense::posting,
     "posting pstng posted entry buchung buchungs buch erfass erfassungs erfassung 过账 過帳 "
     "业务 業務"},
    {sense::posting | sense::date, "budat"},
    {sense::document, "document doc note beleg schein 单 單 单据 單據 凭证 憑證"},
    {sense::base, "base basic stock total basis gesamt 基本 主 库存 庫存 总 總 合计 合計"},
    {sense::size, "size"},
    {sense::aside,
     "price amount value cost rate tax weight volume gross net currency expiry expiration "
     "due scheduled planned expected promised invoice invoiced billed sales sample "
     "inspection inspected rejected returned return scrap defective damaged min max minimum "
     "maximum mult multiple moq available reserved onhand cumulative previously prev created "
     "printed print by address country phone line position pos type group category location "
     "warehouse plant pallet preis betrag wert gewicht rechnung rechnungs prüf mindest lager "
     "werk 价 價 金额 金額 重量 毛重 净重 淨重 税 稅 有效 到期 计划 計劃 发票 發票 销售 銷售 "
     "抽 检 檢 不 退 拒 累计 累計 最小 仓库 倉庫 行 人 员 員 辅 輔 类 類"},
    {0U, "of the in on as and for s items operations operation moves lines detailed goods actual "
         "act this now der die des ist 本次 实际 實際 明细 明細 基本信息 表体 表头"},
});

const std::uint64_t* senses_of(const std::string& word) {
    static const auto by_word = [] {
        std::unordered_map<std::string, std::uint64_t> all;
        for (const auto& [senses, words] : heading_words) {
            for (const auto& each : split(words, " ")) {
                all[keyword(each)] |= senses;
            }
        }
        return all;
    }();
    const auto found = by_word.find(word);
    return found == by_word.end() ? nullptr : &found->second;
}

/// A heading's letters, and the places between them where a word must begin or end.
struct Letters {
    std::string text;
    std::vector<bool> breaks{true};

    explicit Letters(std::string_view heading) {
        // "Qty/Ctn" is the quantity per carton.
        std::string plain = substituted(substituted(folded(heading), "#", " no "), "000", " k ");
        plain = substituted(plain, "/ ", "/");
        for (const char* carton : {"ctn", "carton", "box", "case", "pack", "karton", "箱"}) {
            plain = substituted(plain, std::string("/").append(carton),
                                std::string(" per ").append(carton));
        }
        for (std::string_view rest = plain; !rest.empty();) {
            const std::string_view before = rest;
            const char32_t character = take_character(rest);
            const bool is_chinese = character >= 0x3400;
            const bool is_latin = is_letter(before[0]) || (character >= 0xC0 && character < 0x250);
            breaks.back() = breaks.back() || !is_latin;
            if (is_latin || is_chinese) {
                text += before.substr(0, before.size() - rest.size());
                breaks.resize(text.size() + 1);
                breaks.back() = is_chinese;
            }
        }
        breaks.back() = true;
    }
};

} // namespace

std::uint64_t senses_in(std::string_view heading) {
    if (heading.size() > longest_heading) {
        return sense::unknown;
    }
    const Letters letters(heading);
    const std::size_t size = letters.text.size();
    // The best reading of the text from each place on: the fewest unknown words, then the fewest
    // words.
    struct Reading {
        int cost = 1'000'000;
        std::uint64_t senses = 0;
    };
    std::vector<Reading> from(size + 1);
    from[size].cost = 0;
    for (std::size_t first = size; first-- > 0;) {
        bool is_one_word = letters.breaks[first];
        for (std::size_t end = first + 1; end <= size; ++end) {
            const bool is_whole = letters.breaks[first] && letters.breaks[end];
            const std::size_t length = end - first;
            const std::uint64_t* senses =
                length > longest_word ? nullptr : senses_of(letters.text.substr(first, length));
            // Two letters turn up inside any word, so only "no" and "nr" may end a compound.
            const bool stands =
                is_whole || length > 2 ||
                (senses != nullptr && *senses == sense::number && letters.breaks[end]);
            const Reading own = senses != nullptr && stands ? Reading{1, *senses}
                                : is_whole && is_one_word   ? Reading{100, sense::unknown}
                                                            : Reading{};
            if (own.cost + from[end].cost < from[first].cost) {
                from[first] = {own.cost + from[end].cost, own.senses | from[end].senses};
            }
            is_one_word = is_one_word && !letters.breaks[end];
        }
    }
    return from[0].senses;
}

} // namespace lcdqc
