#pragma once

#include "station/ui/line/socket_view.hpp"
#include "station/ui/unit/window_operator.hpp"
#include "station/workflow/order_job.hpp"

namespace lcdqc::ui {

/// What a socket's thread tells the line. Each is called on the window's thread.
class LineListener {
public:
    virtual ~LineListener() = default;
    virtual void change(int socket, const std::function<void(SocketView&)>& how) = 0;
    virtual void button_pressed(int socket) = 0;
    /// It no longer needs the operator.
    virtual void released(int socket) = 0;
    virtual void order_moved(const OrderProgress& progress) = 0;
    virtual void lot_moved(const Tally& tally) = 0;
    /// A further stage of the lot's sample is to be pulled.
    virtual void stage_due(const Lot& lot, const SamplePull& pull) = 0;
};

/// The operator as one of a line's sockets sees them. Between units it has only its tile, and it
/// gets screens once the operator answers its call.
class SocketOperator final : public WindowOperator {
public:
    SocketOperator(JigListener& screens, LineListener& line, int socket, Post post, Stand& stand,
                   double time_scale);

    Seating seat(const LotState& state, const Attempt& attempt) override;
    Seating seat_in_order(const OrderProgress& progress, const std::string& again) override;
    void takes_up(const std::string& serial) override;
    void stored(const LotState& state, const UnitRecord& unit) override;
    void stored_in_order(const OrderProgress& progress, const UnitRecord& unit) override;
    void waits() override;
    void leaves_socket(const Phrase& trouble) override;
    void step_finished(const StepResult& step) override;
    bool attends(Duration patience) override;
    void dismiss() override;

    // For the window's thread.
    void answer_call(int call) { answered_ = call; }
    /// It ends its unit, and asks for no other.
    std::atomic<bool> finishing = false;

private:
    void tell(const std::function<void(SocketView&)>& how);
    Seating await_unit(const Phrase& wanted);
    void show_end(const UnitRecord& unit);

    LineListener& line_;
    int socket_;
    int calls_ = 0;
    bool calling_ = false;
    std::atomic<int> answered_ = 0;
};

} // namespace lcdqc::ui
