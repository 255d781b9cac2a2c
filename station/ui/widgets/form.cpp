#include "station/ui/widgets/form.hpp"

#include "inspection/text/errors.hpp"
#include "station/ui/shell/look.hpp"
#include "station/ui/widgets/suggestions.hpp"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListView>
#include <QPaintEvent>
#include <QPainter>
#include <QRegularExpression>

namespace lcdqc::ui {
namespace {

/// The style sheet's wide drop-down button has no arrow of its own.
class DropDown final : public QComboBox {
protected:
    void paintEvent(QPaintEvent* event) override {
        QComboBox::paintEvent(event);
        QPainter(this).drawText(QRect(width() - px(42), 0, px(40), height()), Qt::AlignCenter, "▼");
    }
};

} // namespace

Field required_field(const std::string& name, const Phrase& label, std::size_t most) {
    return {.name = name, .label = label, .check = [label, most](const std::string& text) {
                return required_text(text, label, most);
            }};
}

Form::Form(const std::vector<Field>& fields, int columns) {
    setObjectName("form");
    QBoxLayout* rows = make_column(this);
    rows->setSpacing(px(8));
    for (std::size_t first = 0; first < fields.size(); first += columns) {
        auto* grid = new QGridLayout;
        grid->setHorizontalSpacing(px(16));
        grid->setVerticalSpacing(px(2));
        rows->addLayout(grid);
        Suggestions* suggestions = nullptr;
        for (int column = 0; column < columns; ++column) {
            grid->setColumnStretch(column, 1);
            if (first + column >= fields.size()) {
                grid->addWidget(new QWidget, 1,
                                column); // So that the field beside it keeps its width.
                continue;
            }
            const Field& field = fields[first + column];
            Input& added = inputs_.emplace_back(
                Input{field, make_input(field), make_label({}, TextSize::small)});
            if (field.kind != Field::Kind::tick) {
                grid->addWidget(make_label(field.label, TextSize::small, Tone::faint), 0, column,
                                Qt::AlignBottom);
            }
            added.widget->setObjectName(QString::fromStdString(field.name));
            added.widget->setAccessibleName(shown(field.label));
            added.widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            added.widget->installEventFilter(this);
            grid->addWidget(added.widget, 1, column);
            grid->addWidget(added.remark, 2, column, Qt::AlignTop);
            added.remark->hide();
            if (field.kind == Field::Kind::suggested) {
                suggestions = suggestions != nullptr ? suggestions : new Suggestions;
                added.suggestions = suggestions;
            }
        }
        if (suggestions != nullptr) {
            rows->addWidget(suggestions);
        }
    }
    if (!inputs_.empty()) {
        setFocusProxy(inputs_.front().widget);
    }
}

// A field still loses the focus while QWidget's destructor runs.
Form::~Form() {
    for (const Input& each : inputs_) {
        each.widget->removeEventFilter(this);
    }
}

QWidget* Form::make_input(const Field& field) {
    using enum Field::Kind;
    const QString value = QString::fromStdString(field.value);
    const auto tell = [this, name = field.name] { changed(name); };
    if (field.kind == tick) {
        auto* box = new QCheckBox(shown(field.label));
        box->setChecked(!value.isEmpty());
        connect(box, &QCheckBox::toggled, this, tell);
        return box;
    }
    if (field.kind == choice) {
        auto* list = new DropDown;
        list->setView(new QListView);
        for (const auto& each : field.choices) {
            list->addItem(shown(each));
        }
        list->setCurrentIndex(value.toInt());
        connect(list, &QComboBox::currentIndexChanged, this, tell);
        return list;
    }
    auto* line = new QLineEdit;
    line->setMaxLength(1000 + static_cast<int>(value.size()));
    line->setText(value);
    line->setPlaceholderText(shown(field.example));
    line->setContextMenuPolicy(Qt::NoContextMenu);
    line->setProperty("numeric", field.kind == number || field.kind == secret);
    line->setEchoMode(field.kind == secret ? QLineEdit::Password : QLineEdit::Normal);
    connect(line, &QLineEdit::textChanged, this, tell);
    return line;
}

void Form::changed(const std::string& name) {
    Input& at = input(name);
    at.complaint = {};
    show_remark(at);
    if (on_change) {
        on_change();
    }
}

bool Form::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::FocusIn && event->type() != QEvent::FocusOut &&
        event->type() != QEvent::KeyPress) {
        return false;
    }
    Input& at = input(watched->objectName().toStdString());
    if (event->type() == QEvent::KeyPress) {
        return at.suggestions != nullptr &&
               at.suggestions->take_key(static_cast<QKeyEvent*>(event)->key());
    }
    if (at.suggestions != nullptr) {
        at.suggestions->follow(
            event->type() == QEvent::FocusIn ? qobject_cast<QLineEdit*>(at.widget) : nullptr,
            at.field.choices);
    }
    if (event->type() == QEvent::FocusOut && isAncestorOf(QApplication::focusWidget())) {
        check(at);
    }
    return false;
}

bool Form::check(Input& input) {
    try {
        const std::string typed = text(input.field.name);
        static const QRegularExpression barcode("[0-9]{9}");
        if (input.field.kind == Field::Kind::number &&
            QString::fromStdString(typed).contains(barcode)) {
            throw InputError(say("That is too many digits. Was it a scan?"));
        }
        if (const std::string clean = input.field.check ? input.field.check(typed) : typed;
            clean != typed) {
            set_text(input.field.name, clean);
        }
        input.complaint = {};
    } catch (const Problem& problem) {
        input.complaint = problem.message();
    }
    show_remark(input);
    return input.complaint.empty();
}

void Form::show_remark(const Input& input) {
    const bool wrong = !input.complaint.empty();
    set_label(input.remark, wrong ? say("✗ {}", input.complaint) : input.hint,
              wrong ? Tone::bad : input.hint_tone);
    input.remark->setVisible(wrong || !input.hint.empty());
}

Form::Input& Form::input(const std::string& name) {
    return *std::ranges::find(inputs_, name, [](const Input& each) { return each.field.name; });
}

QWidget* Form::widget(const std::string& name) const {
    const auto found =
        std::ranges::find(inputs_, name, [](const Input& each) { return each.field.name; });
    return found == inputs_.end() ? nullptr : found->widget;
}

std::string Form::text(const std::string& name) const {
    if (const auto* list = qobject_cast<QComboBox*>(widget(name))) {
        return trimmed(list->currentText().toStdString());
    }
    const auto* line = qobject_cast<QLineEdit*>(widget(name));
    return line != nullptr ? trimmed(line->text().toStdString()) : "";
}

int Form::index(const std::string& name) const {
    const auto* list = qobject_cast<QComboBox*>(widget(name));
    return list != nullptr ? list->currentIndex() : 0;
}

bool Form::ticked(const std::string& name) const {
    const auto* box = qobject_cast<QCheckBox*>(widget(name));
    return box != nullptr && box->isChecked();
}

Answers Form::answers() const {
    Answers all;
    for (const Input& each : inputs_) {
        const std::string& name = each.field.name;
        all.fields[name] = {text(name), ticked(name) ? 1 : index(name)};
    }
    return all;
}

void Form::set_text(const std::string& name, const std::string& text) {
    if (auto* line = qobject_cast<QLineEdit*>(widget(name))) {
        line->setText(QString::fromStdString(text));
    }
}

void Form::set_hint(const std::string& name, const Phrase& hint, Tone tone) {
    Input& at = input(name);
    at.hint = hint;
    at.hint_tone = tone;
    show_remark(at);
}

void Form::focus(const std::string& name) {
    widget(name)->setFocus(Qt::TabFocusReason);
    if (auto* line = qobject_cast<QLineEdit*>(widget(name))) {
        line->selectAll(); // So that the next scan replaces it.
    }
}

bool Form::step() {
    const auto focused = std::ranges::find(inputs_, window()->focusWidget(), &Input::widget);
    if (focused == inputs_.end()) {
        return false;
    }
    const auto next = focused + (check(*focused) ? 1 : 0);
    if (next != inputs_.end()) {
        focus(next->field.name);
    }
    return next != inputs_.end();
}

bool Form::check_all() {
    const Input* first_wrong = nullptr;
    for (Input& each : inputs_) {
        first_wrong = check(each) || first_wrong != nullptr ? first_wrong : &each;
    }
    if (first_wrong != nullptr) {
        focus(first_wrong->field.name);
    }
    return first_wrong == nullptr;
}

} // namespace lcdqc::ui
