#include "station/ui/widgets/suggestions.hpp"

#include "station/ui/shell/look.hpp"

#include <QLineEdit>
#include <QPushButton>

namespace lcdqc::ui {

Words matches_for(const std::string& typed, const std::vector<Phrase>& choices) {
    const std::string key = keyword(typed);
    Words matches;
    for (const auto& each : choices) {
        if (keyword(each.text()).find(key) != std::string::npos) {
            matches.push_back(each.text());
        }
    }
    std::stable_partition(matches.begin(), matches.end(),
                          [&](const std::string& each) { return keyword(each).starts_with(key); });
    return matches;
}

Suggestions::Suggestions() {
    QBoxLayout* row = make_row(this);
    for (int at = 0; at < std::ssize(buttons_); ++at) {
        QPushButton* button = buttons_.at(at) = new QPushButton;
        button->setObjectName(QString("suggestion %1").arg(at));
        button->setProperty("role", "suggestion");
        button->setFocusPolicy(Qt::NoFocus);
        QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        policy.setRetainSizeWhenHidden(true);
        button->setSizePolicy(policy);
        button->hide();
        row->addWidget(button, 1);
        connect(button, &QPushButton::clicked, this, [this, at] { take(at); });
    }
}

void Suggestions::follow(QLineEdit* field, const std::vector<Phrase>& choices) {
    disconnect(typing_);
    field_ = field;
    choices_ = choices;
    if (field != nullptr) {
        typing_ = connect(field, &QLineEdit::textEdited, this, &Suggestions::offer);
    }
    offer();
}

void Suggestions::offer() {
    taken_ = -1;
    matches_ = field_ == nullptr ? Words{} : matches_for(field_->text().toStdString(), choices_);
    for (std::size_t at = 0; at < buttons_.size(); ++at) {
        buttons_.at(at)->setVisible(at < matches_.size());
        if (at < matches_.size()) {
            buttons_.at(at)->setText(
                QFontMetrics(face(TextSize::small))
                    .elidedText(QString::fromStdString(matches_[at]), Qt::ElideMiddle, px(215))
                    .replace('&', "&&"));
        }
    }
}

void Suggestions::take(int at) {
    taken_ = at;
    field_->setText(QString::fromStdString(matches_.at(at)));
}

bool Suggestions::take_key(int key) {
    const auto count = static_cast<int>(matches_.size());
    if ((key != Qt::Key_Down && key != Qt::Key_Up) || count == 0) {
        return false;
    }
    take((key == Qt::Key_Down ? taken_ + 1 : std::max(taken_, 0) + count - 1) % count);
    return true;
}

} // namespace lcdqc::ui
