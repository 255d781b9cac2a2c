#include "inspection/text/errors.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/workflow/places.hpp"
#include "station/workflow/signals.hpp"

#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>
#include <QMessageBox>
#include <QScreen>
#include <QStandardPaths>
#include <QTimer>

#include <cstdio>

namespace lcdqc::ui {
namespace {

void declare_options(QCommandLineParser& parser) {
    parser.setApplicationDescription(
        "The station window: tests character LCD modules at a jig, and decides their lots.");
    parser.addOptions(
        {{{"h", "help"}, "Print this help."},
         {"version", "Print the version."},
         {"jig",
          "The simulated jig, or a jig file. Default: ~/.config/lcdqc/jig.toml if it exists, else "
          "sim.",
          "sim|FILE"},
         {"db",
          "The database. Default: $LCDQC_DB, or in ~/.local/share/lcdqc records.sqlite, or on the "
          "simulated jig training.sqlite.",
          "FILE"},
         {"operator",
          "The name to record until the station has accounts. Default: your login name.", "NAME"},
         {"plant",
          "The plant's PostgreSQL connection string. Default, with a real jig or --db: "
          "$LCDQC_PLANT, or ~/.config/lcdqc/plant.conf.",
          "TEXT"},
         {"language", "en, zh-CN or zh-TW. Default: as last chosen in Settings.", "TAG"},
         {"camera", "Start the simulated jig with its camera on."},
         {"kiosk", "Fill the screen, with no frame."}});
}

StationSetup setup_from(const QCommandLineParser& parser) {
    const auto option = [&](const char* name, const std::string& fallback) {
        return parser.isSet(name) ? parser.value(name).toStdString() : fallback;
    };
    const std::string jig = option("jig", places::jig());
    const std::string database =
        option("db", jig == "sim" ? places::training_database() : places::database());
    const bool practising = database == places::data("training.sqlite");
    StationSetup setup{
        database,
        jig,
        option("operator", places::operator_name()),
        option("plant", practising ? "" : places::plant()),
        places::modules(),
        places::setting("station.ini"),
        option("language", ""),
        QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation).toStdString() +
            "/lcdqc"};
    setup.camera = parser.isSet("camera");
    return setup;
}

int run_window(const QCommandLineParser& parser) {
    const NoDatabaseHere responsive;
    const bool kiosk = parser.isSet("kiosk");
    const QSize room = QApplication::primaryScreen()->availableSize();
    const QSize size = kiosk ? room : room.boundedTo(QSize(1280, 760));
    fit_to(size.width(), size.height());
    Station station(setup_from(parser));
    station.shell.resize(size);
    station.shell.setWindowIcon(QIcon::fromTheme("lcdqc"));
    show_start(station);
    kiosk ? station.shell.showFullScreen() : station.shell.show();
    // Taking hold of the jig is what makes it safe, so that is not left until the first unit.
    if (!station.simulated()) {
        try {
            station.stand();
        } catch (const Problem& problem) {
            station.jig_trouble = problem.message();
        }
    }
    QTimer signals_watch;
    QObject::connect(&signals_watch, &QTimer::timeout, &station.shell, [&] {
        if (take_stop_signal()) {
            station.shell.close();
        }
    });
    signals_watch.start(50);
    return QApplication::exec();
}

} // namespace
} // namespace lcdqc::ui

int main(int argc, char** argv) {
    using namespace lcdqc;
    // Parsed before any display is opened, so that --help and --version need none.
    QCommandLineParser parser;
    ui::declare_options(parser);
    QStringList arguments;
    std::transform(argv, argv + argc, std::back_inserter(arguments),
                   [](const char* each) { return QString::fromLocal8Bit(each); });
    if (!parser.parse(arguments) || !parser.positionalArguments().isEmpty()) {
        std::fprintf(stderr, "lcdqc-station: %s See lcdqc-station --help.\n",
                     qPrintable(parser.errorText().isEmpty() ? "It takes only options."
                                                             : parser.errorText()));
        return 2;
    }
    if (parser.isSet("help") || parser.isSet("version")) {
        const QCoreApplication console(argc, argv);
        std::puts(parser.isSet("help") ? qPrintable(parser.helpText().trimmed())
                                       : ("lcdqc-station " + software_version()).c_str());
        return 0;
    }
    const QApplication application(argc, argv);
    QApplication::setStyle("Fusion");
    QApplication::setDesktopFileName("lcdqc");
    catch_stop_signals();
    ignore_write_signals();
    try {
        return ui::run_window(parser);
    } catch (const Problem& problem) {
        std::fprintf(stderr, "lcdqc-station: %s\n", problem.what());
        QMessageBox box(QMessageBox::Critical, "lcdqc", ui::shown(problem.message()));
        box.setTextFormat(Qt::PlainText);
        QTimer::singleShot(60'000, &box, &QMessageBox::accept); // An unattended kiosk restarts.
        box.exec();
        return dynamic_cast<const InputError*>(&problem) != nullptr ? 2 : 3;
    }
}
