#include "station/ui/widgets/form.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QPainter>

namespace lcdqc::ui {
namespace {

/// The style sheet's wide drop-down button has no arrow of its own.
class Choice final : public QComboBox {
protected:
    void paintEvent(QPaintEvent* event) override {
        QComboBox::paintEvent(event);
        QPainter(this).drawText(QRect(width() - px(48), 0, px(46), height()), Qt::AlignCenter, "▼");
    }
};

} // namespace

Form::Form(const std::vector<Field>& fields, int columns) {
    setObjectName("form");
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(px(14));
    grid->setVerticalSpacing(px(3));
    for (const auto& field : fields) {
        const auto at = static_cast<int>(inputs_.size());
        QWidget* widget = inputs_.emplace_back(make_input(field));
        widget->setObjectName(QString::fromStdString(field.name));
        widget->setAccessibleName(shown(field.label));
        widget->setMinimumWidth(px(60));
        if (field.kind != Field::Kind::tick) {
            grid->addWidget(make_label(field.label, TextSize::small, Tone::faint), at / columns * 2,
                            at % columns, Qt::AlignBottom);
        }
        grid->addWidget(widget, at / columns * 2 + 1, at % columns);
        grid->setColumnStretch(at % columns, 1);
    }
}

QWidget* Form::make_input(const Field& field) {
    using enum Field::Kind;
    const QString value = QString::fromStdString(field.value);
    const auto changed = [this] {
        if (on_change) {
            on_change();
        }
    };
    if (field.kind == tick) {
        auto* box = new QCheckBox(shown(field.label));
        box->setChecked(!value.isEmpty());
        connect(box, &QCheckBox::toggled, this, changed);
        return box;
    }
    if (field.kind == choice || field.kind == suggested) {
        auto* list = new Choice;
        list->setView(new QListView);
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        for (const auto& each : field.choices) {
            list->addItem(shown(each));
        }
        list->setCurrentIndex(field.kind == choice ? value.toInt() : -1);
        if (field.kind == suggested) {
            list->setEditable(true);
            list->setCompleter(nullptr); // It would turn a scanned "ACME" into "ACME East".
            list->setEditText(value);
        }
        connect(list, &QComboBox::currentTextChanged, this, changed);
        return list;
    }
    auto* line = new QLineEdit(value);
    line->setMaxLength(1000);
    line->setProperty("numeric", field.kind == number || field.kind == secret);
    line->setEchoMode(field.kind == secret ? QLineEdit::Password : QLineEdit::Normal);
    connect(line, &QLineEdit::textChanged, this, changed);
    return line;
}

QWidget* Form::input(const std::string& name) const {
    return findChild<QWidget*>(QString::fromStdString(name));
}

std::string Form::text(const std::string& name) const {
    if (const auto* list = qobject_cast<QComboBox*>(input(name))) {
        return trimmed(list->currentText().toStdString());
    }
    const auto* line = qobject_cast<QLineEdit*>(input(name));
    return line != nullptr ? trimmed(line->text().toStdString()) : "";
}

int Form::index(const std::string& name) const {
    const auto* list = qobject_cast<QComboBox*>(input(name));
    return list != nullptr ? list->currentIndex() : 0;
}

bool Form::ticked(const std::string& name) const {
    const auto* box = qobject_cast<QCheckBox*>(input(name));
    return box != nullptr && box->isChecked();
}

Answers Form::answers() const {
    Answers all;
    for (const QWidget* each : inputs_) {
        const std::string name = each->objectName().toStdString();
        all.fields[name] = {text(name), index(name)};
    }
    return all;
}

void Form::set_text(const std::string& name, const std::string& text) {
    qobject_cast<QLineEdit*>(input(name))->setText(QString::fromStdString(text));
}

void Form::focus_first() {
    if (!inputs_.empty()) {
        inputs_.front()->setFocus(Qt::TabFocusReason);
    }
}

bool Form::focus_next() {
    const auto focused = std::ranges::find(inputs_, window()->focusWidget());
    if (focused == inputs_.end() || focused + 1 == inputs_.end()) {
        return false;
    }
    focused[1]->setFocus(Qt::TabFocusReason);
    return true;
}

} // namespace lcdqc::ui
