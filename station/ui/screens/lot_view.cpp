#include "station/ui/screens/lot_view.hpp"

#include "db/lots.hpp"
#include "reports/content/lot_report.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/ui/unit/steps_screen.hpp"
#include "station/ui/widgets/canvas.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/publishing.hpp"

#include <QBoxLayout>

namespace lcdqc::ui {
namespace {

void show_sheet(const ViewedLot& lot, const UnitRecord& unit, const Document& sheet) {
    const int number = unit.number;
    Screen* screen = document_screen(lot.station, "unit", say("Unit"), sheet,
                                     lot.file->lot.id + "-" + std::to_string(number));
    const bool stands =
        !lot.from_plant && (lot.file->counts(unit) ||
                            lot.file->ledger.state_of(unit.slot()).evidence == unit.stamp.id);
    if (stands) {
        screen->set_action(Qt::Key_F3, say("Void (QA)"), [lot, number] {
            ask_and_act(lot, say("Void (QA)"),
                        say("The attempt stays on the record but no longer counts, and its unit is "
                            "tested again."),
                        {{"reason", say("Reason")}},
                        [number](Session& session, LotState& state, const Answers& typed) {
                            void_attempt(session, state, number, typed.text("reason"));
                        });
        });
    }
    if (stands && !reseat_refusal(*lot.file, unit)) {
        screen->set_action(Qt::Key_F2, say("Reseat and retest"), [lot, number] {
            act_on_lot(lot, [number](Session& session, LotState& state, const Answers&) {
                reseat_unit(session, state, number);
            });
        });
    }
    lot.station.shell.push(screen);
}

void show_attempt(const ViewedLot& lot, const std::string& id) {
    lot.station.in_background(
        say("Unit"),
        [lot, id](const RecordSource& source, const Progress&) {
            UnitRecord unit;
            each_attempt(source, *lot.file, [&](const UnitRecord& each) {
                unit = each;
                return each.stamp.id != id;
            });
            return [lot, unit, sheet = unit_sheet(*lot.file, unit, photos_in(source))] {
                show_sheet(lot, unit, sheet);
            };
        },
        lot.from_plant);
}

void show_attempts(const ViewedLot& lot) {
    lot.station.in_background(
        say("Every unit and attempt"),
        [lot](const RecordSource& source, const Progress& progress) {
            std::vector<MenuEntry> entries;
            each_attempt(source, *lot.file, [&](const UnitRecord& unit) {
                const LotAction* aside = lot.file->set_aside(unit);
                entries.push_back(
                    {say("{} {}", symbol_of(unit.outcome),
                         say("Unit {}: {}", unit_name(unit), title_of(unit.outcome))),
                     joined({unit.reason(), aside != nullptr ? title_of(aside->kind) : Phrase()},
                            ". "),
                     [lot, id = unit.stamp.id] { show_attempt(lot, id); }});
                progress(unit.number);
                return true;
            });
            return [lot, entries] {
                lot.station.shell.push(menu_screen(lot.station, "units",
                                                   say("Every unit and attempt"),
                                                   [entries] { return entries; }));
            };
        },
        lot.from_plant);
}

void show_paper(const ViewedLot& lot, LotPaper paper, const Phrase& title) {
    Station& station = lot.station;
    station.in_background(
        title,
        [lot, paper, title, &station](const RecordSource& source, const Progress&) {
            return [lot, paper, title, &station,
                    document = lot_document(source, load_lot(source, lot.file->lot.id), paper)] {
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
                                write_lot(from, load_lot(from, lot.file->lot.id), paper, *path,
                                          options);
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
    delete screen->findChild<QWidget*>("sheet");
    Document summary = lot_summary(*lot.file);
    summary.title = {};
    std::swap(summary.blocks[0], summary.blocks[1]); // On a small screen, the decision comes first.
    QWidget* view = make_document_view(summary);
    screen->body->addWidget(view);
    view->setFocus();
    screen->clear_actions();
    station.shell.add_back(screen);
    screen->set_action(Qt::Key_F2, say("Units"), [lot] { show_attempts(lot); });
    screen->set_action(Qt::Key_F3, say("Report"),
                       [lot] { show_paper(lot, LotPaper::report, say("Report")); });
    screen->set_action(Qt::Key_F4, say("Label"),
                       [lot] { show_paper(lot, LotPaper::label, say("Label")); });
    if (lot.file->nonconformance() != nullptr) {
        screen->set_action(Qt::Key_F5, say("Nonconformance"), [lot] {
            show_paper(lot, LotPaper::nonconformance, say("Nonconformance"));
        });
    }
    if (!lot.from_plant) {
        screen->set_action(Qt::Key_F6, say("Actions"), [lot] { show_lot_actions(lot); });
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

} // namespace

void open_lot_view(Station& station, const std::string& id, bool from_plant,
                   const std::string& attempt) {
    station.in_background(
        say("Lot {}", id),
        [&station, id, from_plant, attempt](const RecordSource& source, const Progress&) {
            return [&station, from_plant, attempt,
                    file = std::make_shared<LotFile>(load_lot_defects(source, id))] {
                const ViewedLot lot{station, file, from_plant, station.shell.depth() + 1};
                auto* screen = new Screen("lot", say("Lot {}", file->lot.id));
                screen->on_front = [lot, screen] { present(lot, screen); };
                station.shell.push(screen);
                if (!attempt.empty()) {
                    show_attempt(lot, attempt);
                }
            };
        },
        from_plant);
}

void show_lot(Station& station, const std::string& id, bool from_plant) {
    open_lot_view(station, id, from_plant, {});
}

} // namespace lcdqc::ui
