#pragma once

#include "station/ui/widgets/status.hpp"

#include <QFrame>

namespace lcdqc::ui {

/// The strip at the top of every screen: its title, the unit in hand, who is at work, and the time.
class HeaderBar : public QFrame {
public:
    HeaderBar();

    void set_title(const Phrase& title);
    void set_serial(const std::string& serial);
    void set_status(const Phrase& status, bool simulated);
    /// Takes the place of the status, until it is given nothing.
    void set_working(const Phrase& working);

private:
    void show_time();

    QLabel* title_;
    Chip* serial_;
    Chip* simulated_;
    QLabel* status_;
    QLabel* clock_;
    Phrase status_words_;
    Phrase working_;
};

} // namespace lcdqc::ui
