#include "db/lots.hpp"
#include "reports/content/lot_report.hpp"
#include "reports/content/wording.hpp"
#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/ui/unit/steps_screen.hpp"
#include "station/ui/widgets/canvas.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/publishing.hpp"

#include <QBoxLayout>

namespace lcdqc::ui {
namespace {

/// A lot on view. One from the plant can be read, and only its own station changes it.
struct ViewedLot {
    Station& station;
    std::shared_ptr<LotFile> file;
    bool from_plant;
    int depth; ///< Of the lot's own screen.
};

/// Asks for a reason, acts, and goes back to the lot.
void ask_reason(const ViewedLot& lot, const Phrase& title, const Phrase& consequence,
                std::vector<Field> fields, const std::function<void(Form&)>& act) {
    lot.station.shell.push(
        form_screen(lot.station, {"reason", title, consequence, std::move(fields), say("Record"),
                                  [lot, act](Form& form) {
                                      act(form);
                                      lot.station.shell.pop_to(lot.depth);
                                  }}));
}

void show_attempt(const ViewedLot& lot, int number) {
    Station& station = lot.station;
    station.in_background(
        say("Unit"),
        [lot, number, &station](const RecordSource& source, const Progress&) {
            const UnitRecord& unit = lot.file->attempts.at(number - 1);
            const Document sheet = unit_sheet(*lot.file, unit, [&](const std::string& digest) {
                return load_photo(source, digest);
            });
            const bool counts =
                !lot.from_plant && is_verdict(unit.outcome) && lot.file->set_aside(unit) == nullptr;
            return [lot, number, &station, sheet, counts,
                    may_reseat = !reseat_refusal(*lot.file, unit)] {
                Screen* screen = document_screen(station, "unit", say("Unit"), sheet,
                                                 lot.file->lot.id + "-" + std::to_string(number));
                if (counts) {
                    screen->set_action(Qt::Key_F3, say("Void (QA)"), [lot, number] {
                        ask_reason(lot, say("Void (QA)"),
                                   say("The attempt stays on the record but no longer counts, and "
                                       "its unit is tested again."),
                                   {{"reason", say("Reason")}}, [lot, number](Form& form) {
                                       void_attempt(lot.station.session, *lot.file, number,
                                                    form.text("reason"));
                                   });
                    });
                }
                if (counts && may_reseat) {
                    screen->set_action(Qt::Key_F2, say("Reseat and retest"), [lot, number] {
                        reseat_unit(lot.station.session, *lot.file, number);
                        lot.station.shell.pop_to(lot.depth);
                    });
                }
                station.shell.push(screen);
            };
        },
        lot.from_plant);
}

std::vector<MenuEntry> attempt_entries(const ViewedLot& lot) {
    std::vector<MenuEntry> entries;
    for (const auto& unit : lot.file->attempts) {
        const LotAction* aside = lot.file->set_aside(unit);
        entries.push_back(
            {say("{} {}", symbol_of(unit.outcome),
                 say("Unit {}: {}", unit_name(unit), title_of(unit.outcome))),
             joined({unit.reason(), aside != nullptr ? title_of(aside->kind) : Phrase()}, ". "),
             [lot, number = static_cast<int>(entries.size()) + 1] { show_attempt(lot, number); }});
    }
    return entries;
}

std::vector<MenuEntry> action_entries(const ViewedLot& lot) {
    const auto entry = [&](const Phrase& title, const Phrase& consequence,
                           const std::vector<Field>& fields,
                           const std::function<void(Form&)>& act) {
        return MenuEntry{title, consequence,
                         [=] { ask_reason(lot, title, consequence, fields, act); }};
    };
    Session& session = lot.station.session;
    LotFile& file = *lot.file;
    const Field reason{"reason", say("Reason")};
    Field disposition{"disposition", say("Disposition"), Field::Kind::choice, "0"};
    for (std::size_t at = 0; at < Named<Disposition>::names.size(); ++at) {
        disposition.choices.push_back(title_of(static_cast<Disposition>(at)));
    }
    return {entry(say("Decide what happens to a rejected lot"),
                  say("The lot stays rejected, whatever you choose."), {disposition, reason},
                  [&](Form& form) {
                      dispose_of(session, file, static_cast<Disposition>(form.index("disposition")),
                                 form.text("reason"));
                  }),
            entry(say("Sign the lot off"), say("Nothing in it can change afterwards."),
                  {{"reason", say("Remark (optional)")}},
                  [&](Form& form) { sign_off(session, file, form.text("reason")); }),
            entry(say("Waive the backlight measurement"),
                  say("The lot may then run on a jig that cannot measure it."), {reason},
                  [&](Form& form) { waive_backlight(session, file, form.text("reason")); }),
            entry(say("Cancel the lot"), say("For an open lot that was opened by mistake."),
                  {reason}, [&](Form& form) { cancel_lot(session, file, form.text("reason")); })};
}

void show_paper(const ViewedLot& lot, LotPaper paper, const Phrase& title) {
    Station& station = lot.station;
    station.in_background(
        title,
        [lot, paper, title, &station](const RecordSource& source, const Progress&) {
            return [lot, paper, title, &station,
                    document = lot_document(source, *lot.file, paper)] {
                Screen* screen = document_screen(station, "report", title, document);
                screen->set_action(Qt::Key_Return, say("Save"), [lot, paper, &station] {
                    const QStringList patterns =
                        paper == LotPaper::report
                            ? QStringList{"*.pdf", "*.html", "*.xlsx", "*.csv", "*.json"}
                            : QStringList{"*.pdf", "*.html"};
                    if (const auto path = ask_save_path(
                            station, lot.file->lot.id + "-" + name_of(paper) + ".pdf", patterns)) {
                        save_in_background(
                            station, *path,
                            [lot, paper, path, options = station.print_options()](
                                const RecordSource& from, const Progress&) {
                                write_lot(from, *lot.file, paper, *path, options);
                            },
                            lot.from_plant);
                    }
                });
                station.shell.push(screen);
            };
        },
        lot.from_plant);
}

void present(const ViewedLot& lot, Screen* screen) {
    Station& station = lot.station;
    if (!lot.from_plant) {
        refresh(station.db, *lot.file);
    }
    delete screen->findChild<QWidget*>("sheet");
    Document summary = lot_summary(*lot.file);
    summary.title = {};
    std::swap(summary.blocks[0], summary.blocks[1]); // On a small screen, the decision comes first.
    QWidget* view = make_document_view(summary);
    screen->body->addWidget(view);
    view->setFocus();
    screen->clear_actions();
    station.shell.add_back(screen);
    screen->set_action(Qt::Key_F2, say("Units"), [lot] {
        lot.station.shell.push(menu_screen(lot.station, "units", say("Every unit and attempt"),
                                           [lot] { return attempt_entries(lot); }));
    });
    screen->set_action(Qt::Key_F3, say("Report"),
                       [lot] { show_paper(lot, LotPaper::report, say("Report")); });
    screen->set_action(Qt::Key_F4, say("Label"),
                       [lot] { show_paper(lot, LotPaper::label, say("Label")); });
    if (lot.file->action(LotAction::Kind::nonconformance) != nullptr) {
        screen->set_action(Qt::Key_F5, say("Nonconformance"), [lot] {
            show_paper(lot, LotPaper::nonconformance, say("Nonconformance"));
        });
    }
    if (!lot.from_plant) {
        screen->set_action(Qt::Key_F6, say("QA actions"), [lot] {
            lot.station.shell.push(menu_screen(lot.station, "actions", say("QA actions"),
                                               [lot] { return action_entries(lot); }));
        });
    }
    if (!lot.from_plant && next_unit(*lot.file)) {
        screen->set_action(Qt::Key_Return, say("Resume"), [lot] {
            lot.station.shell.pop();
            lot.station.shell.front()->attempt([&] { work_on_lot(lot.station, lot.file->lot.id); });
        });
    } else {
        screen->set_action(Qt::Key_Return, say("Done"), [&station] { station.shell.pop(); });
    }
}

/// With `attempt`, goes on to the record that has that id.
void open_lot_view(Station& station, const std::string& id, bool from_plant,
                   const std::string& attempt) {
    station.in_background(
        say("Lot {}", id),
        [&station, id, from_plant, attempt](const RecordSource& source, const Progress&) {
            return [&station, from_plant, attempt,
                    file = std::make_shared<LotFile>(load_lot(source, id))] {
                const ViewedLot lot{station, file, from_plant, station.shell.depth() + 1};
                auto* screen = new Screen("lot", say("Lot {}", file->lot.id));
                screen->on_front = [lot, screen] { present(lot, screen); };
                station.shell.push(screen);
                for (int at = 0; at < std::ssize(file->attempts); ++at) {
                    if (file->attempts[at].stamp.id == attempt) {
                        show_attempt(lot, at + 1);
                    }
                }
            };
        },
        from_plant);
}

std::vector<MenuEntry> search(Station& station, const RecordSource& source, const std::string& text,
                              bool from_plant) {
    std::vector<MenuEntry> found;
    for (const auto& each : text.empty() ? std::vector<UnitListing>{} : find_serial(source, text)) {
        found.push_back({say("Serial {}: {}", each.unit.serial, title_of(each.unit.outcome)),
                         say("Lot {} · {}", each.lot, signature(each.unit.stamp)),
                         [&station, from_plant, lot = each.lot, id = each.unit.stamp.id] {
                             open_lot_view(station, lot, from_plant, id);
                         }});
    }
    for (const auto& lot : list_lots(source, {.text = text})) {
        found.push_back(
            {say("{}: {} from {}", title_of(lot.status), lot.module, lot.receipt.supplier),
             say("Lot {} · {} units · opened {} · {}", lot.receipt.lot_number, lot.size,
                 lot.opened.at.substr(0, 10), lot.id),
             [&station, from_plant, id = lot.id] { show_lot(station, id, from_plant); }});
    }
    return found;
}

} // namespace

void show_lot(Station& station, const std::string& id, bool from_plant) {
    open_lot_view(station, id, from_plant, {});
}

void show_history(Station& station) {
    const bool from_plant = station.reads_plant;
    auto* screen =
        new Screen("history", from_plant ? say("History of the whole plant") : say("History"));
    QBoxLayout* card = add_card(screen->body, 1);
    auto* form = new Form(
        {{"search",
          say("Scan or type a serial, or part of a lot, supplier, module or purchase order")}});
    card->addWidget(form);
    const Menu menu(screen, card, say("Choose"));
    const auto results = std::make_shared<std::vector<MenuEntry>>();
    const auto searched = std::make_shared<std::string>();
    const auto look_for = [&station, form, menu, results, searched,
                           from_plant](const std::string& text) {
        station.in_background(say("History"),
                              [=, &station](const RecordSource& source, const Progress&) {
                                  return [=, found = search(station, source, text, from_plant)] {
                                      *searched = text;
                                      *results = found;
                                      form->set_text("search", text);
                                      menu.fill(found, say("Nothing found."));
                                      found.empty() ? form->focus_first() : menu.focus();
                                  };
                              });
    };
    station.shell.add_back(screen);
    screen->on_scan = look_for;
    screen->on_front = [menu] { menu.focus(); };
    screen->set_action(Qt::Key_F2, say("Search"), [form] { form->focus_first(); });
    screen->set_action(Qt::Key_Return, say("Search or open"), [=] {
        form->text("search") != *searched || results->empty()
            ? look_for(form->text("search"))
            : std::function(results->at(menu.current()).choose)();
    });
    station.shell.push(screen);
    look_for("");
}

} // namespace lcdqc::ui
