#include "station/ui/screens/lots/history_screen.hpp"

#include "inspection/text/local_time.hpp"
#include "station/ui/screens/lots/attempt_screen.hpp"
#include "station/ui/screens/lots/lot_screen.hpp"
#include "station/ui/widgets/lot_words.hpp"

#include <QTimer>

namespace lcdqc::ui {
namespace {

constexpr int most_lots = 1000;
constexpr std::array results{LotStatus::accepted, LotStatus::rejected};
constexpr std::array period_days{0, 1, 7, 30, 365};

std::vector<Field> history_fields(std::optional<LotStage> stage) {
    Field state{"state",
                say("Status"),
                Field::Kind::choice,
                std::to_string(stage ? 1 + results.size() + static_cast<int>(*stage) : 0),
                {say("Any")}};
    for (const LotStatus each : results) {
        state.choices.push_back(title_of(each));
    }
    for (const LotStage each : all_stages) {
        state.choices.push_back(title_of(each));
    }
    return {{"search", say("Serial, lot, supplier, module or status")},
            state,
            {"period",
             say("Opened"),
             Field::Kind::choice,
             "0",
             {say("At any time"), say("Today"), say("In the last {} days", 7),
              say("In the last {} days", 30), say("In the last {} days", 365)}}};
}

RowsModel<HistoryRow>* history_model() {
    return new RowsModel<HistoryRow>(
        {{say("Opened"), 15,
          [](const HistoryRow& row) {
              const std::string& at = row.unit ? row.unit->stamp.at : row.lot.opened_at;
              return TableCell{.text = local_date(at),
                               .detail = row.lot.id,
                               .order = static_cast<double>(utc_milliseconds(at))};
          }},
         {say("Supplier and lot"), 25,
          [](const HistoryRow& row) {
              return row.unit
                         ? TableCell{say("Serial {}", row.unit->serial), row.lot.receipt.supplier}
                         : TableCell{row.lot.receipt.supplier, row.lot.receipt.lot_number};
          }},
         {say("Module"), 20,
          [](const HistoryRow& row) {
              return TableCell{row.lot.module, row.lot.receipt.purchase_order};
          }},
         {say("Units"), 9,
          [](const HistoryRow& row) {
              return TableCell{.text = row.lot.size, .order = row.lot.size};
          }},
         {say("Result"), 14,
          [](const HistoryRow& row) {
              return TableCell{.chip = row.unit ? status_of(row.unit->outcome)
                                       : row.lot.has_later_defect
                                           ? Status{say("NCR raised"), Tone::warning, "!"}
                                           : status_of(row.lot.status)};
          }},
         {say("Stage"), 17, [](const HistoryRow& row) {
              return TableCell{.chip = status_of(row.lot.stage()),
                               .order = static_cast<int>(row.lot.stage())};
          }}});
}

std::vector<HistoryRow> history_rows(const RecordSource& source, const std::string& text,
                                     const LotFilter& filter) {
    std::vector<HistoryRow> rows;
    for (const auto& each : text.empty() ? std::vector<UnitListing>{} : find_serial(source, text)) {
        for (const auto& lot : list_lots(source, {.text = each.lot, .most = 1})) {
            rows.push_back({lot, each.unit});
        }
    }
    for (const auto& lot : list_lots(source, filter)) {
        rows.push_back({lot});
    }
    return rows;
}

} // namespace

HistoryScreen::HistoryScreen(Station& at, bool from_plant, std::optional<LotStage> stage)
    : Screen(at, "history", from_plant ? say("History of the whole plant") : say("History")),
      from_plant_(from_plant), form_(new Form(history_fields(stage), 3)), rows_(history_model()),
      table_(new TableView("lots", rows_, say("Nothing found."))), typing_(new QTimer(this)) {
    QBoxLayout* card = add_card(body, 1);
    card->addWidget(form_);
    card->addWidget(table_, 1);
    table_->allow_sorting();
    table_->on_open = [this](int row) {
        const HistoryRow chosen = rows_->at(row);
        chosen.unit ? open<AttemptScreen>(chosen.lot.id, chosen.unit->stamp.id, from_plant_, true)
                    : open<LotScreen>(chosen.lot.id, from_plant_);
    };
    setFocusProxy(table_);
    typing_->setSingleShot(true);
    connect(typing_, &QTimer::timeout, this, &HistoryScreen::search);
    form_->on_change = [this] { typing_->start(300); };
    set_action(Qt::Key_F2, say("Search"), [this] { form_->focus("search"); });
    set_action(Qt::Key_F3, say("Sort by the next column"), [this] { table_->sort_by_next(); });
    set_action(Qt::Key_Return, say("Show"),
               [this] { typing_->isActive() ? search() : table_->open_current(); });
}

bool HistoryScreen::steps_on_enter() {
    if (table_->hasFocus()) {
        return false;
    }
    table_->setFocus();
    search();
    return true;
}

LotFilter HistoryScreen::filter() const {
    // The words for each state, in English and in the window's language.
    const auto words = [](const Phrase& title) {
        return folded(title.str() + " " + screen_language()(title));
    };
    std::map<LotStatus, std::string> statuses;
    std::map<LotStage, std::string> stages;
    for (std::size_t at = 0; at < Named<LotStatus>::names.size(); ++at) {
        statuses[static_cast<LotStatus>(at)] = words(title_of(static_cast<LotStatus>(at)));
    }
    for (const LotStage each : all_stages) {
        stages[each] = words(title_of(each));
    }
    const int days = period_days.at(form_->index("period"));
    const std::string from = days == 0 ? "" : local_midnight(1 - days);
    const int state = form_->index("state") - 1;
    const Words terms = split(folded(form_->text("search")), " ");
    return {
        .most = most_lots, .wanted = [=](const LotListing& lot) {
            const std::string standing =
                " " + statuses.at(lot.status) + " " + stages.at(lot.stage());
            return lot.opened_at >= from &&
                   (state < 0 || (state < std::ssize(results)
                                      ? lot.status == results.at(state)
                                      : lot.stage() == all_stages.at(state - results.size()))) &&
                   std::ranges::all_of(terms, [&](const std::string& term) {
                       return term.empty() || lot.mentions(term) ||
                              (term.size() > 1 && standing.find(" " + term) != std::string::npos);
                   });
        }};
}

void HistoryScreen::search() {
    typing_->stop();
    read(
        from_plant_,
        [text = form_->text("search"), filter = filter()](const RecordSource& source,
                                                          const Pulse&) {
            return history_rows(source, text, filter);
        },
        std::bind_front(&HistoryScreen::show_rows, this));
}

void HistoryScreen::show_rows(const std::vector<HistoryRow>& rows) {
    rows_->set(rows);
    if (std::ssize(rows) >= most_lots) {
        notify(say("These are the newest {}. Search or filter to reach older lots.", most_lots),
               Tone::plain);
    } else if (form_->isAncestorOf(focusWidget())) {
        notify({});
    }
}

} // namespace lcdqc::ui
