#include "station/ui/screens/home/board_screen.hpp"

#include "db/suppliers.hpp"
#include "inspection/text/local_time.hpp"
#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/home/jig_check_screen.hpp"
#include "station/ui/screens/home/settings_screen.hpp"
#include "station/ui/screens/home/start.hpp"
#include "station/ui/screens/lots/history_screen.hpp"
#include "station/ui/screens/lots/lot_screen.hpp"
#include "station/ui/screens/lots/lot_work.hpp"
#include "station/ui/screens/production/order_screen.hpp"
#include "station/ui/screens/production/orders_screen.hpp"
#include "station/ui/screens/production/unit_screen.hpp"
#include "station/ui/screens/qa/desk_screen.hpp"
#include "station/ui/screens/receiving/receive_screen.hpp"
#include "station/ui/widgets/lot_words.hpp"

#include <QTimer>

namespace lcdqc::ui {
namespace {

constexpr int refresh_ms = 30'000;

RowsModel<WorkRow>* open_lots_model() {
    return new RowsModel<WorkRow>(
        {{say("Supplier and lot"), 40, [](const WorkRow& row) { return row.cells[0]; }},
         {say("Module"), 35, [](const WorkRow& row) { return row.cells[1]; }},
         {say("Tested"), 25, [](const WorkRow& row) { return row.cells[2]; }}});
}

std::vector<WorkRow> work_rows(const DayBoard& board) {
    std::vector<WorkRow> rows;
    rows.reserve(board.lots.size() + board.orders.size());
    for (const auto& lot : board.lots) {
        const int total = lot.sort_left ? lot.size : lot.sample;
        rows.push_back(
            {lot.id,
             false,
             {TableCell{lot.receipt.supplier, lot.receipt.lot_number},
              TableCell{lot.module, lot.sort_left                   ? title_of(LotStage::sorting)
                                    : lot.status == LotStatus::open ? Phrase(lot.id)
                                                                    : title_of(lot.status)},
              lot.done < total ? TableCell{.text = say("{} of {}", lot.done, total),
                                           .progress = 1.0 * lot.done / total}
                               : TableCell{say("{}, and more to come", lot.done)}}});
    }
    for (const auto& order : board.orders) {
        rows.push_back({order.id,
                        true,
                        {TableCell{say("Production order"), order.number},
                         TableCell{order.module, order.id}, TableCell{}}});
    }
    return rows;
}

} // namespace

BoardScreen::BoardScreen(Station& at)
    : Screen(at, "home", say("LCD module inspection")), lots_(open_lots_model()),
      table_(new TableView(
          "lots", lots_,
          say("No lot is in progress. To begin, press F2 or scan a carton's label."))),
      waiting_(new WaitingWork([this](LotStage stage) { open<HistoryScreen>(false, stage); })),
      jig_state_(new Chip), jig_words_(make_label()), today_(make_heading({})) {
    QBoxLayout* work = add_card(body, 58, say("Lots in progress"));
    orders_ = new Tile("production", [this] { attempt([this] { open<OrdersScreen>(false); }); });
    work->addWidget(table_, 1);
    work->addWidget(orders_);
    table_->on_open = [this](int place) {
        const WorkRow row = lots_->at(place);
        row.is_order ? open<OrderScreen>(row.id, false) : work_on_lot(station, row.id);
    };
    setFocusProxy(table_);
    QBoxLayout* side = make_column();
    body->addLayout(side, 42);
    add_card(side, 0, say("Waiting for QA"))->addWidget(waiting_);
    add_jig_card(side);
    QBoxLayout* card = add_card(side, 0);
    QBoxLayout* tiles = make_row();
    card->addWidget(today_);
    card->addLayout(tiles);
    for (const Outcome outcome : {Outcome::pass, Outcome::fail, Outcome::error}) {
        tiles->addWidget(counts_[outcome] = new Tile("today"), 1);
    }

    remove_action(Qt::Key_F1);
    if (station.view.has_accounts) {
        set_action(Qt::Key_F1, say("Sign out"), [this] { sign_out(station); });
    }
    set_action(Qt::Key_F2, say("Receive a lot"), [this] { open<ReceiveScreen>(); });
    set_action(Qt::Key_F3, say("History"), [this] { open<HistoryScreen>(false); });
    set_action(Qt::Key_F4, say("QA desk"), [this] { open<DeskScreen>(); });
    set_action(Qt::Key_F5, say("Check the jig"), [this] { open<JigCheckScreen>(); });
    set_action(Qt::Key_F6, say("Settings"), [this] { open<SettingsScreen>(); });
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (station.shell.front() == this && !station.wind_up) {
            refresh(Station::Wait::not_at_all);
        }
    });
    timer->start(refresh_ms);
}

void BoardScreen::add_jig_card(QBoxLayout* side) {
    QBoxLayout* card = add_scrolling_card(side, 1);
    QBoxLayout* top = make_row();
    top->addWidget(make_heading(say("Jig")), 1);
    top->addWidget(jig_state_);
    card->setSpacing(px(4));
    card->addLayout(top);
    card->addWidget(jig_words_, 1, Qt::AlignTop);
}

void BoardScreen::refresh(Station::Wait wait) {
    // While work at the jig goes on, the jig is that thread's. One that is missing takes a while to
    // give up on, so the timer does not try it.
    if (!station.wind_up && wait != Station::Wait::not_at_all) {
        std::tie(jigs_, jig_trouble_) = station.take_sockets();
    }
    const std::string midnight = local_midnight();
    station.run(
        this,
        [this, jigs = jigs_, midnight](Session& session, const Pulse&) -> Next {
            return std::bind_front(&BoardScreen::show_board, this,
                                   day_board(session, jigs, midnight));
        },
        wait);
}

void BoardScreen::show_board(const DayBoard& board) {
    lots_->set(work_rows(board));
    orders_->set(board.orders.size(), {say("Production orders that are open")});
    waiting_->set(board.stages);
    show_jig(board.jig);
    set_label(today_, say("Units today, {}", local_date(utc_now())), Tone::faint);
    for (const auto& [outcome, tile] : counts_) {
        tile->set(board.today.contains(outcome) ? board.today.at(outcome) : 0,
                  {outcome == Outcome::pass   ? say("Passed")
                   : outcome == Outcome::fail ? say("Failed")
                                              : say("Jig errors")});
    }
    board.lots.empty() && board.orders.empty()
        ? set_action(Qt::Key_Return, say("Receive a lot"), [this] { open<ReceiveScreen>(); })
        : set_action(Qt::Key_Return, say("Resume"), [this] { table_->open_current(); });
    if (!station.view.clock_warning.empty()) {
        notify(station.view.clock_warning, Tone::warning);
    }
}

void BoardScreen::show_jig(const JigStanding& jig) {
    if (!jig_trouble_.empty()) {
        jig_state_->set({say("Not connected"), Tone::bad, "✗"});
        set_label(jig_words_, jig_trouble_, Tone::bad);
        return;
    }
    using enum JigStanding::State;
    const Status state =
        jig.state == failed_check ? Status{say("Failed its check"), Tone::bad, "✗"}
        : jig.state == stopped    ? Status{say("Stopped"), Tone::bad, "✗"}
        : jig.state == overdue
            ? Status{jig.papers.calibration_due == "" ? say("Not calibrated")
                                                      : say("Calibration overdue"),
                     Tone::bad, "✗"}
        : jig.state == due_soon  ? Status{say("Calibration due soon"), Tone::warning, "!"}
        : jig.state == unchecked ? Status{say("Never checked"), Tone::faint, "–"}
                                 : Status{say("Passed its check"), Tone::good, "✓"};
    jig_state_->set(state);
    const auto& due = jig.papers.calibration_due;
    set_label(
        jig_words_,
        joined({jigs_.size() > 1 ? say("{} sockets. Shown here: {}.", jigs_.size(), jig.papers.name)
                                 : Phrase(),
                jig.state == stopped
                    ? say("Stopped until its jig is checked. {}.", jig.stop->words())
                    : Phrase(),
                jig.state == failed_check
                    ? say("No lot runs until it passes. {}", jig.check->diagnosis)
                    : Phrase(),
                jig.check ? say("Last check: {}, by {}", local_time(jig.check->stamp.at),
                                jig.check->stamp.person)
                          : Phrase(),
                station.simulated() ? say("The simulated jig needs no calibration.")
                : !due              ? Phrase()
                : due->empty()      ? say("It has never been calibrated.")
                                    : say("Next calibration: {}", *due)},
               "\n"),
        state.tone == Tone::bad ? Tone::bad : Tone::plain);
}

bool BoardScreen::scanned(const std::string& scan) {
    const Label label = read_label(scan, known_modules(station));
    if (label.module_known || label.is_compound()) {
        open<ReceiveScreen>(label);
        return true;
    }
    const std::string text = label.text;
    fetch(
        [this, text](Session& session) -> Next {
            if (const auto lives = load_lives(session.db, text); lives.size() == 1) {
                return [this, serial = text, order = lives.front().order] {
                    open<UnitScreen>(order, serial, false);
                };
            }
            const auto lots = list_lots(session.db, {.text = text, .with_work_left = true});
            if (lots.size() == 1 && session.db.is_own(lots.front().keeper)) {
                return [this, id = lots.front().id] { work_on_lot(station, id); };
            }
            const bool elsewhere = !has_lot(session.db, text);
            if (!elsewhere || earlier_lot(session.db, text).size > 0) {
                return [this, text, elsewhere] { open<LotScreen>(text, elsewhere); };
            }
            if (const std::string order = find_order_id(session.db, text); !order.empty()) {
                return [this, order] { open<OrderScreen>(order, false); };
            }
            throw InputError(say("\"{}\" is neither a module nor one open lot.", text));
        },
        [](const Next& next) { next(); });
    return true;
}

} // namespace lcdqc::ui
