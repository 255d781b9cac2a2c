#pragma once

#include "station/ui/screens/common/confirm_screen.hpp"

namespace lcdqc::ui {

/// Whose word an action needs.
enum class Approval { anyone, qa, perhaps_qa };

/// Stores something on a person's word, and goes back to say what happened. Where an operator is
/// signed in, QA can approve on the spot with badge and PIN. The record is then in QA's name, and
/// the operator stays signed in.
class RulingScreen final : public ConfirmScreen {
public:
    /// It runs on the database's thread, and returns what happened.
    using Ruling = std::function<Phrase(Session&, const Answers&)>;

    /// `then` follows once the screen has gone.
    RulingScreen(Station& at, Question question, Approval approval, Ruling ruling, Next then = {});

private:
    void record(const Answers& typed);

    Ruling ruling_;
    Next then_;
};

} // namespace lcdqc::ui
