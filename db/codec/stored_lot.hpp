#pragma once

#include "inspection/records/lot.hpp"

namespace lcdqc {

/// A lot's record. Its spec is another record, which many lots share.
struct StoredLot {
    struct Class {
        DefectClass defect_class = DefectClass::major;
        std::string aql;
        Severity severity = Severity::normal;
        int n = 0;
        int ac = 0;
        int re = 0;
        Phrase severity_reason;
    };

    Stamp stamp;
    Receipt receipt;
    std::string module;
    std::string spec; ///< Its digest.
    SamplingMethod method = SamplingMethod::mil_std_105e;
    Level level = Level::ii;
    int size = 0;
    std::string code_letter;
    std::vector<Class> classes;
    std::string seed;
    std::vector<int> draw;
    std::string plant_heard;
};

/// A picture file, in base64.
struct StoredPhoto {
    std::string data;
};

} // namespace lcdqc
