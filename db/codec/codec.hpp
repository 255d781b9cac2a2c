#pragma once

#include "db/record.hpp"

namespace lcdqc {

/// A value as a record's JSON body. Defined for each type that is stored.
template <typename Value>
std::string encoded(const Value& value);

/// The value in a record, with its stamp. Throws StorageError if the body is not what it should be.
template <typename Value>
Value decoded(const Record& record);

} // namespace lcdqc
