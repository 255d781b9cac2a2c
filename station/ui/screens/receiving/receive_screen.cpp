#include "station/ui/screens/receiving/receive_screen.hpp"

#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/common/file_screen.hpp"
#include "station/ui/screens/production/orders_screen.hpp"
#include "station/ui/screens/receiving/import_screen.hpp"
#include "station/ui/screens/receiving/lookalike_screen.hpp"
#include "station/ui/screens/receiving/plan_screen.hpp"
#include "station/ui/widgets/suggestions.hpp"
#include "station/workflow/module_library.hpp"

#include <QApplication>

#include <utility>

namespace lcdqc::ui {
namespace {

int parse_quantity(const std::string& text) {
    return LotSize::parse(required_text(text, say("Quantity"))).units();
}

std::vector<Field> receipt_fields(const Station& station) {
    using enum Field::Kind;
    return {module_field(station, say("Module: scan the carton's label, or type part of it")),
            supplier_field(station, say("Supplier")),
            {"lot", say("Supplier's lot")},
            {"quantity", say("Quantity"), number, "", {}, checked_by(parse_quantity)},
            {"carton",
             say("Units in a carton (optional)"),
             number,
             "",
             {},
             checked_by(parse_carton_size, true)},
            {"po", say("Purchase order (optional)")},
            {"date_code", say("Date code (needed if there is no lot number)")},
            {"received",
             say("Day received (optional)"),
             text,
             "",
             {},
             [](const std::string& day) { return day.empty() ? day : parse_day_received(day); }},
            {"resubmission", say("Reworked and resubmitted"), tick}};
}

bool takes_any_text(const std::string& field) {
    return !contains({"module", "quantity", "carton", "received"}, field);
}

std::string field_for(LabelField field) {
    return std::array{"module", "quantity", "lot", "po", "date_code", ""}.at(
        static_cast<std::size_t>(field));
}

} // namespace

ReceiveScreen::ReceiveScreen(Station& at, Label first)
    : FormScreen(at, "receive", say("Receive a lot"), {}, receipt_fields(at), say("Show the plan")),
      first_(std::move(first)) {
    watching_ = connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* now) {
        if (now != nullptr && form->isAncestorOf(now)) {
            before_ = form->answers();
            after_single_code_ = false;
        }
    });
    set_action(Qt::Key_F6, say("Production orders"),
               [this] { station.shell.dismiss(this, new OrdersScreen(station, false)); });
    set_action(Qt::Key_F3, say("Import a list"), [this] {
        open<FileScreen>(
            FileRequest{say("Import a receiving list"), {".xlsx", ".csv", ".tsv", ".txt"}},
            [this](const std::string& path) { open<ImportScreen>(path); });
    });
}

// The focus still moves while QWidget's destructor runs.
ReceiveScreen::~ReceiveScreen() {
    disconnect(watching_);
}

void ReceiveScreen::entered() {
    if (!first_.text.empty()) {
        fill_from(std::exchange(first_, {}));
    }
}

std::string ReceiveScreen::field_in_focus() const {
    const QWidget* focused = window()->focusWidget();
    return form->isAncestorOf(focused) ? focused->objectName().toStdString() : "";
}

std::size_t ReceiveScreen::scan_start(const std::string& field) const {
    const std::string entered = form->text(field);
    const auto header = std::min(entered.find("[)>"), entered.find("{p"));
    // A scan lands behind any text that was typed first.
    if (header != std::string::npos) {
        return entered[0] == ']' || entered[0] == '>' ? 0 : header;
    }
    const bool is_name = field == "supplier" && (std::ranges::none_of(entered, is_digit) ||
                                                 entered.find(' ') != std::string::npos);
    const bool is_part_of_model =
        field == "module" && !matches_for(entered, module_choices(station)).empty();
    if (entered == before_.text(field) || is_name || is_part_of_model) {
        return std::string::npos;
    }
    try {
        const Label label = read_label(entered, known_modules(station));
        return label.prefixed || is_meant_as_label(label, takes_any_text(field), after_single_code_)
                   ? 0
                   : std::string::npos;
    } catch (const InputError&) {
        return 0; // It is a scan that went wrong, and reading it again will say how.
    }
}

bool ReceiveScreen::expects_scans() const {
    return scan_start(field_in_focus()) != std::string::npos;
}

bool ReceiveScreen::steps_on_enter() {
    const std::string field = field_in_focus();
    bool done = true;
    carry_on([&] {
        const std::string entered = form->text(field);
        if (const std::size_t start = scan_start(field); start != std::string::npos) {
            form->set_text(field, start > 0 ? entered.substr(0, start) : before_.text(field));
            const Label label = read_label(entered.substr(start), known_modules(station));
            if (is_meant_as_label(label, takes_any_text(field), after_single_code_)) {
                fill_from(label);
                return;
            }
            form->set_text(field, label.text);
        }
        done = form->step();
    });
    return done;
}

bool ReceiveScreen::scanned(const std::string& scan) {
    const Label label = read_label(scan, known_modules(station));
    const bool meant = is_meant_as_label(label, false, after_single_code_);
    if (meant) {
        fill_from(label);
    }
    return meant;
}

void ReceiveScreen::fill_from(const Label& label) {
    // Nothing of one carton's label may stay behind under another's.
    for (const auto& field : label.is_compound() ? std::exchange(from_carton_, {}) : Words{}) {
        form->set_text(field, "");
    }
    std::vector<Phrase> read;
    for (const auto& [field, value] : label.fields) {
        if (const std::string name = field_for(field); !name.empty()) {
            form->set_text(name, value);
            read.push_back(title_of(field));
            if (label.is_compound()) {
                from_carton_.push_back(name);
            }
        }
    }
    if (label[LabelField::quantity]) {
        form->set_hint("quantity",
                       say("This is one carton's. For several, enter the whole quantity."),
                       Tone::warning);
    }
    if (read.empty() || !label.doubt.empty()) {
        notify(read.empty() ? say("That label says nothing that this form asks for.") : label.doubt,
               Tone::warning);
    } else if (label.kind != Label::Kind::plain) {
        notify(say("From the label: {}.", joined(read, ", ")), Tone::good);
    }
    const auto is_due = [&](const std::string& field) {
        return form->text(field).empty() && (field != "lot" || form->text("date_code").empty());
    };
    const Words needed{"module", "supplier", "lot", "quantity"};
    const auto next = std::ranges::find_if(needed, is_due);
    form->focus(next == needed.end() ? "resubmission" : *next);
    before_ = form->answers();
    after_single_code_ = label.kind == Label::Kind::single;
}

void ReceiveScreen::submit() {
    if (form->text("lot").empty() && form->text("date_code").empty()) {
        form->focus("lot");
        throw InputError(say("Give the supplier's lot number, or else the date code."));
    }
    Receipt receipt{form->text("supplier"), form->text("lot"), form->text("po"),
                    form->text("date_code"), form->text("received")};
    if (!form->text("carton").empty()) {
        receipt.cartons = {parse_carton_size(form->text("carton"))};
    }
    propose({chosen_module(station, form->text("module")), receipt,
             parse_quantity(form->text("quantity")), form->ticked("resubmission")});
}

void ReceiveScreen::propose(const LotRequest& request) {
    fetch(
        [request](Session& session) {
            require_approved(session, *request.spec, false);
            return std::tuple{
                propose_lot(session.db, request), receipt_warning(session.db, request),
                request.new_supplier ? std::nullopt : lookalike_of(session.db, request)};
        },
        [this, request](const auto& found) {
            const auto& [proposal, warning, lookalike] = found;
            lookalike ? open<LookalikeScreen>(request, *lookalike,
                                              std::bind_front(&ReceiveScreen::propose, this))
                      : open<PlanScreen>(request, proposal, warning);
        });
}

} // namespace lcdqc::ui
