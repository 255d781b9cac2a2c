#include "reports/drawings/barcode.hpp"

#include <zint.h>

#include <algorithm>
#include <memory>

namespace lcdqc {

void add_barcode(Drawing& drawing, const std::string& text, Place from, Place to) {
    const std::unique_ptr<zint_symbol, void (*)(zint_symbol*)> symbol(ZBarcode_Create(),
                                                                      ZBarcode_Delete);
    symbol->symbology = BARCODE_CODE128;
    symbol->show_hrt = 0;
    // A scanner types what it reads, and can type only ASCII.
    if (std::ranges::any_of(text, [](unsigned char c) { return c > '~'; }) ||
        ZBarcode_Encode_and_Buffer_Vector(symbol.get(),
                                          reinterpret_cast<const unsigned char*>(text.data()),
                                          static_cast<int>(text.size()), 0) >= ZINT_ERROR) {
        return;
    }
    // The margins are more than the ten modules of quiet zone that a scanner needs.
    const double margin = (to.x - from.x) * 0.08;
    const double scale = (to.x - from.x - 2 * margin) / symbol->vector->width;
    for (const zint_vector_rect* bar = symbol->vector->rectangles; bar != nullptr;
         bar = bar->next) {
        const double left = from.x + margin + bar->x * scale;
        drawing.shapes.push_back(
            {Shape::Kind::box, {{left, from.y}, {left + bar->width * scale, to.y}}, "", "#000000"});
    }
}

} // namespace lcdqc
