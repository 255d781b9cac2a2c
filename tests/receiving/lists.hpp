#pragma once

#include "inspection/receiving/receiving_list.hpp"
#include "inspection/spec/catalogue.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/scratch.hpp"

namespace lcdqc::test {

inline const ModuleNames& factory_names() {
    static const ModuleNames names(
        Catalogue().models(), {{Stamp{}, "1.02.0077", c1602}, {Stamp{}, "4012345678901", lt1602}});
    return names;
}

/// An @ in the text stands for LT-1602I-201.
inline ReceivingList list_from(const std::string& text, const ListChoices& choices = {}) {
    return read_receiving_list(
        {"list", text.starts_with("PK") ? text : substituted(text, "@", lt1602)}, factory_names(),
        choices);
}

/// Each delivery as "@ Acme A771 165 PO-1 2026-03-13 100+65", without what it lacks.
inline std::string lots_in(const ReceivingList& list) {
    Words lots;
    for (const auto& each : list.deliveries) {
        const Receipt& paper = each.receipt;
        Words sizes;
        for (const int size : paper.cartons) {
            sizes.push_back(std::to_string(size));
        }
        Words words{each.model == lt1602 ? "@" : each.model,
                    paper.supplier,
                    paper.lot_number,
                    std::to_string(each.quantity),
                    paper.purchase_order,
                    paper.received,
                    join(sizes, "+")};
        std::erase(words, "");
        lots.push_back(join(words, " "));
    }
    return join(lots, "; ");
}

/// The lots, or else the error with the options that settle it.
inline std::string reading_of(const std::string& text, const ListChoices& choices = {}) {
    try {
        return lots_in(list_from(text, choices));
    } catch (const InputError& error) {
        return error.what() + (" [" + join(error.options(), " | ") + "]");
    }
}

inline ListChoices with_column(const std::string& assignment) {
    ListChoices choices;
    choices.set_column(assignment);
    return choices;
}

} // namespace lcdqc::test
