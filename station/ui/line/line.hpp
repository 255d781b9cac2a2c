#pragma once

#include "station/ui/line/line_screen.hpp"
#include "station/ui/line/line_work.hpp"
#include "station/ui/line/socket_operator.hpp"
#include "station/ui/unit/jig_screens.hpp"
#include "station/workflow/scan_pairing.hpp"

#include <QTimer>

namespace lcdqc::ui {

/// Shares one operator, one scanner and one window among the sockets.
class Line final : private LineListener {
public:
    Line(Station& station, LineWork work);
    Line(const Line&) = delete;
    Line& operator=(const Line&) = delete;
    ~Line() override;

private:
    struct Crewed {
        Crewed(Line& line, int socket, Stand& stand);

        JigScreens screens;
        SocketOperator person;
        std::optional<Words> hidden_faults; ///< Of a unit that a trainee is testing.
    };

    void change(int socket, const std::function<void(SocketView&)>& how) override;
    void button_pressed(int socket) override;
    void released(int socket) override;
    void order_moved(const OrderProgress& progress) override;
    void lot_moved(const Tally& tally) override { screen_->show_lot(tally); }
    void stage_due(const Lot& lot, const SamplePull& pull) override;

    /// A tap on its tile, or its key.
    void turn_to(int socket);
    void start(int socket);
    void take_scan(const std::string& text);
    void follow(const ScanPairing::Result& result);
    void choose(int socket, const Seating& seating);
    void ask_about_loss();
    void finish();
    void abort_tests();
    void wind_up();
    void end(const Next& next);

    [[nodiscard]] bool is(int socket, SocketView::State state) const {
        return views_[socket].state == state;
    }
    [[nodiscard]] std::optional<int> first_in(SocketView::State state) const;
    [[nodiscard]] Phrase instruction() const;
    void redraw();
    void offer_actions();

    Station& station_;
    LineWork work_;
    Screen* under_;
    LineScreen* screen_;
    Mailbox mailbox_;
    ScanPairing pairing_;
    QTimer stale_scan_;
    std::vector<SocketView> views_;
    std::map<int, Crewed> crewed_; ///< The sockets that could be taken hold of.
    std::deque<int> callers_;      ///< The longest waiting first.
    std::optional<int> attended_;
    bool finishing_ = false;
    bool closes_window_ = false;
    std::thread thread_;
};

} // namespace lcdqc::ui
