#pragma once

#include "inspection/text/words.hpp"

namespace lcdqc {

/// What a record holds. The names are a stored format.
enum class RecordKind {
    lot,
    unit,
    jig_failure, ///< Format 1's note of a failure ahead of its unit. It is only read.
    action,
    nonconformance,
    decision,
    spec,
    photo,
    mode,
    station,
    supplier,
    account,
    right_pin,
    wrong_pin,
    jig_check,
    qualification,
    qualification_step,
    attempt,  ///< An attempt at a unit has begun,
    evidence, ///< and has seen something.
    spec_change,
    accepted_damage,
    looking_rules,
    attention_check,
    part_number,
    site,
    adoption,
    order,
    repair,
    line_rules,
    socket_stop,
    packing, ///< The serials of an outgoing lot.
    damaged  ///< Of no known kind, or at a plant one that did not match its hash when it was sent.
};
template <>
struct Named<RecordKind> {
    static constexpr std::array names{"lot",
                                      "unit",
                                      "jig-failure",
                                      "action",
                                      "nonconformance",
                                      "decision",
                                      "spec",
                                      "photo",
                                      "mode",
                                      "station",
                                      "supplier",
                                      "account",
                                      "right-pin",
                                      "wrong-pin",
                                      "jig-check",
                                      "qualification",
                                      "qualification-step",
                                      "attempt",
                                      "evidence",
                                      "spec-change",
                                      "accepted-damage",
                                      "looking-rules",
                                      "attention-check",
                                      "part-number",
                                      "site",
                                      "adoption",
                                      "order",
                                      "repair",
                                      "line-rules",
                                      "socket-stop",
                                      "packing",
                                      "damaged"};
};

} // namespace lcdqc
