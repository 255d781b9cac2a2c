#include "station/workflow/part_numbers.hpp"

#include "reports/content/wording.hpp"
#include "station/workflow/module_library.hpp"

#include <algorithm>

namespace lcdqc {

ModuleNames module_names(const Database& station, const std::string& modules_folder) {
    return ModuleNames(catalogue_of(station, modules_folder).models(), load_part_numbers(station));
}

void add_part_number(Session& session, const std::string& modules_folder, const PartNumber& typed) {
    Database::Transaction transaction(session.db);
    const Author by = session.author(Role::qa);
    const ModuleNames names = module_names(session.db, modules_folder);
    const PartNumber number{{},
                            required_text(typed.number, say("The part number"), 100),
                            names.required(typed.module),
                            checked_text(typed.supplier, say("The supplier"))};
    // A shorter one would match line numbers and quantities in a list.
    if (part_key(number.number).size() < 3) {
        throw InputError(
            say("A part number needs 3 letters or digits, not counting leading zeros."));
    }
    if (const std::string model = names.named(number.number); !model.empty()) {
        throw InputError(say("{} is already a name of {}.", number.number, model));
    }
    transaction.append(entry_for(number), by);
    transaction.commit();
}

PartNumber remove_part_number(Session& session, std::string_view number) {
    Database::Transaction transaction(session.db);
    const Author by = session.author(Role::qa);
    const auto all = load_part_numbers(session.db);
    const auto found = std::ranges::find(
        all, part_key(number), [](const PartNumber& each) { return part_key(each.number); });
    if (found == all.end()) {
        throw InputError(say("There is no part number {}.", shortened(number, 100)));
    }
    transaction.append(
        entry_for(PartNumber{{}, found->number, found->module, found->supplier, true}), by);
    transaction.commit();
    return *found;
}

Phrase owner_of(const PartNumber& number) {
    return number.supplier.empty() ? say("Ours") : number.supplier;
}

Document part_numbers_sheet(const std::vector<PartNumber>& numbers) {
    Table table{
        {{say("Module"), 24}, {say("Part number"), 24}, {say("Whose"), 22}, {say("Set by"), 30}}};
    for (const auto& each : numbers) {
        table.add({each.module, each.number, owner_of(each), signature(each.stamp)});
    }
    return {.blocks = {numbers.empty() ? Block(Paragraph{say("No part numbers.")}) : Block(table)}};
}

} // namespace lcdqc
