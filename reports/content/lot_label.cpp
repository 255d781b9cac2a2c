#include "reports/content/lot_label.hpp"

#include "inspection/records/stores.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/wording.hpp"
#include "reports/drawings/barcode.hpp"

namespace lcdqc {
namespace {

constexpr const char* black = "#000000";
constexpr double label_units = 400;
constexpr int value_columns = 36;

struct LabelWords {
    Phrase headline;
    Phrase instruction;
};

LabelWords words_for(const StoresOrder& order) {
    using enum StoresOrder::Kind;
    const Phrase use =
        joined({say("Put {} into stock.", order.usable),
                order.defective == 0 ? Phrase() : say("Keep out {} defective.", order.defective)},
               " ");
    switch (order.kind) {
    case stock: return {say("ACCEPTED"), use};
    case concession: return {say("CONCESSION"), use};
    case sorted: return {order.usable > 0 ? say("SORTED") : say("REJECTED"), use};
    case sorting: return {say("HOLD"), say("Do not use until the sort is finished.")};
    case awaits_disposition: return {say("REJECTED"), say("Do not use. Quarantine it for QA.")};
    case send_back: return {say("REJECTED"), say("Do not use. Return it to the supplier.")};
    case rework: return {say("REJECTED"), say("Do not use. Send it for rework.")};
    case scrap: return {say("REJECTED"), say("Do not use. Scrap it.")};
    case hold: break;
    }
    return {say("HOLD"), say("Do not use. Quarantine it for QA.")};
}

Phrase note_for_qa(const LotState& state, const Tally& tally) {
    if (!state.damage.empty()) {
        return say("Its records are broken");
    }
    if (tally.status == LotStatus::rejected && state.nonconformance() != nullptr) {
        return state.nonconformance()->target;
    }
    if (tally.held_as_duplicate) {
        return say("Received twice: see the report");
    }
    if (tally.status != LotStatus::accepted) {
        return tally.status == LotStatus::held ? say("Release or reject this lot") : Phrase();
    }
    const LotAction* raised = state.action(LotAction::Kind::raise);
    for (const auto& [id, status] : state.twins) {
        if (status == LotStatus::rejected && raised == nullptr) {
            return say("Also rejected, as {}", id);
        }
    }
    if (raised == nullptr && !state.duplicates().empty()) {
        return say("Also received as {}", state.duplicates().front());
    }
    return raised != nullptr                          ? Phrase(raised->target)
           : state.ruling == LotAction::Kind::release ? title_of(LotAction::Kind::release)
           : tally.flagged.empty()                    ? Phrase()
                                                      : say("Defects found: see the report");
}

} // namespace

Drawing lot_label(const LotFile& file) {
    using enum Shape::Kind;
    const Lot& lot = file.lot;
    const Tally tally = tally_of(file);
    const StoresOrder order = stores_order(file);
    const auto [headline, instruction] = words_for(order);
    const bool usable = order.usable > 0;
    const bool decided = file.decided && is_decided(tally.status);
    Drawing label{lot.id, label_units, 260};
    label.shapes.push_back({box, {{10, 8}, {390, 50}}, black, usable ? "" : black});
    label.shapes.push_back(
        {text_centred, {{200, 29}}, usable ? black : "#ffffff", "", 30, headline});
    label.shapes.push_back({text_centred, {{200, 64}}, black, "", 16, instruction});
    const Facts facts =
        Facts()
            .add(say("Module"), say("{} × {}", usable ? order.usable : lot.plan.lot_size,
                                    shortened(lot.spec->model, value_columns)))
            .add(say("Supplier"), lot.serials ? "" : shortened(lot.receipt.supplier, value_columns))
            .add(lot_number_title(lot), shortened(lot.receipt.lot_number, value_columns))
            .add(say("Decided"), decided ? minute_text(file.decided->at) : "")
            .add(say("For QA"), note_for_qa(file, tally));
    double y = 86;
    for (const auto& [name, value] : facts.items) {
        label.shapes.push_back({text_from, {{12, y}}, black, "", 12, name});
        label.shapes.push_back({text_from, {{108, y}}, black, "", 13, value});
        y += 17;
    }
    add_barcode(label, lot.id, {0, 168}, {label_units, 218});
    label.shapes.push_back({text_centred, {{200, 228}}, black, "", 15, lot.id});
    // There is room for one, and a station that is offline cannot know of a restore either way.
    const Phrase doubt = !file.offline_since.empty() ? offline_warning(file.offline_since)
                         : file.plant_incomplete     ? say("INCOMPLETE: the plant awaits records")
                                                     : Phrase();
    if (const Phrase warning =
            joined({file.simulated ? simulated_warning() : Phrase(), doubt}, " · ");
        !warning.empty()) {
        const bool both = file.simulated && !doubt.empty();
        label.shapes.push_back({text_centred, {{200, 247}}, black, "", both ? 9.5 : 13, warning});
    }
    return label;
}

} // namespace lcdqc
