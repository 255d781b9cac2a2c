#include "station/ui/line/socket_operator.hpp"

#include "reports/content/pull_list.hpp"
#include "reports/content/wording.hpp"

#include <thread>
#include <utility>

namespace lcdqc::ui {

SocketOperator::SocketOperator(JigListener& screens, LineListener& line, int socket, Post post,
                               Stand& stand, double time_scale)
    : WindowOperator(screens, std::move(post), stand, time_scale), line_(line), socket_(socket) {}

void SocketOperator::tell(const std::function<void(SocketView&)>& how) {
    post([this, how] { line_.change(socket_, how); });
}

Seating SocketOperator::await_unit(const Phrase& wanted) {
    if (finishing) {
        return {};
    }
    const auto show = [this, wanted, notice = take_warnings()] {
        line_.change(socket_, [&](SocketView& view) {
            view.state = SocketView::State::free;
            view.wanted = wanted;
            view.notice = notice.empty() ? view.notice : notice;
        });
    };
    const auto choice = await_choice(show, [this] { line_.button_pressed(socket_); });
    forget_abort();
    return choice.value_or(Seating{});
}

Seating SocketOperator::seat(const LotState& state, const Attempt& attempt) {
    const UnitTask& task = attempt.task();
    turn_to(say("Socket {}", socket_ + 1), state.lot.spec);
    post([this, tally = tally_of(state)] { line_.lot_moved(tally); });
    if (task.opens_pull) {
        post([this, lot = state.lot, pull = tally_of(state).pull] { line_.stage_due(lot, pull); });
    }
    if (attempt.earlier()) {
        warn(earlier_words(*attempt.earlier(), task.retest));
    }
    return await_unit(say("Seat {}.", packing_place(state.lot, task.lot_unit)));
}

Seating SocketOperator::seat_in_order(const OrderProgress& progress, const std::string& again) {
    turn_to(say("Socket {}", socket_ + 1), progress.order.spec);
    post([this, progress] { line_.order_moved(progress); });
    return await_unit(again.empty() ? say("Seat a unit.") : Phrase());
}

void SocketOperator::takes_up(const std::string& serial) {
    tell([serial, notice = take_warnings()](SocketView& view) {
        view.serial = serial;
        view.last.reset();
        view.notice = notice;
    });
}

void SocketOperator::show_end(const UnitRecord& unit) {
    forget_abort();
    tell([unit, notice = joined({take_jig_advice(), take_warnings()}, " ")](SocketView& view) {
        view.state = SocketView::State::idle;
        view.last = unit;
        view.notice = notice;
    });
}

void SocketOperator::stored(const LotState& state, const UnitRecord& unit) {
    show_end(unit);
    post([this, tally = tally_of(state)] { line_.lot_moved(tally); });
}

void SocketOperator::stored_in_order(const OrderProgress& progress, const UnitRecord& unit) {
    show_end(unit);
    post([this, progress] { line_.order_moved(progress); });
}

void SocketOperator::waits() {
    tell([](SocketView& view) { view.state = SocketView::State::idle; });
}

void SocketOperator::leaves_socket(const Phrase& trouble) {
    dismiss();
    tell([trouble](SocketView& view) {
        view.state = SocketView::State::ended;
        view.notice = trouble;
    });
}

void SocketOperator::step_finished(const StepResult& step) {
    WindowOperator::step_finished(step);
    tell([](SocketView& view) { ++view.steps_done; });
}

bool SocketOperator::attends(Duration patience) {
    if (!std::exchange(calling_, true)) {
        tell([call = ++calls_](SocketView& view) {
            view.state = SocketView::State::calling;
            view.call = call;
        });
    }
    if (answered_ != calls_) {
        std::this_thread::sleep_for(std::chrono::nanoseconds(patience.millionths));
    }
    return answered_ == calls_ || is_quitting();
}

void SocketOperator::dismiss() {
    if (std::exchange(calling_, false)) {
        post([this] { line_.released(socket_); });
    }
}

} // namespace lcdqc::ui
