#include "reports/content/pull_list.hpp"

#include "reports/content/wording.hpp"

#include <algorithm>
#include <utility>

namespace lcdqc {

std::vector<int> units_of(const Lot& lot, const SamplePull& pull) {
    const auto at = [&](std::ptrdiff_t position) {
        return lot.draw.begin() + std::min(position, std::ssize(lot.draw));
    };
    return {at(pull.after), at(pull.last)};
}

std::vector<PullGroup> pull_groups(const Lot& lot, const SamplePull& pull) {
    std::vector<int> in_order = units_of(lot, pull);
    std::ranges::sort(in_order);
    std::vector<PullGroup> groups;
    int carton = -1;
    for (const int unit : in_order) {
        const CartonPlace at = lot.receipt.carton_of(unit).value_or(CartonPlace{0, unit});
        if (std::exchange(carton, at.carton) != at.carton) {
            groups.push_back({lot.serials   ? say("Serial")
                              : carton == 0 ? say("Number")
                                            : say("Carton {}", carton)});
        }
        groups.back().units.emplace_back(unit, at.place);
    }
    return groups;
}

std::string pull_name(const Lot& lot, std::pair<int, int> unit) {
    return lot.serials ? lot.serial_of(unit.first) : std::to_string(unit.second);
}

Phrase pulling_words(const Lot& lot, const SamplePull& pull) {
    Phrase how =
        lot.serials        ? say("Pull the units by their serials. The station asks for each, and "
                                        "takes no other.")
        : lot.draw.empty() ? say("Test every unit, in packing order.")
        : lot.receipt.cartons.empty()
            ? say("Count the units in packing order, and note each one's number. The "
                  "station asks for them in random order.")
            : say("Count each carton's units in packing order, and note each one's carton and "
                  "place. The station asks for them in random order.");
    if (lot.serials || lot.draw.empty()) {
        return how;
    }
    return joined({how, pull.after > 0 ? say("Count the empty places too.") : Phrase(),
                   pull.last < lot.plan.largest_sample()
                       ? say("Leave the rest in their places: a further stage may be needed.")
                       : Phrase()},
                  " ");
}

Document pull_list(const LotState& state) {
    const Tally tally = tally_of(state);
    return pull_list(state, tally.finished ? pulled_so_far(state) : tally.pull);
}

Document pull_list(const LotState& state, const SamplePull& pull) {
    const Lot& lot = state.lot;
    const std::size_t across = lot.serials ? 4 : 8;
    Document list{say("Units to pull from lot {}", lot.id),
                  state.simulated ? simulated_warning() : Phrase(), say("Lot {}", lot.id)};
    list.form = FormKind::pull_list;
    list.add(Facts()
                 .add(say("Supplier"), lot.receipt.supplier)
                 .add(lot_number_title(lot), lot.receipt.lot_number)
                 .add(say("Module"), lot.spec->model)
                 .add(say("Plan"), lot.plan.basis())
                 .add(say("Sample"), say("{} of {}", pull.last, lot.plan.lot_size)));
    if (const Phrase words = pull.words(); !words.empty()) {
        list.add(Paragraph{words, Tone::warning});
    }
    if (pull.need != SamplePull::Need::none) {
        list.add(Paragraph{pulling_words(lot, pull)});
    }
    Table grid{std::vector<Table::Column>(across + 1)};
    grid.columns[0].weight = lot.serials ? 5 : 12;
    grid.columns[1].title = lot.receipt.cartons.empty() ? say("Unit") : say("Place");
    for (const auto& group : pull_groups(lot, pull)) {
        for (std::size_t at = 0; at < group.units.size(); ++at) {
            if (at % across == 0) {
                grid.add({at == 0 ? group.title : Phrase()});
            }
            grid.rows.back().cells[1 + at % across] = "☐ " + pull_name(lot, group.units[at]);
        }
    }
    if (!grid.rows.empty()) {
        list.add(grid);
    }
    return list;
}

Phrase draw_words(const Lot& lot, const SamplePull& pull) {
    const std::vector<int> units = units_of(lot, pull);
    std::vector<Phrase> names(units.size());
    std::ranges::transform(units, names.begin(), [&](int unit) {
        return pull_name(lot, {unit, unit});
    });
    return names.empty() ? say("every unit, in packing order") : joined(names, ", ");
}

Phrase packing_place(const Lot& lot, int unit) {
    const auto at = lot.receipt.carton_of(unit);
    return lot.serials ? say("serial {}", lot.serial_of(unit))
           : at        ? say("carton {}, place {}", at->carton, at->place)
                       : say("number {} of the lot", unit);
}

} // namespace lcdqc
