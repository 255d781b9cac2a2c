#pragma once

#include <string>

/// Where a user's files are unless the command line says otherwise, by the XDG conventions.
namespace lcdqc::places {

/// $LCDQC_DB, or records.sqlite in the data folder.
std::string database();
/// What the window uses on the simulated jig, so that practice never takes over the real file.
std::string training_database();
/// $LCDQC_MODULES, or the folder for module specs among the user's settings.
std::string modules();
/// A file or folder among the user's settings.
std::string setting(const std::string& name);
/// A file or folder in the user's data folder.
std::string data(const std::string& name);
/// jig.toml among the settings if it exists, and otherwise "sim".
std::string jig();

/// The folder that has examples/ and jigs/, as installed or in a checkout. "" if there is none.
std::string shipped_files();

/// The connection string in $LCDQC_PLANT or in plant.conf among the settings, or "".
std::string plant();

/// $LCDQC_OPERATOR, or the login name.
std::string operator_name();

} // namespace lcdqc::places
