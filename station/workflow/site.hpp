#pragma once

#include "db/site.hpp"
#include "reports/document/document.hpp"
#include "station/workflow/session.hpp"

namespace lcdqc {

/// By QA. With `logo_file`, that picture becomes the logo. Throws InputError.
void set_site(Session& session, const Site& site, const std::string& logo_file = {});

/// The document with the heading of the source's site, and the present time as that of its
/// printing.
Document issued(const RecordSource& source, Document document);

Document site_sheet(const RecordSource& source);

} // namespace lcdqc
