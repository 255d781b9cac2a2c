#pragma once

#include "fixtures/real/board/calibrating.hpp"

namespace lcdqc {

struct SavedCalibration {
    std::string path;
    Calibration calibration;
};

/// Calibrates the board of a jig file, and replaces its calibration file. With no `due`, the next
/// is due in a year. If it throws, the old file stands.
SavedCalibration calibrate_and_save(const std::string& jig_path, Calibrator& calibrator,
                                    const std::string& multimeter, const std::string& person,
                                    const std::string& due);

} // namespace lcdqc
