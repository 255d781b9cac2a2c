#include "reports/print/pdf.hpp"

#include "reports/print/page_frame.hpp"
#include "reports/print/painting.hpp"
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
        const PageFrame frame(document, language, height);
        const Typesetting text(document, language, width, frame.body_height());
        for (int page = 0; page < text.pages(); ++page) {
            if (page > 0) {
                device.newPage();
            }
            frame.paint(painter, page, text.pages());
            painter.translate(0, frame.body_top());
            text.paint(painter, page, 0, frame.body_height());
            painter.translate(0, -frame.body_top());
        }
    });
}

bool print_on(QPagedPaintDevice& device, const std::vector<Drawing>& labels,
              const Language& language, double width) {
    const Drawing& first = labels.at(0);
    const QPageSize size({width, width * first.height / first.width}, QPageSize::Millimeter, {},
                         QPageSize::ExactMatch);
    return printed(device, {size, QPageLayout::Portrait, {}}, first.width,
                   [&](QPainter& painter, double /*height*/) {
                       for (const Drawing& label : labels) {
                           if (&label != &first) {
                               device.newPage();
                           }
                           paint_drawing(painter, label, language);
                       }
                   });
}

std::string as_pdf(const Document& document, const Language& language, Paper paper) {
    return pdf_of(document, document.title, language, paper);
}

std::string as_pdf(const std::vector<Drawing>& labels, const Language& language, double width) {
    return pdf_of(labels, labels.at(0).caption, language, width);
}

} // namespace lcdqc
