#include "inspection/text/encoding.hpp"
#include "inspection/text/errors.hpp"
#include "reports/content/plan_sheet.hpp"
#include "reports/content/pull_list.hpp"
#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/workflow/importing.hpp"
#include "station/workflow/module_library.hpp"

namespace lcdqc::ui {
namespace {

Document proposal_sheet(const ProposedLot& proposal) {
    const Lot& lot = proposal.lot;
    Document sheet;
    sheet.add(Banner{lot.plan.summary(),
                     say("{} from {}, lot {}. {}.", lot.spec->model, lot.receipt.supplier,
                         lot.receipt.lot_number, lot.plan.basis())});
    for (const auto& each : lot.plan.classes) {
        if (!each.severity_reason.empty()) {
            sheet.add(Paragraph{each.severity_reason, each.severity == Severity::tightened
                                                          ? Tone::warning
                                                          : Tone::plain});
        }
    }
    for (const auto& each : proposal.standing.classes) {
        if (each.reduced_offer()) {
            sheet.add(Paragraph{say("{}: {}", title_of(each.defect_class()), each.outlook()),
                                Tone::good});
        }
    }
    sheet.add(plans_table(named_classes(lot.plan)));
    sheet.add(Paragraph{lot_risk_words(lot.plan), Tone::faint});
    std::vector<int> in_order = lot.draw;
    std::ranges::sort(in_order);
    sheet.add(Heading{say("Units to pull")});
    sheet.add(Paragraph{draw_words(in_order)});
    sheet.add(Paragraph{say("Count the units in packing order, and note each one's number. The "
                            "station asks for them in random order."),
                        Tone::faint});
    return sheet;
}

void show_plan(Station& station, const LotRequest& request, int depth, const Document& sheet,
               const Phrase& warning) {
    Screen* screen = document_screen(station, "plan", say("The plan for this lot"), sheet);
    screen->set_action(Qt::Key_Return, say("Open the lot"), [&station, request, depth] {
        station.with_session([&station, request, depth](Session& session) {
            return [&station, depth, id = open_lot(session, request)] {
                station.shell.pop_to(depth);
                work_on_lot(station, id);
            };
        });
    });
    station.shell.pop_to(depth + 1, screen);
    screen->notify(warning, Tone::warning);
}

void propose(Station& station, const LotRequest& request, int depth);

void question_supplier(Station& station, const LotRequest& request, int depth,
                       const Lookalike& known) {
    Screen* screen = menu_screen(station, "lookalike", say("Supplier"), [=, &station] {
        LotRequest same = request;
        same.receipt.supplier = known.name;
        LotRequest other = request;
        other.new_supplier = true;
        return std::vector<MenuEntry>{
            {say("Yes, it is {}", known.name), say("Its history applies."),
             [=, &station] { propose(station, same, depth); }},
            {say("No, {} is another supplier", request.receipt.supplier),
             known.stricter ? say("Only QA can open this lot.") : say("It starts with no history."),
             [=, &station] { propose(station, other, depth); }}};
    });
    station.shell.push(screen);
    screen->notify(known.question(request.receipt.supplier), Tone::warning);
}

/// `depth` is that of the screen under the form.
void propose(Station& station, const LotRequest& request, int depth) {
    station.with_session([=, &station](Session& session) -> Next {
        require_approved(session, *request.spec, false);
        const Document sheet = proposal_sheet(propose_lot(session.db, request));
        if (const auto known =
                request.new_supplier ? std::nullopt : lookalike_of(session.db, request)) {
            return [=, &station] { question_supplier(station, request, depth, *known); };
        }
        return [=, &station, warning = receipt_warning(session.db, request)] {
            show_plan(station, request, depth, sheet, warning);
        };
    });
}

void show_import_preview(Station& station, const std::vector<ListedLot>& lots) {
    Screen* screen =
        document_screen(station, "import", say("Import a receiving list"), receiving_sheet(lots));
    screen->set_action(Qt::Key_Return, say("Open these lots"), [&station, lots] {
        station.with_progress(say("Import a receiving list"), [&station, lots](Session& session,
                                                                               const Progress&) {
            std::vector<ListedLot> opened = lots;
            open_listed_lots(session, opened);
            return [&station, opened] {
                station.shell.replace(document_screen(
                    station, "imported", say("Import a receiving list"), receiving_sheet(opened)));
            };
        });
    });
    station.shell.push(screen);
}

} // namespace

void show_receiving(Station& station, const std::string& model) {
    using enum Field::Kind;
    Screen* screen = form_screen(
        station,
        {"receive",
         say("Receive a lot"),
         {},
         {{"module", say("Module: scan it, or choose"), suggested, model, module_choices(station)},
          {"supplier", say("Supplier"), suggested, "", supplier_choices(station)},
          {"lot", say("Supplier's lot")},
          {"quantity", say("Quantity"), number},
          {"po", say("Purchase order (optional)")},
          {"date_code", say("Date code (optional)")},
          {"resubmission", say("Reworked and resubmitted"), tick}},
         say("Show the plan"),
         [&station, depth = station.shell.depth()](Form& form) {
             propose(station,
                     {chosen_module(station, form.text("module")),
                      Receipt{form.text("supplier"), form.text("lot"), form.text("po"),
                              form.text("date_code")},
                      LotSize::parse(required_text(form.text("quantity"), say("Quantity"))).units(),
                      form.ticked("resubmission")},
                     depth);
         }});
    screen->set_action(Qt::Key_F3, say("Import a list"), [&station] { show_import(station); });
    station.shell.push(screen);
    if (!model.empty()) {
        screen->press(Qt::Key_Return);
    }
}

void show_import(Station& station) {
    const Words encodings{"", "windows-1252", "gbk", "big5"};
    station.shell.push(form_screen(
        station, {"import-file",
                  say("Import a receiving list"),
                  say("A CSV file with the columns module, supplier, lot and quantity. You see "
                      "what it holds before anything is opened."),
                  {{"encoding",
                    say("Its encoding, if it is not Unicode"),
                    Field::Kind::choice,
                    "0",
                    {say("Recognise it"), "Windows-1252", "GBK", "Big5"}}},
                  say("Choose the file"),
                  [&station, encodings](Form& form) {
                      const auto path = ask_open_path(station, say("Import a receiving list"),
                                                      "*.csv *.tsv *.txt");
                      if (!path) {
                          return;
                      }
                      station.with_progress(
                          say("Import a receiving list"),
                          [&station, path, encoding = encodings.at(form.index("encoding"))](
                              Session& session, const Progress&) {
                              const auto lots =
                                  check_receiving_list(session.db, station.setup.modules, *path,
                                                       read_text(*path, encoding));
                              return [&station, lots] { show_import_preview(station, lots); };
                          });
                  }}));
}

} // namespace lcdqc::ui
