#pragma once

#include "reports/document/document.hpp"

#include <QBoxLayout>
#include <QFont>
#include <QLabel>

class QPainter;
class QWidget;

namespace lcdqc::ui {

// The window's visual system. Grounds are grey and white. Blue marks what to do next, and green,
// amber and red are kept for results, always with words and a sign.

namespace colour {
constexpr const char* accent = "#0b5cad";
constexpr const char* accent_wash = "#e1edfb";
constexpr const char* edge = "#b4bdc9"; ///< Round what can be tapped.
constexpr const char* rule = "#e3e7ec"; ///< Between rows.
constexpr const char* well = "#eef1f5";
constexpr const char* bar = "#d9dfe7";
} // namespace colour

/// In the operator's language, through Qt's translators.
QString shown(const Phrase& phrase);
/// The same, beginning with a capital.
Phrase capitalised(const Phrase& phrase);
const Language& screen_language();
/// Throws InputError for an unknown tag.
void set_screen_language(const std::string& tag);

/// The screens are designed for 1024 × 600, and grow with the window. True if the scale changed.
bool fit_to(int width, int height);
double scale();
/// Spaces are 4, 8 or 16 of these, and what a finger taps is at least 44.
int px(double design_pixels);
QString style_sheet();

/// The type scale: 12, 14, 16, 20, 30 and 48 design pixels.
enum class TextSize { caption, small, body, lead, figure, huge };
QFont face(TextSize size, bool bold = false);
/// Wraps the text in the box. False if it did not fit.
bool draw_text(QPainter& painter, const QRect& box, Qt::Alignment alignment, const QString& text);

int text_height(const QFont& font, int width, const QString& text);
/// A progress bar, filled to a share from 0 to 1.
void paint_bar(QPainter& painter, const QRect& box, double share, Tone tone);

/// What a card or a part of one is about.
QLabel* make_heading(const Phrase& text);
/// A label that wraps, and never reads its text as markup.
QLabel* make_label(const Phrase& text = {}, TextSize size = TextSize::body,
                   Tone tone = Tone::plain);
void set_label(QLabel* label, const Phrase& text, Tone tone = Tone::plain);

QBoxLayout* make_row(QWidget* parent = nullptr);
QBoxLayout* make_column(QWidget* parent = nullptr);
/// A white panel with a column in it, added to `into`.
QBoxLayout* add_card(QBoxLayout* into, int stretch, const Phrase& heading = {});
/// The same, scrolling if it has to.
QBoxLayout* add_scrolling_card(QBoxLayout* into, int stretch);

} // namespace lcdqc::ui
