#include "db/site.hpp"

#include "db/codec/codec.hpp"

namespace lcdqc {

Entry entry_for(const Site& site) {
    return {.kind = RecordKind::site, .body = encoded(site)};
}

Site load_site(const RecordSource& source) {
    const auto all = source.in_turn(RecordKind::site);
    // An altered record, which `db verify` names, heads no document.
    return !all.empty() && all.back().is_intact() ? decoded<Site>(all.back()) : Site{};
}

} // namespace lcdqc
