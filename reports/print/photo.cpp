#include "reports/print/photo.hpp"

#include "inspection/text/encoding.hpp"
#include "inspection/text/errors.hpp"

#include <QBuffer>
#include <QImageReader>

namespace lcdqc {

std::string read_photo(const std::string& path) {
    std::string bytes = read_bytes(path, 10 << 20);
    QByteArray data = QByteArray::fromStdString(bytes);
    QBuffer buffer(&data);
    QImageReader reader(&buffer);
    const bool known = bytes.starts_with("\x89PNG") || bytes.starts_with("\xFF\xD8");
    if (!known || qint64{reader.size().width()} * reader.size().height() > 50'000'000 ||
        reader.read().isNull()) {
        throw InputError(say("{} is not a PNG or JPEG picture of at most 50 megapixels.", path));
    }
    return bytes;
}

} // namespace lcdqc
