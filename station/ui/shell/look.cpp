#include "station/ui/shell/look.hpp"

#include "reports/print/language.hpp"
#include "station/ui/shell/touch_scrolling.hpp"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QLabel>
#include <QLibraryInfo>
#include <QRegularExpression>
#include <QScrollArea>
#include <QTranslator>

#include <cmath>
#include <utility>

namespace lcdqc::ui {
namespace {

double current_scale = 1;
std::shared_ptr<QTranslator> current_translator;
Language current_language{
    "en", [](const std::string& pattern) {
        return QCoreApplication::translate(translation_context, pattern.c_str()).toStdString();
    }};

// Every length is in design pixels, and is scaled before use.
constexpr const char* design_sheet = R"css(
* { font-family: "DejaVu Sans", "WenQuanYi Micro Hei"; font-size: 16px; color: #1b2430; }
#shell, QDialog { background: #e9edf2; }
#header { background: #1d2d44; }
#header QLabel { color: #ffffff; }
#header QLabel#badge { background: #ffd666; color: #3d2800; font-weight: bold; border-radius: 4px; padding: 3px 8px; }
#card, QScrollArea, #sheet { background: #ffffff; border: none; border-radius: 6px; }
QLabel[level="0"] { font-size: 14px; }
QLabel[level="2"] { font-size: 20px; font-weight: bold; }
QLabel[level="3"] { font-size: 52px; font-weight: bold; }
#notice { padding: 7px 12px; font-weight: bold; }
QPushButton { background: #ffffff; border: 1px solid #aab4c1; border-radius: 6px; min-height: 46px; padding: 0 8px; }
QPushButton:pressed, QPushButton:checked { background: #cfe0f5; }
QPushButton:disabled { color: #98a2ae; background: #eef1f5; border-color: #d5dbe3; }
QPushButton[role="action"] { font-size: 15px; min-height: 52px; }
QPushButton[main="true"]:enabled { background: #0b5cad; border-color: #0b5cad; color: #ffffff; font-weight: bold; }
QPushButton[danger="true"] { color: #b3261e; border-color: #b3261e; }
QPushButton[role="key"] { min-height: 42px; padding: 0; font-size: 18px; }
QLineEdit, QComboBox { background: #ffffff; border: 2px solid #aab4c1; border-radius: 6px; min-height: 42px; padding: 0 8px; font-size: 18px; }
QLineEdit:focus, QComboBox:focus { border-color: #0b5cad; background: #f3f8ff; }
QComboBox QLineEdit { border: none; padding: 0; }
QComboBox::drop-down { width: 46px; border: none; border-left: 1px solid #aab4c1; }
QComboBox QAbstractItemView::item { min-height: 46px; }
QCheckBox { min-height: 44px; spacing: 10px; border-radius: 6px; }
QCheckBox:focus { background: #dcebfc; }
QCheckBox::indicator { width: 30px; height: 30px; }
QListWidget { background: #ffffff; border: none; border-radius: 6px; outline: none; }
QListWidget::item { border-bottom: 1px solid #e3e7ec; }
QListWidget::item:selected { background: #e3e9f1; color: #1b2430; }
QListWidget::item:selected:focus { background: #0b5cad; color: #ffffff; }
QProgressBar { background: #dde3ea; border: none; border-radius: 4px; max-height: 10px; }
QProgressBar::chunk { background: #0b5cad; border-radius: 4px; }
QScrollBar:vertical { width: 26px; background: #eef1f5; }
QScrollBar::handle:vertical { background: #aab4c1; border-radius: 6px; min-height: 46px; margin: 3px; }
QScrollBar:disabled, QScrollBar::handle:disabled { background: #ffffff; }
QScrollBar::add-line, QScrollBar::sub-line { height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: none; }
)css";

QBoxLayout* make_box(QBoxLayout::Direction direction, QWidget* parent) {
    auto* box = new QBoxLayout(direction, parent);
    box->setContentsMargins(0, 0, 0, 0);
    box->setSpacing(px(8));
    return box;
}

QBoxLayout* padded_column(QWidget* card) {
    card->setObjectName("card");
    QBoxLayout* column = make_column(card);
    column->setContentsMargins(px(14), px(10), px(14), px(10));
    return column;
}

} // namespace

QString shown(const Phrase& phrase) {
    return QString::fromStdString(current_language(phrase));
}

const Language& screen_language() {
    return current_language;
}

void set_screen_language(const std::string& tag) {
    current_translator = translator_for(tag); // The old one takes itself out as it is destroyed.
    current_language.tag = language_tags[choose(tag, language_tags, {})];
    QCoreApplication::installTranslator(current_translator.get());
    // Qt's own words, in the file dialog.
    static auto* const of_qt = new QTranslator(qApp);
    QCoreApplication::removeTranslator(of_qt);
    if (of_qt->load("qtbase_" + QString::fromStdString(current_language.tag).replace('-', '_'),
                    QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(of_qt);
    }
}

bool fit_to(int width, int height) {
    // A larger screen gets both larger text and more room.
    const double fit = std::min(width / 1024.0, height / 600.0);
    const double wanted = std::max(1.0, std::floor((1 + (fit - 1) * 0.8) * 10) / 10);
    return std::exchange(current_scale, wanted) != wanted;
}

double scale() {
    return current_scale;
}

int px(double design_pixels) {
    return static_cast<int>(std::lround(design_pixels * current_scale));
}

QString style_sheet() {
    const QString design(design_sheet);
    QString sheet;
    qsizetype copied = 0;
    for (const auto& match : QRegularExpression(R"((\d+)px)").globalMatch(design)) {
        sheet += design.mid(copied, match.capturedStart() - copied) +
                 QString::number(px(match.captured(1).toInt()));
        copied = match.capturedEnd(1);
    }
    return sheet + design.mid(copied);
}

QLabel* make_label(const Phrase& text, TextSize size, Tone tone) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setMinimumWidth(1); // A long word must not widen the window.
    label->setProperty("level", static_cast<int>(size));
    set_label(label, text, tone);
    return label;
}

void set_label(QLabel* label, const Phrase& text, Tone tone) {
    label->setText(shown(text));
    const QString ink = tone == Tone::plain ? QString() : QString("color: ") + ink_of(tone);
    if (label->styleSheet() != ink) {
        label->setStyleSheet(ink);
    }
}

QBoxLayout* make_row(QWidget* parent) {
    return make_box(QBoxLayout::LeftToRight, parent);
}

QBoxLayout* make_column(QWidget* parent) {
    return make_box(QBoxLayout::TopToBottom, parent);
}

QBoxLayout* add_card(QBoxLayout* into, int stretch) {
    auto* card = new QFrame;
    into->addWidget(card, stretch);
    return padded_column(card);
}

QBoxLayout* add_scrolling_card(QBoxLayout* into, int stretch) {
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(new QFrame);
    scroll_by_touch(area->viewport());
    into->addWidget(area, stretch);
    return padded_column(area->widget());
}

} // namespace lcdqc::ui
