#include "station/ui/screens/production/labels_screen.hpp"

#include "reports/content/unit_papers.hpp"
#include "station/ui/screens/common/print_screen.hpp"
#include "station/workflow/production.hpp"

namespace lcdqc::ui {

namespace {

int parse_label_count(const std::string& text) {
    return parse_count(text, 1, most_labels);
}

Document labels_preview(const Order& order, const Words& serials) {
    return {.blocks = {Paragraph{say("{} {label|labels}, from {} to {}.", serials.size(),
                                     serials.front(), serials.back())},
                       serial_label(order, serials.front())}};
}

} // namespace

LabelsScreen::LabelsScreen(Station& at, Order order, Words serials)
    : DocumentScreen(at, "labels", say("Labels"), labels_preview(order, serials), serials.front()),
      order_(std::move(order)), serials_(std::move(serials)) {}

void LabelsScreen::save_as(const std::string& path) {
    fetch(
        [order = order_, serials = serials_, path](Session&) {
            return write_serial_labels(
                order, [&] { return serials; }, path);
        },
        [this, path](const Words&) { say_saved(path); });
}

void LabelsScreen::print() {
    open<PrintScreen>(PrintScreen::Labels{serial_labels(order_, serials_), serial_label_width_mm});
}

IssueLabelsScreen::IssueLabelsScreen(Station& at, Order order)
    : FormScreen(
          at, "issue-labels", say("Labels"),
          say("The station issues a serial for each label. Stick them on, and scan each unit when "
              "you test it."),
          {{"count", say("How many?"), Field::Kind::number, "", {}, checked_by(parse_label_count)},
           {"from",
            say("To print old ones again: from which unit?"),
            Field::Kind::number,
            "",
            {},
            checked_by(parse_order_units, true)}},
          say("Show")),
      order_(std::move(order)) {}

void IssueLabelsScreen::submit() {
    fetch(
        [order = order_, count = parse_label_count(form->text("count")),
         from = form->text("from")](Session& session) {
            return from.empty() ? issue_serials(session, order.id, count)
                                : issued_serials(session.db, order, parse_order_units(from), count);
        },
        [this](const Words& serials) {
            station.shell.dismiss(this, new LabelsScreen(station, order_, serials));
        });
}

} // namespace lcdqc::ui
