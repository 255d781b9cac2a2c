#include "reports/print/pdf.hpp"

#include "reports/print/typesetting.hpp"

#include <QBuffer>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>

namespace lcdqc {
namespace {

/// `paint` gets a painter on which the page is `units` wide, and the page's height in those units.
template <typename Paint>
bool printed(QPagedPaintDevice& device, const QPageLayout& layout, double units, Paint paint) {
    // A printer keeps its own margins where it cannot reach the ones that are asked for.
    device.setPageSize(layout.pageSize());
    device.setPageMargins(layout.margins(), layout.units());
    QPainter painter;
    if (!painter.begin(&device)) {
        return false;
    }
    const double scale = device.width() / units;
    painter.scale(scale, scale);
    paint(painter, device.height() / scale);
    return painter.end();
}

template <typename Content, typename Size>
std::string pdf_of(const Content& content, const Phrase& title, const Language& language,
                   Size size) {
    prepare_graphics();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setCreator("lcdqc");
        writer.setTitle(QString::fromStdString(language(title)));
        writer.setResolution(96);
        print_on(writer, content, language, size);
    }
    return buffer.data().toStdString();
}

} // namespace

void prepare_graphics() {
    static int count = 3;
    static std::array<std::string, 3> words{"lcdqc", "-platform", "offscreen"};
    static std::array<char*, 4> arguments{words[0].data(), words[1].data(), words[2].data()};
    if (QCoreApplication::instance() != nullptr) {
        return;
    }
    // Over ssh or under cron Qt would warn that XDG_RUNTIME_DIR is unset, which printing never
    // needs.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        if (type == QtCriticalMsg || type == QtFatalMsg) {
            std::fprintf(stderr, "%s\n", qPrintable(message));
        }
    });
    // Never destroyed: Qt's own statics may be gone by then.
    static const QCoreApplication* application = new QGuiApplication(count, arguments.data());
    static_cast<void>(application);
}

bool print_on(QPagedPaintDevice& device, const Document& document, const Language& language,
              Paper paper) {
    constexpr double width = Drawing::page_width;
    const QPageLayout layout(QPageSize(paper == Paper::a4 ? QPageSize::A4 : QPageSize::Letter),
                             QPageLayout::Portrait, {16, 14, 16, 12}, QPageLayout::Millimeter);
    return printed(device, layout, width, [&](QPainter& painter, double height) {
        const double top = document.warning.empty() ? 0 : 34;
        const double body = height - top - 28;
        const Typesetting text(document, language, width, body);
        for (int page = 0; page < text.pages(); ++page) {
            if (page > 0) {
                device.newPage();
            }
            const char* faint = ink_of(Tone::faint);
            Drawing margins{
                .shapes = {
                    {Shape::Kind::text_from, {{0, height - 8}}, faint, "", 10, document.footer},
                    {Shape::Kind::text_to,
                     {{width, height - 8}},
                     faint,
                     "",
                     10,
                     say("Page {} of {}", page + 1, text.pages())}}};
            if (top > 0) {
                margins.shapes.push_back(
                    {Shape::Kind::box, {{0, 0}, {width, 24}}, "", wash_of(Tone::warning)});
                margins.shapes.push_back({Shape::Kind::text_centred,
                                          {{width / 2, 12}},
                                          ink_of(Tone::warning),
                                          "",
                                          13,
                                          document.warning});
            }
            paint_drawing(painter, margins, language);
            painter.translate(0, top);
            text.paint(painter, page, 0, body);
            painter.translate(0, -top);
        }
    });
}

bool print_on(QPagedPaintDevice& device, const Drawing& drawing, const Language& language,
              double width) {
    const QPageSize size({width, width * drawing.height / drawing.width}, QPageSize::Millimeter, {},
                         QPageSize::ExactMatch);
    return printed(
        device, {size, QPageLayout::Portrait, {}}, drawing.width,
        [&](QPainter& painter, double /*height*/) { paint_drawing(painter, drawing, language); });
}

std::string as_pdf(const Document& document, const Language& language, Paper paper) {
    return pdf_of(document, document.title, language, paper);
}

std::string as_pdf(const Drawing& drawing, const Language& language, double width) {
    return pdf_of(drawing, drawing.caption, language, width);
}

} // namespace lcdqc
