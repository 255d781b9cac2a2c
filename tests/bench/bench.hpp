#pragma once

#include "inspection/text/words.hpp"

#include <functional>
#include <optional>

namespace lcdqc::bench {

double milliseconds_of(const std::function<void()>& work);
/// The medians of several jobs that take turns, so that all of them meet the same conditions.
std::vector<double> medians_of(int rounds, const std::vector<std::function<void()>>& jobs);
/// Of this process, in MiB.
double resident_memory();

/// Prints a figure, with whether it meets the most that it may be.
void figure(const std::string& what, double value, const std::string& unit,
            std::optional<double> most = {});

void faults();
void false_rejects();
void cycle_time();
void software_cost();
void window();
void scale();
void terminal_growth();
void order_growth();
void sockets();
void window_growth();
void findings_growth();
void lists();
void plant();
void plant_views();
void photographs();
void camera_faults();
void camera_rejects();
void camera_time();
void camera_sizing();

} // namespace lcdqc::bench
