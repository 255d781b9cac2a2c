#include "station/workflow/calibration.hpp"

#include "fixtures/real/real_jig.hpp"
#include "inspection/records/stamp.hpp"
#include "inspection/text/dates.hpp"
#include "inspection/text/whole_file.hpp"
#include "station/workflow/sockets.hpp"

namespace lcdqc {

SavedCalibration calibrate_and_save(const std::string& jig_path, Calibrator& calibrator,
                                    const std::string& multimeter, const std::string& person,
                                    const std::string& due) {
    const Sockets sockets({jig_path});
    sockets.require_one();
    const JigFile jig = sockets.simulated() ? JigFile{} : sockets.file(0);
    if (!jig.board) {
        throw InputError(say("{} has no [board]. Other meters are calibrated by their makers' "
                             "methods, and their dates go in the jig file.",
                             jig_path));
    }
    // Everything that can be refused is, before anyone picks up the multimeter.
    Calibration result{date_in_days(0), due.empty() ? date_in_days(365) : parse_date(due),
                       required_text(multimeter, say("The multimeter's name"), 100),
                       checked_text(person, say("The name"))};
    if (result.due < result.date) {
        throw InputError(say("{} is in the past.", result.due));
    }
    WholeFile file(jig.board->calibration);
    result.scales = calibrate_jig(jig, calibrator).scales;
    file.write(calibration_text(result));
    file.publish();
    return {jig.board->calibration, result};
}

} // namespace lcdqc
