#include "station/ui/shell/header_bar.hpp"

#include "inspection/text/local_time.hpp"

#include <QTimer>

namespace lcdqc::ui {

HeaderBar::HeaderBar()
    : title_(make_label({}, TextSize::lead)), serial_(new Chip), simulated_(new Chip),
      status_(make_label({}, TextSize::small)), clock_(make_label({}, TextSize::lead)) {
    setObjectName("header");
    QBoxLayout* line = make_row(this);
    line->setContentsMargins(px(16), px(8), px(16), px(8));
    line->setSpacing(px(12));
    for (QLabel* label : {title_, status_, clock_}) {
        label->setWordWrap(false);
        label->setMinimumWidth(label == title_ ? 1 : 0);
    }
    serial_->setObjectName("serial-chip");
    serial_->setMaximumWidth(px(210));
    line->addWidget(title_, 1);
    for (QWidget* each : std::initializer_list<QWidget*>{serial_, simulated_, status_, clock_}) {
        line->addWidget(each);
    }
    set_serial({});
    set_status({}, false);
    auto* tick = new QTimer(this);
    connect(tick, &QTimer::timeout, this, &HeaderBar::show_time);
    tick->start(1000);
    show_time();
}

void HeaderBar::set_title(const Phrase& title) {
    set_label(title_, title);
}

void HeaderBar::set_serial(const std::string& serial) {
    serial_->set({serial, Tone::plain, "#"});
    status_->setVisible(serial.empty()); // There is no room for both.
}

void HeaderBar::set_status(const Phrase& status, bool simulated) {
    status_words_ = status;
    simulated_->set({simulated ? say("SIMULATED") : Phrase(), Tone::warning, "!"});
    set_working(working_);
}

void HeaderBar::set_working(const Phrase& working) {
    working_ = working;
    const QString words = shown(working.empty() ? status_words_ : working);
    status_->setText(status_->fontMetrics().elidedText(words, Qt::ElideRight, px(300)));
}

void HeaderBar::show_time() {
    clock_->setText(QString::fromStdString(local_time(utc_now()).substr(11)));
}

} // namespace lcdqc::ui
