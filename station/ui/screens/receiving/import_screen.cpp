#include "station/ui/screens/receiving/import_screen.hpp"

#include "inspection/text/digest.hpp"
#include "station/ui/screens/common/document_screen.hpp"
#include "station/workflow/part_numbers.hpp"

#include <filesystem>
#include <utility>

namespace lcdqc::ui {
namespace {

/// Runs `work` on the file, and tells where in the window an error of it can be settled.
template <typename Work>
auto with_list(const std::string& path, const ImportOptions& options, Work work) {
    try {
        TableFile file = load_table_file(path, options.encoding, options.sheet);
        file.name = std::filesystem::path(path).filename();
        return work(file);
    } catch (const InputError& error) {
        throw InputError(joined(
            {error.message(), error.options().empty()
                                  ? Phrase()
                                  : say("Settle it with the choosers here, or under Options.")},
            " "));
    }
}

} // namespace

ImportScreen::ImportScreen(Station& at, std::string path)
    : Screen(at, "import-columns", say("Import a receiving list")), path_(std::move(path)),
      page_(make_heading({})), picker_(new ColumnPicker), choice_(make_label({}, TextSize::small)) {
    QBoxLayout* card = add_scrolling_card(body, 1);
    card->addWidget(page_);
    card->addWidget(picker_);
    card->addStretch();
    card->addWidget(choice_);
    setFocusProxy(picker_);
    picker_->on_change = [this] { show_choice(); };
    set_action(Qt::Key_F2, say("Options"), [this] {
        open<ImportOptionsScreen>(options_, [this](const ImportOptions& chosen) {
            is_read_ =
                is_read_ && chosen.sheet == options_.sheet && chosen.encoding == options_.encoding;
            options_ = chosen;
        });
    });
    set_action(Qt::Key_Return, say("Show the lots"), [this] { check(); });
}

void ImportScreen::entered() {
    if (!std::exchange(is_read_, true)) {
        read_top();
    }
}

void ImportScreen::read_top() {
    fetch(
        [path = path_, options = options_, modules = station.setup.modules](Session& session) {
            return with_list(path, options, [&](const TableFile& file) {
                return preview_list(file, module_names(session.db, modules),
                                    ColumnPicker::rows_shown);
            });
        },
        std::bind_front(&ImportScreen::show_top, this));
}

void ImportScreen::show_top(const ListPreview& preview) {
    preview_ = preview;
    auto columns = preview.columns;
    const auto& layouts = station.preferences.list_layouts;
    const auto found = layouts.find(layout_digest());
    const Words remembered =
        found == layouts.end() || found->second.empty() ? Words{} : split(found->second, "\n");
    ListChoices earlier;
    for (const auto& line : remembered) {
        earlier.set_column(line);
    }
    for (const auto& [field, heading] : earlier.columns) {
        const auto column = static_cast<std::size_t>(std::ranges::find(preview.headings, heading) -
                                                     preview.headings.begin());
        std::erase_if(columns, [&, field = field](const auto& each) {
            return each.first == field || each.second == column;
        });
        if (column < preview.headings.size()) {
            columns[field] = column;
        }
    }
    picker_->set(preview, columns);
    remove_action(Qt::Key_F5);
    if (preview.headings.size() > ColumnPicker::columns_shown) {
        set_action(Qt::Key_F5, say("More columns"), [this] { picker_->turn_page(); });
    }
    remembered.empty()
        ? notify(preview.doubt, Tone::warning)
        : notify(say("The columns are as they were last chosen for this layout."), Tone::plain);
}

void ImportScreen::show_choice() {
    std::vector<Phrase> all;
    for (const auto& [field, column] : picker_->chosen()) {
        all.push_back(say("{}: {}", title_of(field), preview_.headings[column]));
    }
    set_label(choice_, joined(all, "  ·  "));
    set_label(
        page_,
        joined({std::filesystem::path(path_).filename().string(), picker_->page_words()}, "  ·  "),
        Tone::faint);
}

ListChoices ImportScreen::choices() const {
    ListChoices all = options_.choices;
    const auto& chosen = picker_->chosen();
    for (const auto& [field, column] : preview_.columns) {
        if (!chosen.contains(field)) {
            all.columns[field] = "";
        }
    }
    for (const auto& [field, column] : chosen) {
        if (!preview_.columns.contains(field) || preview_.columns.at(field) != column ||
            (field == ListField::module && options_.one_module_column)) {
            all.columns[field] = preview_.headings[column];
        }
    }
    return all;
}

std::string ImportScreen::layout_digest() const {
    return sha256(join(preview_.headings, "\n")).substr(0, 16);
}

void ImportScreen::check() {
    fetch(
        [path = path_, options = options_, choices = choices(),
         modules = station.setup.modules](Session& session) {
            return with_list(path, options, [&](const TableFile& file) {
                return check_receiving_list(session.db, modules, file, choices);
            });
        },
        std::bind_front(&ImportScreen::show_lots, this));
}

void ImportScreen::show_lots(const CheckedList& list) {
    auto* screen = new DocumentScreen(station, "import", title(), receiving_sheet(list));
    if (std::ranges::count(list.lots, false, &ListedLot::known) > 0) {
        screen->set_action(Qt::Key_Return, say("Open these lots"),
                           [this, list] { open_lots(list); });
    }
    station.shell.open(screen);
}

void ImportScreen::open_lots(const CheckedList& list) {
    fetch(
        [list](Session& session) {
            CheckedList opened = list;
            open_listed_lots(session, opened.lots);
            return receiving_sheet(opened);
        },
        [this](const Document& sheet) {
            Words lines;
            for (const auto& [field, heading] : choices().columns) {
                lines.push_back(name_of(field) + "=" + heading);
            }
            station.preferences.list_layouts[layout_digest()] = join(lines, "\n");
            station.preferences.save();
            station.shell.back_to(station.shell.first(),
                                  new DocumentScreen(station, "imported", title(), sheet));
        });
}

} // namespace lcdqc::ui
