#pragma once

#include <string>

namespace lcdqc::test {

/// Fills a new database with ten weeks of lots from four suppliers, in every stage, and a check of
/// the simulated jig. QA's badge is B-01, with the PIN 1234, and an operator's B-77, with 7777.
void write_factory_records(const std::string& path);

} // namespace lcdqc::test
