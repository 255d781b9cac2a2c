#include "station/ui/screens/receiving/import_options_screen.hpp"

#include "station/ui/screens/common/fields.hpp"

namespace lcdqc::ui {
namespace {

constexpr std::array<std::string_view, 4> encodings{"", "windows-1252", "gbk", "big5"};

/// In a chooser whose first choice leaves it to the file.
template <typename Enum>
std::string index_for(const std::optional<Enum>& value) {
    return std::to_string(value ? static_cast<int>(*value) + 1 : 0);
}

template <typename Enum>
std::optional<Enum> value_at(int index) {
    return index == 0 ? std::nullopt : std::optional(static_cast<Enum>(index - 1));
}

std::vector<Field> option_fields(const Station& station, const ImportOptions& now) {
    using enum Field::Kind;
    const ListChoices& said = now.choices;
    const Phrase by_file = say("As the file shows");
    Field supplier = supplier_field(station, say("Supplier, if the list names none"), true);
    supplier.value = said.supplier;
    return {supplier,
            {"lot", say("Lot number, for rows with none"), text, said.lot},
            {"carton",
             say("Units in a carton (optional)"),
             number,
             said.carton_size == 0 ? "" : std::to_string(said.carton_size),
             {},
             checked_by(parse_carton_size, true)},
            {"worksheet", say("Sheet, if several could be meant"), text, now.sheet},
            {"decimal",
             say("Decimal mark"),
             choice,
             index_for(said.decimal),
             {by_file, "1,234.5", "1.234,5"}},
            {"dates",
             say("Order of dates"),
             choice,
             index_for(said.dates),
             {by_file, say("Day first"), say("Month first"), say("Year first")}},
            {"encoding",
             say("Its encoding, if it is not Unicode"),
             choice,
             std::to_string(std::ranges::find(encodings, now.encoding) - encodings.begin()),
             {by_file, "Windows-1252", "GBK", "Big5"}},
            {"skip", say("Skip other parts"), tick, said.skip_unknown ? "yes" : ""},
            {"add_up", say("Add up rows that are just alike"), tick, said.add_up ? "yes" : ""},
            {"one_column", say("Look for modules in one column only"), tick,
             now.one_module_column ? "yes" : ""}};
}

} // namespace

ImportOptionsScreen::ImportOptionsScreen(Station& at, const ImportOptions& now,
                                         std::function<void(const ImportOptions&)> chosen)
    : FormScreen(at, "import-options", say("Options"), {}, option_fields(at, now),
                 say("Use these")),
      chosen_(std::move(chosen)) {}

void ImportOptionsScreen::submit() {
    const std::string carton = form->text("carton");
    chosen_({ListChoices{.supplier = form->text("supplier"),
                         .lot = form->text("lot"),
                         .carton_size = carton.empty() ? 0 : parse_carton_size(carton),
                         .decimal = value_at<DecimalMark>(form->index("decimal")),
                         .dates = value_at<DateOrder>(form->index("dates")),
                         .skip_unknown = form->ticked("skip"),
                         .add_up = form->ticked("add_up")},
             form->text("worksheet"), std::string(encodings.at(form->index("encoding"))),
             form->ticked("one_column")});
    leave();
}

} // namespace lcdqc::ui
