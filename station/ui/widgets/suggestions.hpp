#pragma once

#include "inspection/text/words.hpp"

#include <QMetaObject>
#include <QWidget>

class QLineEdit;
class QPushButton;

namespace lcdqc::ui {

/// The choices that hold what was typed, those that begin with it first.
Words matches_for(const std::string& typed, const std::vector<Phrase>& choices);

/// A row of buttons that complete a field as it is typed. A tap or the down arrow takes one.
/// Nothing is ever taken unasked, which would turn a scanned "ACME" into "ACME East".
class Suggestions : public QWidget {
public:
    Suggestions();

    /// Null for no field.
    void follow(QLineEdit* field, const std::vector<Phrase>& choices);
    bool take_key(int key);

private:
    void offer();
    void take(int at);

    std::array<QPushButton*, 4> buttons_{};
    QLineEdit* field_ = nullptr;
    QMetaObject::Connection typing_;
    std::vector<Phrase> choices_;
    Words matches_;
    int taken_ = -1;
};

} // namespace lcdqc::ui
