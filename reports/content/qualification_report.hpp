#pragma once

#include "inspection/records/qualification.hpp"
#include "reports/data/json.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

/// Each test's verdict, chamber and drift, and every attempt.
Document qualification_report(const Qualification& qualification);
Json qualification_json(const Qualification& qualification);

} // namespace lcdqc
