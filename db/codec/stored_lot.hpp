#pragma once

#include "inspection/records/lot.hpp"

namespace lcdqc {

/// A plan and its draw, as a lot's record and a revision of it hold them.
struct StoredSample {
    struct Class {
        DefectClass defect_class = DefectClass::major;
        std::string aql;
        Severity severity = Severity::normal;
        /// These three are of its first stage.
        int n = 0;
        int ac = 0;
        int re = 0;
        Phrase severity_reason;
        Stages stages; ///< Empty for a single plan.
        Phrase type_reason;
        std::optional<Sourcing> doubt;
    };

    SamplingMethod method = SamplingMethod::mil_std_105e;
    Level level = Level::ii;
    int size = 0;
    std::string code_letter;
    std::vector<Class> classes;
    std::vector<int> draw;
    std::optional<PlanType> type; ///< Nothing for single sampling.
    Phrase choice;
    bool switched = false;

    static StoredSample of(const SamplingPlan& plan, const std::vector<int>& draw);
    [[nodiscard]] SamplingPlan plan() const;
};

/// A lot's record. Its spec is another record, which many lots share.
struct StoredLot {
    Stamp stamp;
    Receipt receipt;
    std::string module;
    std::string spec; ///< Its digest.
    StoredSample sample;
    std::string seed;
    std::string plant_heard;
    std::string spec_revision; ///< For the views. Release 1.0 has it only in the spec.
};

/// An outgoing lot's units, in packing order. Every station gets a lot's own record, and few need
/// these.
struct StoredPacking {
    Words serials;
};

/// A picture file, in base64.
struct StoredPhoto {
    std::string data;
};

} // namespace lcdqc
