#include "db/site.hpp"

#include "db/codec/codec.hpp"

namespace lcdqc {

Entry entry_for(const Site& site) {
    return {.kind = RecordKind::site, .body = encoded(site)};
}

Site load_site(const RecordSource& source) {
    const auto record = source.first({.kinds = {RecordKind::site}, .newest_first = true});
    // An altered record, which `db verify` names, heads no document.
    return record && record->is_intact() ? decoded<Site>(*record) : Site{};
}

} // namespace lcdqc
